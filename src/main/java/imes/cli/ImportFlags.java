package imes.cli;

import imes.io.file.FileFaults;
import imes.io.importer.Import;
import imes.io.importer.findings.Gap;
import imes.io.importer.mapping.Mapping;
import imes.io.importer.mapping.MappingFile;
import imes.io.importer.vocabulary.ColumnRule;
import imes.io.scenario.ScenarioFiles;
import imes.model.CalendarUnit;
import imes.model.Scenario;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.Inputs;
import imes.text.Words;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say how to read a parts list. */
final class ImportFlags {
    @Option(
            names = "--mapping",
            paramLabel = "FILE",
            description = "A saved column mapping. The flags below override it.")
    private @Nullable Path saved;

    @Option(
            names = "--with",
            paramLabel = "FILE",
            description = "Another list, to join by part and site. May be repeated.")
    private List<Path> others = new ArrayList<>();

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook. Repeat it to join several.")
    private List<String> sheets = new ArrayList<>();

    @Option(names = "--skip-hidden-rows", description = "Leave out the rows that a sheet hides or filters.")
    private boolean skipHiddenRows;

    @Option(names = "--merged-means-each", description = "A stock or fleet merged over several rows is that of each.")
    private boolean mergedMeansEach;

    @Option(names = "--day-first", description = "A date such as 05/01/2025 is in January.")
    private boolean dayFirst;

    @Option(names = "--month-first", description = "A date such as 05/01/2025 is in May.")
    private boolean monthFirst;

    @Option(names = "--encoding", paramLabel = "NAME", description = "Such as windows-1252 or CP949.")
    private @Nullable Charset encoding;

    @Option(names = "--decimal", paramLabel = "point|comma", description = "The decimal mark.")
    private @Nullable String decimal;

    @Option(names = "--time-unit", paramLabel = "UNIT", description = "The unit of the list's columns that state none.")
    private @Nullable CalendarUnit timeUnit;

    @Option(
            names = "--column",
            paramLabel = "[SHEET!]HEADER=MEANING[:UNIT][@SITE]",
            description = "What a column holds, such as Lead=timeFromDepot:day, or Old=skip.")
    private Map<String, String> columns = new LinkedHashMap<>();

    @Option(
            names = "--value",
            paramLabel = "MEANING[:UNIT][@SITE]=X",
            description = "One value for a missing column, such as shortageCost:day=900 or fleetSize@DEN=14.")
    private Map<String, String> values = new LinkedHashMap<>();

    @Mixin
    private LayoutFlags layout = new LayoutFlags();

    Mapping mapping() {
        Map<String, ColumnRule> rules = new LinkedHashMap<>();
        columns.forEach((header, rule) -> rules.put(header, ColumnRule.parse(rule)));
        return (saved == null ? Mapping.AUTOMATIC : MappingFile.read(saved))
                .overriddenBy(new Mapping(
                                sheets,
                                Optional.ofNullable(encoding),
                                Optional.ofNullable(decimal).map(Mapping::decimalMark),
                                Optional.ofNullable(timeUnit),
                                Set.of(),
                                rules,
                                values,
                                layout.rules())
                        .with(Mapping.Option.SKIP_HIDDEN_ROWS, skipHiddenRows)
                        .with(Mapping.Option.MERGED_MEANS_EACH, mergedMeansEach)
                        .with(Mapping.Option.DAY_FIRST, dayFirst)
                        .with(Mapping.Option.MONTH_FIRST, monthFirst));
    }

    List<Path> with(List<Path> files) {
        return Stream.concat(files.stream(), others.stream()).toList();
    }

    Draft read(List<Path> files, Set<Field> givenLater, Terminal terminal) {
        return ScenarioFiles.read(files, mapping(), givenLater, read -> tell(read, terminal));
    }

    /** The same. Checking a scenario file works out today's scenario, which {@code checked} may keep. */
    Draft read(List<Path> files, Set<Field> givenLater, Terminal terminal, BiConsumer<Draft, Scenario> checked) {
        Path file = files.get(0);
        if (files.size() > 1 || !ScenarioFiles.isScenario(file)) {
            return read(files, givenLater, terminal);
        }
        Draft draft = ScenarioFiles.readDraft(file, mapping().encoding());
        FileFaults.reading(file, Inputs.of(draft)::checked).ifPresent(today -> checked.accept(draft, today));
        return draft;
    }

    static void tell(Import read, Terminal terminal) {
        read.notices().forEach(terminal::notice);
        List<String> flags = read.gaps().stream()
                .filter(Gap::required)
                .map(gap -> "--value \"" + gap.rule().format() + "=…\"")
                .toList();
        if (!flags.isEmpty()) {
            terminal.notice("To give what no column gives, add " + Words.list(flags, 8) + ".");
        }
        if (!read.questions().isEmpty()) {
            terminal.notice(
                    "Mend the list, or say how to read it with --column, --value, --decimal, --time-unit or --sheet (see --help):");
        }
        if (read.faults().isEmpty()) {
            terminal.notice("Check the import against your files:");
            read.reconciliation().rows().forEach(line -> terminal.notice("  " + line));
            read.reconciliation().totals().forEach(line -> terminal.notice("  " + line));
        }
    }
}
