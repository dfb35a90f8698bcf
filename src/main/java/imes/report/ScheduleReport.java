package imes.report;

import imes.analysis.time.RateStress;
import imes.analysis.time.Timeline;
import imes.chart.ChartStyle;
import imes.chart.Exhibit;
import imes.chart.ScheduleCharts;
import imes.io.file.AtomicFile;
import imes.io.file.FileKind;
import imes.model.TimedItem;
import imes.optimize.solver.SolverOptions;
import imes.optimize.time.Scheduler;
import imes.presentation.ScheduleCase;
import imes.presentation.ScheduleText;
import imes.presentation.Table;
import imes.result.Method;
import imes.tables.Draft;
import imes.tables.Inputs;
import imes.text.Words;
import imes.wording.MonthNames;
import imes.work.Progress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a report says of a horizon. It leads the report, and is all of it where no fleet runs today. */
public final class ScheduleReport {
    private static final int MOST_CHARTED = 2;
    private static final int MOST_CHARTED_IN_FULL = 20;

    private final Inputs given;
    private final Timeline timeline;
    private final Table stresses;
    private final List<Exhibit> lastOrders;
    private final String method;

    private ScheduleReport(Inputs given, Timeline timeline, SolverOptions options, boolean full, Progress progress) {
        this.given = given;
        this.timeline = timeline;
        stresses = new ScheduleCase(timeline)
                .stresses(RateStress.of(timeline, progress))
                .withoutBlankColumns();
        lastOrders = timeline.lastOrders().stream()
                .sorted(Comparator.comparingDouble(
                        order -> -Math.max(0, order.outcome().price())))
                .limit(full ? MOST_CHARTED_IN_FULL : MOST_CHARTED)
                .map(order -> ScheduleCharts.lastOrder(timeline, order, progress.unseen()))
                .toList();
        method = options.method() == Method.EXACT && !options.sizeChannels()
                ? ""
                : "A schedule is always made by the exact method, with the repair benches as they are. The method and benches that were chosen apply only to the plan for today's fleet.";
    }

    /** Empty if there is no horizon. */
    public static Optional<ScheduleReport> of(Inputs given, SolverOptions options, boolean full, Progress progress) {
        return given.draft()
                .horizon()
                .map(any -> new ScheduleReport(
                        given,
                        Timeline.of(Scheduler.plan(given.toTimedScenario(), progress.part(0, 2))),
                        options,
                        full,
                        progress.part(1, 2)));
    }

    /** By itself. Returns what the user should be told about the file. */
    public List<String> write(Path file, boolean full) {
        Report.checkFormat(file);
        List<String> notices = new ArrayList<>();
        AtomicFile.write(file, out -> {
            if (FileKind.extension(file).equals("pdf")) {
                notices.addAll(PdfSchedule.write(this, full, out));
            } else {
                WorkbookReport.write(this, out);
            }
        });
        return notices;
    }

    public Timeline timeline() {
        return timeline;
    }

    /** With those that they are planned with. */
    Stream<String> parts() {
        return timeline.schedule().scenario().all().stream().map(TimedItem::name);
    }

    Draft draft() {
        return given.draft().withItems(given.only(parts().toList()).items());
    }

    Table stresses() {
        return stresses;
    }

    /** Of the costliest few. */
    List<Exhibit> lastOrders() {
        return lastOrders;
    }

    String title() {
        String name = timeline.schedule().scenario().info().name();
        return name.isBlank() ? "Spares plan" : "Spares plan: " + name;
    }

    String coverage() {
        return Words.count(timeline.schedule().items().size(), "part") + ", "
                + new MonthNames(timeline.horizon()).all();
    }

    List<ReportNotes.Line> answers() {
        return Stream.concat(
                        new ScheduleCase(timeline)
                                .answers().stream()
                                        .map(answer -> new ReportNotes.Line(answer.subject(), answer.text())),
                        Stream.of(new ReportNotes.Line("Method", method)))
                .toList();
    }

    Table concerns() {
        ScheduleText text = new ScheduleText(timeline);
        return ReportNotes.lines(
                "For attention",
                Stream.concat(
                                text.concerns().stream().map(concern -> new ReportNotes.Line("The schedule", concern)),
                                text.warnings().stream().map(warning -> new ReportNotes.Line("A part", warning)))
                        .toList());
    }

    static ChartStyle chartStyle() {
        return ChartStyle.forExport(List.of());
    }
}
