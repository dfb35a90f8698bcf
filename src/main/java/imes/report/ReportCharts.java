package imes.report;

import imes.analysis.CombinedCurve;
import imes.analysis.Comparison;
import imes.analysis.Measure;
import imes.analysis.Replanning;
import imes.analysis.SiteResult;
import imes.analysis.Sweep;
import imes.analysis.WhatIf;
import imes.analysis.budget.BudgetCurve;
import imes.analysis.network.ShopValues;
import imes.analysis.overview.Overview;
import imes.analysis.rates.PriorFit;
import imes.analysis.rates.RateHistory;
import imes.analysis.rates.RateRisk;
import imes.chart.BarCharts;
import imes.chart.BudgetChart;
import imes.chart.Caption;
import imes.chart.CostCharts;
import imes.chart.Exhibit;
import imes.chart.RateCharts;
import imes.chart.SharingCharts;
import imes.chart.SweepChart;
import imes.optimize.budget.Budget;
import imes.optimize.solver.SolverOptions;
import imes.presentation.SweepTables;
import imes.result.Method;
import imes.result.Result;
import imes.tables.Field;
import imes.tables.Inputs;
import imes.text.InputException;
import imes.text.Words;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The report's charts.
 *
 * @param omissions for each chart that could not be made, why, and how to get it
 */
record ReportCharts(List<Exhibit> exhibits, List<String> omissions) {
    private static final List<Double> TARGETS = List.of(0.6, 0.7, 0.8, 0.85, 0.9, 0.95, 0.98, 0.99);

    /** Valuing a channel takes a solve for each shop. */
    private static final int MOST_SHOPS = 3_000;

    static ReportCharts of(Inputs given, Overview overview, SolverOptions options, Progress progress) {
        Result result = overview.result();
        if (result.plans().isEmpty()) {
            return new ReportCharts(List.of(), List.of("The charts are left out, as no item has a plan."));
        }
        Caption caption = Caption.of(result);
        Result planned = result.planned();
        Exhibit today =
                BarCharts.comparison(Comparison.withToday(planned, options, Progress.NONE), Measure.COST, caption);
        List<Exhibit> exhibits = new ArrayList<>(List.of(
                new Exhibit(today.chart(), today.tables().subList(0, 1), ""),
                CostCharts.split(CombinedCurve.of(planned, options, progress.part(0, 4)), caption),
                sweep(WhatIf.from(given, planned, options.toCompare(), false), caption, progress.part(1, 4))));
        if (!result.classes().isEmpty()) {
            exhibits.add(RateCharts.classes(result, caption));
        }
        List<String> omissions = new ArrayList<>();
        if (result.method() == Method.EXACT) {
            addSharing(result, exhibits);
        }
        RateHistory history = RateHistory.of(given);
        if (!history.parts().isEmpty()) {
            exhibits.add(RateCharts.history(PriorFit.of(history), caption));
        }
        if (planned.items().stream().anyMatch(item -> item.item().part().isUncertain())) {
            exhibits.add(RateCharts.risk(RateRisk.of(result, options, Replanning.IN_A_REPORT, Progress.NONE), caption));
        }
        try {
            exhibits.add(BudgetChart.of(
                    BudgetCurve.around(planned, Budget.AFRESH, progress.part(2, 4)), Optional.empty(), caption));
        } catch (InputException e) {
            int more = e.faults().size() - 1;
            omissions.add("The budget chart is left out: " + e.faults().get(0).inWords()
                    + (more > 0 ? " So too for " + Words.count(more, "other item") + "." : ""));
        }
        long shops = planned.items().stream()
                .flatMap(SiteResult::all)
                .filter(site -> site.load() > 0)
                .count();
        if (shops > MOST_SHOPS) {
            omissions.add("The chart of one more repair channel is left out, as valuing " + Words.count(shops, "shop")
                    + " takes long. The Depot and shops tab draws it, and so does: imes chart FILE --kind capacity");
        } else if (shops > 0) {
            exhibits.add(BarCharts.channels(
                    ShopValues.of(result, options, Replanning.IN_A_REPORT, progress.part(3, 4)), caption));
        }
        return new ReportCharts(exhibits, omissions);
    }

    private static void addSharing(Result result, List<Exhibit> exhibits) {
        if (!result.shops().isEmpty()) {
            exhibits.add(SharingCharts.load(result));
            exhibits.add(SharingCharts.growth(result, Progress.NONE));
        }
        if (result.plans().stream().anyMatch(plan -> plan.part().lends())) {
            exhibits.add(SharingCharts.lending(result, Progress.NONE));
        }
    }

    private static Exhibit sweep(WhatIf whatIf, Caption caption, Progress progress) {
        Sweep sweep = Sweep.run(whatIf, Sweep.over(Field.MIN_FILL_RATE, Optional.empty(), false, TARGETS), progress);
        SweepTables tables = new SweepTables(sweep, caption.units());
        return new Exhibit(
                SweepChart.of(sweep, Measure.COST, false, caption).chart(),
                List.of(tables.table(false)),
                tables.summary());
    }
}
