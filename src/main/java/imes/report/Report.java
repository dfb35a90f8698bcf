package imes.report;

import imes.analysis.CombinedCurve;
import imes.analysis.Comparison;
import imes.analysis.InputTable;
import imes.analysis.Measure;
import imes.analysis.PlanTables;
import imes.analysis.ShopValues;
import imes.analysis.Site;
import imes.analysis.Style;
import imes.analysis.Sweep;
import imes.analysis.Table;
import imes.analysis.Totals;
import imes.analysis.Value;
import imes.analysis.WhatIf;
import imes.analysis.budget.BudgetCurve;
import imes.chart.BarCharts;
import imes.chart.BudgetChart;
import imes.chart.CostCharts;
import imes.chart.Exhibit;
import imes.chart.Look;
import imes.chart.Subject;
import imes.chart.SweepChart;
import imes.io.AtomicFile;
import imes.io.FileKind;
import imes.model.Draft;
import imes.model.Field;
import imes.model.Heading;
import imes.model.InputException;
import imes.model.Plan;
import imes.model.Product;
import imes.model.Result;
import imes.model.Scenario;
import imes.model.Words;
import imes.optimize.Approach;
import imes.work.Progress;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the report says, whatever its format. */
public record Report(
        Result result, Table summary, List<Table> plan, List<Exhibit> exhibits, List<Table> inputs, Table assumptions) {
    private static final List<Double> TARGETS = List.of(0.6, 0.7, 0.8, 0.85, 0.9, 0.95, 0.98, 0.99);

    /** Valuing a channel takes a solve for each shop; past this many, the report leaves it to the capacity command. */
    private static final int MOST_SHOPS = 3_000;

    private record Line(String label, Value value) {
        Line(String label, String text) {
            this(label, new Value.Text(text));
        }
    }

    public static Report of(Result result, Approach approach, Progress progress) {
        List<Table> plan = Stream.of(
                        PlanTables.purchases(result),
                        PlanTables.items(result),
                        warnings(result),
                        PlanTables.sites(result))
                .filter(table -> table.rows() > 0)
                .toList();
        return new Report(
                result,
                summary(result, approach),
                plan,
                result.plans().isEmpty() ? List.of() : exhibits(result, approach, progress),
                inputs(result.scenario()),
                assumptions(result));
    }

    /** Returns what the user should be told about the file. */
    public List<String> write(Path file) {
        checkFormat(file);
        List<String> notices = new ArrayList<>();
        AtomicFile.write(file, out -> {
            if (FileKind.extension(file).equals("pdf")) {
                notices.addAll(PdfReport.write(this, out));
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
        return result.heading().name().isBlank()
                ? "Spares plan"
                : "Spares plan: " + result.heading().name();
    }

    Look look() {
        return Look.forExport(result.scenario().baseNames());
    }

    private static List<Exhibit> exhibits(Result result, Approach approach, Progress progress) {
        Subject subject = Subject.of(result);
        Result planned = result.planned();
        List<Exhibit> exhibits = new ArrayList<>();
        exhibits.add(
                BarCharts.comparison(Comparison.withToday(planned, approach, Progress.NONE), Measure.COST, subject));
        exhibits.add(CostCharts.split(CombinedCurve.of(planned, approach, progress.part(0, 4)), subject));
        Sweep sweep = Sweep.run(
                WhatIf.from(planned, approach, false),
                Sweep.over(Field.MIN_FILL_RATE, Optional.empty(), false, TARGETS),
                progress.part(1, 4));
        exhibits.add(new Exhibit(
                SweepChart.of(sweep, Measure.COST, false, subject).chart(),
                List.of(sweep.table(false)),
                sweep.summary()));
        if (planned.items().stream().allMatch(item -> item.item().unitPrice().orElse(0) > 0)) {
            try {
                exhibits.add(BudgetChart.of(
                        BudgetCurve.around(planned, false, progress.part(2, 4)), Optional.empty(), subject));
            } catch (InputException e) {
                // The method refused a stock far from the plan; the rest of the report stands without this chart.
                progress.part(2, 4).at(1);
            }
        }
        if (planned.items().stream()
                        .flatMap(Site::all)
                        .filter(site -> site.load() > 0)
                        .count()
                <= MOST_SHOPS) {
            exhibits.add(BarCharts.channels(ShopValues.of(planned, approach, progress.part(3, 4)), subject));
        }
        return exhibits;
    }

    private static Table summary(Result result, Approach approach) {
        Heading heading = result.heading();
        Totals totals = Totals.of(result);
        String unit = " (" + heading.costUnit() + ")";
        double channels = result.plans().stream().mapToDouble(Plan::channelCost).sum();
        List<Line> lines = Stream.of(
                        new Line("Scenario", heading.name()),
                        new Line("Notes", heading.notes()),
                        new Line(
                                "Covers",
                                Words.count(result.items().size(), "item") + " at "
                                        + Words.count(
                                                result.scenario().baseNames().size(), "base")),
                        new Line("Status", PlanTables.status(result)),
                        new Line(
                                "Left out of the totals",
                                result.plans().size() == result.items().size()
                                        ? ""
                                        : Words.count(
                                                        result.items().size()
                                                                - result.plans().size(),
                                                        "item") + " with no plan"),
                        new Line("Total cost" + unit, Value.of(totals.cost(), Style.MONEY)),
                        new Line("Holding cost" + unit, Value.of(totals.holding(), Style.MONEY)),
                        new Line("Shortage cost" + unit, Value.of(totals.shortage(), Style.MONEY)),
                        new Line("Channel cost" + unit, Value.of(channels > 0 ? channels : Double.NaN, Style.MONEY)),
                        new Line("Spares", Value.of((double) totals.spares(), Style.COUNT)),
                        new Line("To buy", Value.of((double) totals.toBuy(), Style.COUNT)),
                        new Line(
                                "Price of those to buy"
                                        + (heading.currency().isBlank() ? "" : " (" + heading.currency() + ")"),
                                Value.of(totals.purchase(), Style.MONEY)),
                        new Line("To release", Value.of((double) totals.toRelease(), Style.COUNT)),
                        new Line("Lowest fill rate", Value.of(totals.lowestFillRate(), Style.PERCENT)),
                        new Line(
                                "Method",
                                result.method().label() + (approach.sizeChannels() ? ", with channels sized" : "")),
                        new Line("Made by", Product.nameAndVersion() + " on " + LocalDate.now(ZoneId.systemDefault())))
                .filter(line -> !line.value.equals(Value.BLANK))
                .toList();
        return lines("Summary", lines);
    }

    private static Table warnings(Result result) {
        return lines(
                "Warnings",
                result.items().stream()
                        .flatMap(item -> item.warnings().stream()
                                .map(warning -> new Line(item.item().name(), warning)))
                        .toList());
    }

    private static List<Table> inputs(Scenario scenario) {
        Draft draft = Draft.of(scenario);
        return List.of(InputTable.bases(draft), InputTable.depots(draft));
    }

    private static Table assumptions(Result result) {
        return lines(
                "Assumptions and method",
                List.of(
                        new Line(
                                "Steady state",
                                "All figures are long-run averages. Failure rates are constant, and only running units fail."),
                        new Line(
                                "Repair",
                                "Every unit can be repaired. Repair times are exponential, and shops work first come, first served."),
                        new Line(
                                "Items",
                                "Items are independent: each has its own channels, and none is taken from one system to mend another."),
                        new Line(
                                "Bases",
                                "Bases do not lend one another spares. Only the mean of a travel time matters."),
                        new Line("Fill rate", "The share of time with a spare on the shelf."),
                        new Line(
                                "Cost",
                                "Holding cost for every spare owned, and shortage cost for every position standing empty."),
                        new Line("Method", result.method().description()),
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
