package imes.cli;

import imes.io.importer.Mapping;
import imes.io.importer.MappingFile;
import imes.io.scenario.ScenarioFiles;
import imes.model.Scenario;
import imes.tables.Draft;
import imes.text.InputException;
import java.nio.file.Path;
import java.util.Optional;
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
    private Path in;

    @Parameters(index = "1", paramLabel = "OUT", description = "Its ending chooses the format.")
    private Path out;

    @Option(
            names = "--update",
            paramLabel = "SCENARIO",
            description = "Start from this scenario, and update it from the list by item and base.")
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
        ScenarioFiles.write(Draft.of(update == null ? reading.read(in, terminal) : updated(update, terminal)), out);
        if (mappingFile != null) {
            MappingFile.write(reading.mapping(), mappingFile);
        }
        return Cli.DONE;
    }

    private Scenario updated(Path scenario, Terminal terminal) {
        if (ScenarioFiles.isScenario(in)) {
            throw new InputException(
                    in.toString(), "--update takes its changes from a parts list. Convert this scenario to CSV first.");
        }
        Draft open =
                Draft.of(ScenarioFiles.read(scenario, Mapping.AUTOMATIC, read -> ImportFlags.tell(read, terminal)));
        return ScenarioFiles.readList(
                in, reading.mapping(), Optional.of(open), read -> ImportFlags.tell(read, terminal));
    }
}
