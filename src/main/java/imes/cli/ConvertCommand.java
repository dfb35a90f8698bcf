package imes.cli;

import imes.analysis.rates.PriorFit;
import imes.analysis.rates.RateHistory;
import imes.io.file.FileFaults;
import imes.io.importer.Destination;
import imes.io.importer.Import;
import imes.io.importer.mapping.Mapping;
import imes.io.importer.mapping.MappingFile;
import imes.io.scenario.ScenarioFiles;
import imes.presentation.RateTables;
import imes.tables.Draft;
import imes.tables.Gathering;
import imes.tables.Inputs;
import imes.tables.Validation;
import imes.text.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code imes convert}. */
@Command(
        description = "Convert between .imes, .json, .csv, .tsv and .xlsx.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class ConvertCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "IN", description = "A scenario or a parts list.")
    private Path first;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "[IN...] OUT",
            hideParamSyntax = true,
            description = "Any more lists to join; then the file to write, whose ending chooses the format.")
    private List<Path> rest = new ArrayList<>();

    @Option(
            names = "--tables",
            description =
                    "Keep a list's own terms in tables of bases, fleets and parts; or gather a scenario's repeated values into them.")
    private boolean tables;

    @Option(
            names = "--fit-prior",
            description = "Learn from all the histories how far the stated MTBURs are off, and save that.")
    private boolean fitsPrior;

    @Option(
            names = "--update",
            paramLabel = "SCENARIO",
            description = "Start from this scenario, and update it from the lists by part and base.")
    private @Nullable Path update;

    @Option(
            names = "--save-mapping",
            paramLabel = "FILE",
            description = "Save the flags below, for --mapping and the window.")
    private @Nullable Path mappingFile;

    @Mixin
    private ImportFlags reading = new ImportFlags();

    @Override
    int run(Terminal terminal) {
        List<Path> in = Stream.concat(Stream.of(first), rest.stream().limit(rest.size() - 1L))
                .toList();
        Path out = rest.get(rest.size() - 1);
        // With a forgotten OUT, the last list would be overwritten.
        if (in.size() > 1 && Files.exists(out) && !ScenarioFiles.isScenario(out)) {
            throw new InputException(
                    out.toString(),
                    "it would be overwritten, and may be one of the lists to join. Name a scenario file or a new file last.");
        }
        Draft draft = read(reading.with(in), terminal);
        ScenarioFiles.write(fitsPrior ? withFittedPrior(draft, terminal) : draft, out)
                .forEach(terminal::notice);
        if (mappingFile != null) {
            MappingFile.write(reading.mapping(), mappingFile);
        }
        return Cli.DONE;
    }

    private static Draft withFittedPrior(Draft draft, Terminal terminal) {
        PriorFit fit = PriorFit.of(RateHistory.of(Inputs.of(draft)));
        if (fit.isEmpty()) {
            throw new InputException("--fit-prior", RateTables.TOO_LITTLE_HISTORY);
        }
        terminal.notice(RateTables.summary(fit));
        return fit.appliedTo(draft);
    }

    private Draft read(List<Path> in, Terminal terminal) {
        if (in.size() == 1 && ScenarioFiles.isScenario(in.get(0))) {
            if (update != null) {
                throw new InputException(
                        in.get(0).toString(),
                        "--update takes its changes from a parts list. Convert this scenario to CSV first.");
            }
            return gathered(reading.read(in, Set.of(), terminal));
        }
        Mapping mapping = reading.mapping();
        Optional<Draft> open = Optional.ofNullable(update)
                .map(scenario -> gathered(
                        ScenarioFiles.isScenario(scenario)
                                ? unfinished(scenario)
                                : readLists(List.of(scenario), Mapping.AUTOMATIC, Optional.empty(), terminal)));
        Draft read = readLists(in, mapping, open, terminal);
        return read.tables().isEmpty() ? gathered(read) : read;
    }

    /** The lists may give what it still lacks. */
    private static Draft unfinished(Path scenario) {
        Draft draft = ScenarioFiles.readDraft(scenario, Optional.empty());
        return FileFaults.reading(scenario, () -> {
            InputException.throwIfAny(Validation.nameFaults(draft));
            return draft;
        });
    }

    private Draft readLists(List<Path> lists, Mapping mapping, Optional<Draft> open, Terminal terminal) {
        return ScenarioFiles.readLists(
                lists,
                mapping,
                Destination.of(open),
                loaded -> tables ? Import.of(loaded, mapping, open) : Import.workedOut(loaded, mapping, open),
                read -> ImportFlags.tell(read, terminal));
    }

    private Draft gathered(Draft draft) {
        return tables ? Gathering.all(draft) : draft;
    }
}
