package imes.cli;

import imes.model.TimedItem;
import imes.optimize.Planner;
import imes.report.Report;
import imes.report.ScheduleReport;
import imes.result.Result;
import imes.tables.Inputs;
import imes.tables.ItemDraft;
import imes.work.Progress;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
        Inputs inputs = Input.toPlan(input.readWithHorizon(terminal));
        Progress progress = terminal.progress("Preparing the report");
        if (inputs.draft().horizon().isPresent() && runsOnlyLater(inputs)) {
            ScheduleReport schedule =
                    ScheduleReport.of(inputs, input.options(), full, progress).orElseThrow();
            schedule.write(file, full).forEach(terminal::notice);
            return status(schedule, terminal);
        }
        Result result =
                Planner.solve(inputs.toScenario().withFamilies(), input.options(), terminal.progress("Solving"));
        Stream<String> chosen = inputs.items().stream().map(ItemDraft::name);
        Report report = Report.of(
                inputs.only(Stream.concat(
                                chosen,
                                result.items().stream().map(item -> item.item().name()))
                        .toList()),
                result,
                input.options(),
                full,
                progress);
        report.write(file, full).forEach(terminal::notice);
        return report.schedule().map(schedule -> status(schedule, terminal)).orElseGet(() -> status(result, terminal));
    }

    private static boolean runsOnlyLater(Inputs inputs) {
        List<TimedItem> parts = inputs.toTimedScenario().all();
        Set<String> chosen = inputs.items().stream().map(ItemDraft::name).collect(Collectors.toSet());
        // A sub-part has no bases, and runs when its parents do.
        boolean subParts = parts.stream()
                .anyMatch(part -> chosen.contains(part.name()) && part.part().isSubPart());
        return parts.stream()
                .filter(part -> subParts || chosen.contains(part.name()))
                .flatMap(part -> part.today().bases().stream())
                .allMatch(base -> base.operating() == 0);
    }

    private static int status(ScheduleReport report, Terminal terminal) {
        ScheduleCommand.tell(report.timeline(), terminal);
        return ScheduleCommand.status(report.timeline(), true);
    }
}
