package imes.report;

import imes.analysis.backtest.Backtest;
import imes.analysis.overview.Overview;
import imes.analysis.overview.Stress;
import imes.analysis.overview.Trial;
import imes.analysis.savings.Savings;
import imes.analysis.supply.SupplyAccount;
import imes.chart.ChartStyle;
import imes.io.file.AtomicFile;
import imes.io.file.FileKind;
import imes.optimize.solver.SolverOptions;
import imes.presentation.BacktestText;
import imes.presentation.CaseTables;
import imes.presentation.CaseText;
import imes.presentation.DraftTables;
import imes.presentation.InputTable;
import imes.presentation.OverviewTables;
import imes.presentation.PlanTables;
import imes.presentation.SupplyTables;
import imes.presentation.Table;
import imes.result.Result;
import imes.tables.Draft;
import imes.tables.Flattening;
import imes.tables.Inputs;
import imes.tables.VersionOne;
import imes.text.Words;
import imes.work.Progress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the report says, whatever its format. Its charts are worked out as they are asked for, since a short report needs few. */
public final class Report {

    private final Inputs given;
    private final SolverOptions options;
    private final Overview overview;
    private final Optional<Backtest> test;
    private final List<Stress> stresses;
    private final Savings savings;
    private final Optional<SupplyAccount> supply;
    private final ReportCharts charts;
    private final Optional<ScheduleReport> schedule;

    private Report(
            Inputs given, Optional<Trial> trial, Result result, SolverOptions options, boolean full, Progress whole) {
        boolean dated = given.draft().horizon().isPresent();
        schedule = ScheduleReport.of(given, options, full, whole.part(0, 2));
        Progress progress = dated ? whole.part(1, 2) : whole;
        this.given = given;
        this.options = options;
        overview = Overview.of(given.draft(), trial, result, options, Progress.NONE)
                .withoutEmptyShelves();
        test = Backtest.ifPossible(given, options, progress.unseen());
        stresses = Stress.of(overview, options, progress.unseen());
        savings = Savings.of(
                given,
                result,
                options,
                full ? Savings.WHEN_ASKED : Savings.IN_A_REPORT,
                progress.part(0, 2),
                soFar -> {});
        supply = Optional.of(SupplyAccount.of(
                        result, full ? SupplyAccount.WHEN_ASKED : SupplyAccount.IN_A_REPORT, progress.unseen()))
                .filter(account -> !account.waits().isEmpty());
        charts = new ReportCharts(given, overview, test, supply, options, full, progress.part(1, 2));
    }

    /** Unless it is {@code full}, what would take long to work out is left out, and the report says so. */
    public static Report of(Inputs given, Result result, SolverOptions options, boolean full, Progress progress) {
        return of(given, Optional.empty(), result, options, full, progress);
    }

    public static Report of(
            Inputs given,
            Optional<Trial> trial,
            Result result,
            SolverOptions options,
            boolean full,
            Progress progress) {
        return new Report(given, trial, result, options, full, progress);
    }

    /** Returns what the user should be told about the file. A workbook has every table, whether or not it is {@code full}. */
    public List<String> write(Path file, boolean full) {
        checkFormat(file);
        List<String> notices = new ArrayList<>();
        AtomicFile.write(file, out -> {
            if (FileKind.extension(file).equals("pdf")) {
                notices.addAll(PdfReport.write(this, full, out));
            } else {
                WorkbookReport.write(this, out);
            }
        });
        notices.addAll(charts.omissions());
        if (charts.ranOutOfWork() || !savings.unfinished().isEmpty()) {
            notices.add(
                    "Some analyses take long to work out, and were left out. The full report allows them more work.");
        }
        return notices;
    }

    public static void checkFormat(Path file) {
        if (!List.of("pdf", "xlsx").contains(FileKind.extension(file))) {
            throw FileKind.unknownFormat(file, "pdf", "xlsx");
        }
    }

    public Result result() {
        return overview.result();
    }

    /** Empty if there is no horizon. */
    public Optional<ScheduleReport> schedule() {
        return schedule;
    }

    /** What the first page adds to the schedule's own answers. */
    List<ReportNotes.Line> besideSchedule() {
        return List.of(
                new ReportNotes.Line("Changes on trial", String.join(". ", overview.tried())),
                new ReportNotes.Line("Back-test", failedBacktest() ? "" : backtest()));
    }

    Inputs given() {
        return given;
    }

    Overview overview() {
        return overview;
    }

    Savings savings() {
        return savings;
    }

    ReportCharts charts() {
        return charts;
    }

    /** Its verdict, or that there was none. */
    String backtest() {
        String verdict = BacktestText.verdict(given, test);
        return verdict.isEmpty()
                ? "There is no history of removals by period, so the plan has not been tested against the past."
                : verdict;
    }

    boolean failedBacktest() {
        return test.filter(made -> made.total().plan().failed()).isPresent();
    }

    List<ReportNotes.Line> answers() {
        return new CaseText(given.draft(), overview, stresses)
                .answers().stream()
                        .map(answer -> new ReportNotes.Line(answer.subject(), answer.text()))
                        .toList();
    }

    Table stresses() {
        return new CaseTables(overview).stresses(stresses);
    }

    /** What needs attention, and the totals of what to do. */
    List<Table> decision() {
        OverviewTables tables = new OverviewTables(overview);
        return Stream.of(tables.concerns(), tables.channels(), tables.sites(), tables.classes())
                .filter(table -> table.rows() > 0)
                .toList();
    }

    Table items() {
        return PlanTables.withStatedCosts(PlanTables.items(result()), result().items());
    }

    Table sites() {
        return PlanTables.withStatedCosts(PlanTables.sites(result()), result().items());
    }

    /** The breakdown, and why stock is held where it is. A plan with no hub and no sub-part has neither. */
    List<Table> supply() {
        return supply.stream()
                .flatMap(account -> Stream.of(SupplyTables.breakdown(result()), new SupplyTables(account).inWords()))
                .filter(table -> table.rows() > 0)
                .toList();
    }

    Table warnings() {
        return ReportNotes.warnings(result());
    }

    List<Table> inputs() {
        if (VersionOne.canHold(given.draft())) {
            Draft flat = Flattening.of(result().scenario());
            return List.of(InputTable.bases(flat), InputTable.depots(flat));
        }
        return new DraftTables(given.draft().withItems(given.items()))
                .tables().stream().map(Table::withoutBlankColumns).toList();
    }

    Table assumptions() {
        return ReportNotes.assumptions(given, result(), options);
    }

    String title() {
        String name = result().info().name();
        return name.isBlank() ? "Spares plan" : "Spares plan: " + name;
    }

    String coverage() {
        return Words.count(result().items().size(), "part") + " at "
                + Words.count(result().scenario().siteNames().size(), "base");
    }

    ChartStyle chartStyle() {
        return ChartStyle.forExport(result().scenario().siteNames());
    }
}
