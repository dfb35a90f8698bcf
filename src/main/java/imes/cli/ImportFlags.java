package imes.cli;

import imes.io.importer.ColumnRule;
import imes.io.importer.Import;
import imes.io.importer.Mapping;
import imes.io.importer.MappingFile;
import imes.io.scenario.ScenarioFiles;
import imes.model.CalendarUnit;
import imes.model.Scenario;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how to read a parts list. */
final class ImportFlags {
    @Option(
            names = "--mapping",
            paramLabel = "FILE",
            description = "A saved column mapping. The flags below override it.")
    private @Nullable Path saved;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook.")
    private @Nullable String sheet;

    @Option(names = "--encoding", paramLabel = "NAME", description = "Such as windows-1252 or CP949.")
    private @Nullable Charset encoding;

    @Option(names = "--decimal", paramLabel = "point|comma", description = "The decimal mark.")
    private @Nullable String decimal;

    @Option(names = "--time-unit", paramLabel = "UNIT", description = "The unit of the list's columns that state none.")
    private @Nullable CalendarUnit timeUnit;

    @Option(
            names = "--column",
            paramLabel = "HEADER=MEANING[:UNIT]",
            description = "What a column holds, such as Lead=timeFromDepot:day, or Old=skip.")
    private Map<String, String> columns = new LinkedHashMap<>();

    @Option(
            names = "--value",
            paramLabel = "MEANING[:UNIT]=X",
            description = "One value for a missing column, such as shortageCost:day=900.")
    private Map<String, String> values = new LinkedHashMap<>();

    Mapping mapping() {
        Map<String, ColumnRule> rules = new LinkedHashMap<>();
        columns.forEach((header, rule) -> rules.put(header, ColumnRule.parse(rule)));
        return (saved == null ? Mapping.AUTOMATIC : MappingFile.read(saved))
                .overriddenBy(new Mapping(
                        Optional.ofNullable(sheet),
                        Optional.ofNullable(encoding),
                        Optional.ofNullable(decimal).map(Mapping::decimalMark),
                        Optional.ofNullable(timeUnit),
                        rules,
                        values));
    }

    Scenario read(Path file, Terminal terminal) {
        return ScenarioFiles.read(file, mapping(), read -> tell(read, terminal));
    }

    static void tell(Import read, Terminal terminal) {
        read.notices().forEach(terminal::notice);
        if (!read.questions().isEmpty()) {
            terminal.notice(
                    "Mend the list, or say how to read it with --column, --value, --decimal, --time-unit or --sheet (see --help):");
        }
    }
}
