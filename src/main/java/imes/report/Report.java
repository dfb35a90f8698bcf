package imes.report;

import imes.analysis.Totals;
import imes.analysis.backtest.Backtest;
import imes.analysis.overview.Overview;
import imes.chart.ChartStyle;
import imes.chart.Exhibit;
import imes.io.file.AtomicFile;
import imes.io.file.FileKind;
import imes.model.CostBasis;
import imes.model.Scenario;
import imes.model.ScenarioInfo;
import imes.optimize.solver.SolverOptions;
import imes.presentation.BacktestText;
import imes.presentation.DraftTables;
import imes.presentation.InputTable;
import imes.presentation.NumberStyle;
import imes.presentation.OverviewTables;
import imes.presentation.PlanTables;
import imes.presentation.Table;
import imes.presentation.Value;
import imes.result.Caution;
import imes.result.Result;
import imes.tables.Draft;
import imes.tables.Flattening;
import imes.tables.Inputs;
import imes.tables.VersionOne;
import imes.text.Product;
import imes.text.Words;
import imes.wording.Labels;
import imes.wording.Units;
import imes.wording.Warnings;
import imes.work.Progress;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/**
 * What the report says, whatever its format.
 *
 * @param backtest its verdict; empty where no part has a history by period
 */
public record Report(
        Inputs given,
        Overview overview,
        String backtest,
        Table summary,
        List<Table> plan,
        List<Exhibit> exhibits,
        List<String> omissions,
        List<Table> inputs,
        Table assumptions) {

    private record Line(String label, Value value) {
        Line(String label, String text) {
            this(label, new Value.Text(text));
        }
    }

    /** Unless it is {@code full}, charts that would take long are left out, and the report says so. */
    public static Report of(Inputs given, Result result, SolverOptions options, boolean full, Progress progress) {
        Overview overview = Overview.of(given.draft(), result, options, Progress.NONE);
        List<Table> plan = Stream.of(PlanTables.items(result), warnings(result), PlanTables.sites(result))
                .filter(table -> table.rows() > 0)
                .toList();
        Optional<Backtest> test = Backtest.ifPossible(given, options, progress.unseen());
        String verdict = BacktestText.verdict(given, test);
        ReportCharts charts = new ReportCharts(given, result, test, options, full, progress);
        return new Report(
                given,
                overview,
                verdict,
                summary(given, result, verdict, options, charts.omissions()),
                plan,
                charts.exhibits(),
                charts.omissions(),
                inputs(given, result.scenario()),
                assumptions(result));
    }

    public Result result() {
        return overview.result();
    }

    /** What needs attention, and the totals of what to do. */
    List<Table> decision() {
        OverviewTables tables = new OverviewTables(overview);
        return Stream.of(tables.concerns(), tables.channels(), tables.sites(), tables.classes())
                .filter(table -> table.rows() > 0)
                .toList();
    }

    /** Returns what the user should be told about the file. A workbook is always {@code full}. */
    public List<String> write(Path file, boolean full) {
        checkFormat(file);
        List<String> notices = new ArrayList<>(omissions);
        AtomicFile.write(file, out -> {
            if (FileKind.extension(file).equals("pdf")) {
                notices.addAll(PdfReport.write(this, full, out));
            } else {
                WorkbookReport.write(this, out);
            }
        });
        return notices;
    }

    public static void checkFormat(Path file) {
        if (!List.of("pdf", "xlsx").contains(FileKind.extension(file))) {
            throw FileKind.unknownFormat(file, "pdf", "xlsx");
        }
    }

    String title() {
        String name = result().info().name();
        return name.isBlank() ? "Spares plan" : "Spares plan: " + name;
    }

    ChartStyle chartStyle() {
        return ChartStyle.forExport(result().scenario().baseNames());
    }

    private static Table summary(
            Inputs given, Result result, String backtest, SolverOptions options, List<String> omissions) {
        ScenarioInfo info = result.info();
        Totals totals = Totals.of(result);
        Units units = Units.of(result);
        String unit = " (" + units.runningUnit() + ")";
        DoubleFunction<Value> running =
                cost -> Value.of(units.hasRunningCosts() ? cost : Double.NaN, NumberStyle.MONEY);
        double channels = totals.channels();
        List<Line> lines = Stream.of(
                        new Line("Scenario", info.name()),
                        new Line("Notes", info.notes()),
                        new Line(
                                "Covers",
                                Words.count(result.items().size(), "item") + " at "
                                        + Words.count(
                                                result.scenario().baseNames().size(), "base")),
                        new Line("Status", Labels.status(result)),
                        new Line("Back-test", backtest),
                        new Line(
                                "Left out of the totals",
                                result.plans().size() == result.items().size()
                                        ? ""
                                        : Words.count(
                                                        result.items().size()
                                                                - result.plans().size(),
                                                        "item") + " with no plan"),
                        new Line("Total cost" + unit, running.apply(totals.cost())),
                        new Line("Holding cost" + unit, running.apply(totals.holding())),
                        new Line("Shortage cost" + unit, running.apply(totals.shortage())),
                        new Line("Loan cost" + unit, running.apply(totals.loans() > 0 ? totals.loans() : Double.NaN)),
                        new Line(
                                "Stock value (" + units.costUnit() + ")",
                                Value.of(
                                        units.costBasis() == CostBasis.PRICE ? totals.cost() : Double.NaN,
                                        NumberStyle.MONEY)),
                        new Line(
                                "Replacing scrap, besides" + unit,
                                Value.of(
                                        result.replacementSpend() > 0 ? result.replacementSpend() : Double.NaN,
                                        NumberStyle.MONEY)),
                        new Line(
                                "Channel cost" + unit,
                                Value.of(channels > 0 ? channels : Double.NaN, NumberStyle.MONEY)),
                        new Line("Spares", Value.of((double) totals.spares(), NumberStyle.COUNT)),
                        new Line("To move", Value.of((double) totals.actions().toMove(), NumberStyle.COUNT)),
                        new Line("To buy", Value.of((double) totals.actions().toBuy(), NumberStyle.COUNT)),
                        new Line(
                                "Price of those to buy"
                                        + (info.currency().isBlank() ? "" : " (" + info.currency() + ")"),
                                Value.of(totals.actions().purchase(), NumberStyle.MONEY)),
                        new Line(
                                "To release", Value.of((double) totals.actions().toRelease(), NumberStyle.COUNT)),
                        new Line("Lowest fill rate", Value.of(totals.lowestFillRate(), NumberStyle.PERCENT)),
                        new Line(
                                "Method",
                                result.method().label() + (options.sizeChannels() ? ", with channels sized" : "")),
                        new Line("About the inputs", String.join("\n", given.notices())),
                        new Line("Not in this report", String.join("\n", omissions)),
                        new Line("Made by", Product.nameAndVersion() + " on " + LocalDate.now(ZoneId.systemDefault())))
                .filter(line -> !line.value.equals(Value.BLANK))
                .toList();
        return lines("Summary", lines);
    }

    /** What holds of every item that shares is said once, or it would bury the rest. */
    private static Table warnings(Result result) {
        List<Caution> common = List.of(Caution.General.SHARED_SHOP, Caution.General.LENDING, Caution.General.BATCHES);
        List<Line> lines = new ArrayList<>();
        result.overloads().forEach(shop -> lines.add(new Line(Labels.brief(shop.shop()), Warnings.of(shop))));
        for (Caution caution : common) {
            long count = result.items().stream()
                    .filter(item -> item.cautions().contains(caution))
                    .count();
            if (count > 0) {
                lines.add(new Line(Words.count(count, "item"), Warnings.of(caution)));
            }
        }
        List<String> said = common.stream().map(Warnings::of).toList();
        result.items()
                .forEach(item -> Warnings.ofItself(item).stream()
                        .filter(warning -> !said.contains(warning))
                        .forEach(warning -> lines.add(new Line(item.item().name(), warning))));
        return lines("Warnings", lines);
    }

    private static List<Table> inputs(Inputs given, Scenario scenario) {
        if (VersionOne.canHold(given.draft())) {
            Draft flat = Flattening.of(scenario);
            return List.of(InputTable.bases(flat), InputTable.depots(flat));
        }
        return new DraftTables(given.draft().withItems(given.items()))
                .tables().stream().map(Table::withoutBlankColumns).toList();
    }

    private static Table assumptions(Result result) {
        boolean shops = !result.shops().isEmpty();
        boolean lends =
                result.items().stream().anyMatch(item -> item.item().part().lends());
        return lines(
                "Assumptions and method",
                List.of(
                        new Line(
                                "Steady state",
                                "All figures are long-run averages. Failure rates are constant, and only running units fail. Where a rate is uncertain, figures are means over it."
                                        + (result.items().stream()
                                                        .anyMatch(item ->
                                                                item.part().isLumpy())
                                                ? " Parts with a variance ratio above 1 are removed in batches; their figures are approximate."
                                                : " Units are removed one at a time.")),
                        new Line(
                                "Repair",
                                "A scrapped unit is replaced by a new one after its lead time; all others are repaired. Repair times are exponential, and shops work first come, first served."),
                        new Line(
                                "Items",
                                (shops
                                                ? "A shared shop serves its items in order of arrival, and they are planned together; those figures are approximate. No unit"
                                                : "Only a class's target ties items together. Each has its own channels, and none")
                                        + " is taken from one system to mend another."),
                        new Line(
                                "Bases",
                                (lends
                                                ? "In a pool, a base with an empty shelf borrows from the fullest, and pays for each loan; those figures are approximate."
                                                : "Bases do not lend one another spares.")
                                        + " Only the mean of a travel time matters."),
                        new Line(
                                "Fill rate",
                                "The share of time with a spare on the shelf"
                                        + (lends ? " or, in a pool, on any of its shelves." : ".")
                                        + (result.countsOnlyShelves()
                                                ? ""
                                                : " Where a target counts the removals that are met, or the time with no position empty, summaries give that figure.")),
                        new Line(
                                "Cost",
                                result.scenario().costBasis() == CostBasis.RUNNING_COST
                                        ? "Holding cost for every spare owned, and shortage cost for every position standing empty."
                                        : "No running cost is stated. The plan has the fewest spares that meet the targets."),
                        new Line(
                                "Channels",
                                "Where a shop has a turnaround, ample channels or no work, nothing waits, so no chart values one more channel."),
                        new Line(
                                "Today",
                                "The same model, with the spares that are owned. Fleet availability is the share of systems that lack none of the parts that ground them."),
                        new Line(
                                "Gain",
                                "The fall in total cost. A released spare costs nothing further, its sale brings nothing in, and a move is free. An action's own gain is that of its sites, without its effect on the others."),
                        new Line("Method", Labels.description(result.method())),
                        new Line(
                                "Depot stock",
                                "Where the depot holds stock, figures are approximate and no plan is called proven.")));
    }

    private static Table lines(String title, List<Line> lines) {
        return new Table(
                title,
                lines.size(),
                List.of(
                        new Table.Column("subject", "Subject", "", false, row -> new Value.Text(lines.get(row).label)),
                        new Table.Column("detail", "Detail", "", false, row -> lines.get(row).value)));
    }
}
