package imes.cli;

import imes.optimize.Planner;
import imes.report.Report;
import imes.result.Result;
import imes.tables.Inputs;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code imes report}. */
@Command(description = "Write the report as a PDF or a workbook.", sortOptions = false, abbreviateSynopsis = true)
final class ReportCommand extends Subcommand {
    @Option(names = "--output", required = true, paramLabel = "FILE", description = "Ends in .pdf or .xlsx.")
    private Path file = Path.of("");

    @Option(
            names = "--full",
            description =
                    "Give every table and chart, however long they take. Without this the PDF's length follows the scenario, from 3 pages to 20.")
    private boolean full;

    @Mixin
    private Input input = new Input();

    @Override
    int run(Terminal terminal) {
        Report.checkFormat(file);
        Inputs inputs = Input.toPlan(input.read(terminal));
        Result result =
                Planner.solve(inputs.toScenario().withFamilies(), input.options(), terminal.progress("Solving"));
        Report.of(
                        inputs.only(result.items().stream()
                                .map(item -> item.item().name())
                                .toList()),
                        result,
                        input.options(),
                        full,
                        terminal.progress("Preparing the report"))
                .write(file, full)
                .forEach(terminal::notice);
        return status(result, terminal);
    }
}
