package imes.report;

import imes.analysis.CombinedCurve;
import imes.analysis.Comparison;
import imes.analysis.Measure;
import imes.analysis.Replanning;
import imes.analysis.SiteResult;
import imes.analysis.Sweep;
import imes.analysis.WhatIf;
import imes.analysis.backtest.Backtest;
import imes.analysis.budget.BudgetCurve;
import imes.analysis.network.ShopValues;
import imes.analysis.rates.Lumpiness;
import imes.analysis.rates.PriorFit;
import imes.analysis.rates.RateHistory;
import imes.analysis.rates.RateRisk;
import imes.chart.BacktestChart;
import imes.chart.BarCharts;
import imes.chart.BudgetChart;
import imes.chart.Caption;
import imes.chart.CostCharts;
import imes.chart.DemandCharts;
import imes.chart.Exhibit;
import imes.chart.RateCharts;
import imes.chart.SharingCharts;
import imes.chart.SweepChart;
import imes.model.Problem;
import imes.optimize.budget.Budget;
import imes.optimize.solver.SolverOptions;
import imes.optimize.solver.WorkLimit;
import imes.presentation.SweepTables;
import imes.result.Method;
import imes.result.Result;
import imes.tables.Field;
import imes.tables.Inputs;
import imes.text.InputException;
import imes.text.Words;
import imes.work.Allowance;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The report's charts. Those that solve again share one allowance of work, so that a report never takes many solves' time. */
final class ReportCharts {
    private static final List<Double> TARGETS = List.of(0.6, 0.7, 0.8, 0.85, 0.9, 0.95, 0.98, 0.99);

    /** Valuing a channel takes a solve for each shop. */
    private static final int MOST_SHOPS = 3_000;

    /** The allowance, in limits of one solve. */
    private static final double SOLVES = 2.5;

    private final List<Exhibit> exhibits = new ArrayList<>();
    private final List<String> omissions = new ArrayList<>();
    private final Result result;
    private final SolverOptions options;
    private final Allowance allowance;

    ReportCharts(
            Inputs given,
            Result result,
            Optional<Backtest> test,
            SolverOptions options,
            boolean full,
            Progress progress) {
        this.result = result;
        this.options = options;
        long oneSolve = WorkLimit.of(new Problem(result.scenario().all())).allowed();
        allowance = new Allowance(full ? Long.MAX_VALUE : (long) (SOLVES * oneSolve));
        if (result.plans().isEmpty()) {
            omissions.add("The charts are left out, as no item has a plan.");
        } else {
            test.ifPresent(made -> exhibits.add(BacktestChart.of(made, Caption.of(result))));
            draw(given, Caption.of(result), progress);
        }
    }

    List<Exhibit> exhibits() {
        return List.copyOf(exhibits);
    }

    /** For each chart that could not be made, why, and how to get it. */
    List<String> omissions() {
        return List.copyOf(omissions);
    }

    /** The charts that take fewest solves are made first, whatever their place in the report. */
    private void draw(Inputs given, Caption caption, Progress progress) {
        Result planned = result.planned();
        boolean exact = result.method() == Method.EXACT;
        Optional<Exhibit> lending = exact
                        && planned.plans().stream().anyMatch(plan -> plan.part().lends())
                ? attempt("what lending saves", "lending", Progress.NONE, part -> SharingCharts.lending(result, part))
                : Optional.empty();
        Optional<Exhibit> budget = budget(caption, progress.part(0, 4));
        Optional<Exhibit> risk =
                planned.plans().stream().anyMatch(plan -> plan.part().isUncertain())
                        ? attempt("uncertain rates", "uncertainty", Progress.NONE, part -> risk(caption, part))
                        : Optional.empty();
        Optional<Exhibit> batches = planned.plans().stream()
                        .anyMatch(plan -> plan.part().isLumpy())
                ? attempt(
                        "what batches cost",
                        "batches",
                        Progress.NONE,
                        part -> DemandCharts.lumpiness(Lumpiness.of(given.draft(), result, options, part), caption))
                : Optional.empty();
        Optional<Exhibit> channels = channels(caption, progress.part(1, 4));
        Optional<Exhibit> sweep = attempt(
                "cost against the target", "fill-rate", progress.part(2, 4), part -> sweep(given, caption, part));

        Exhibit today =
                BarCharts.comparison(Comparison.withToday(planned, options, Progress.NONE), Measure.COST, caption);
        exhibits.add(new Exhibit(today.chart(), today.tables().subList(0, 1), ""));
        exhibits.add(CostCharts.split(CombinedCurve.of(planned, options, progress.part(3, 4)), caption));
        sweep.ifPresent(exhibits::add);
        if (!result.classes().isEmpty()) {
            exhibits.add(RateCharts.classes(result, caption));
        }
        if (exact && !result.shops().isEmpty()) {
            exhibits.add(SharingCharts.load(result));
            attempt("fleet growth", "growth", Progress.NONE, part -> SharingCharts.growth(result, part))
                    .ifPresent(exhibits::add);
        }
        lending.ifPresent(exhibits::add);
        RateHistory history = RateHistory.of(given);
        if (!history.parts().isEmpty()) {
            exhibits.add(RateCharts.history(PriorFit.of(history), caption));
        }
        Stream.of(batches, risk, budget, channels).flatMap(Optional::stream).forEach(exhibits::add);
    }

    private Optional<Exhibit> attempt(
            String subject, String kind, Progress progress, Function<Progress, Exhibit> draw) {
        Optional<Exhibit> exhibit = allowance.attempt(progress, draw);
        if (exhibit.isEmpty()) {
            omissions.add("The chart of " + subject + " is left out, as it takes long to work out. "
                    + "The full report has it, and so does: imes chart FILE --kind " + kind);
        }
        return exhibit;
    }

    private Exhibit risk(Caption caption, Progress progress) {
        return RateCharts.risk(RateRisk.of(result, options, Replanning.IN_A_REPORT, progress), caption);
    }

    private Optional<Exhibit> budget(Caption caption, Progress progress) {
        try {
            return attempt(
                    "the budget",
                    "frontier",
                    progress,
                    part -> BudgetChart.of(
                            BudgetCurve.around(result.planned(), Budget.AFRESH, part), Optional.empty(), caption));
        } catch (InputException e) {
            int more = e.faults().size() - 1;
            omissions.add("The budget chart is left out: " + e.faults().get(0).inWords()
                    + (more > 0 ? " So too for " + Words.count(more, "other item") + "." : ""));
            return Optional.empty();
        }
    }

    private Optional<Exhibit> channels(Caption caption, Progress progress) {
        long shops = result.planned().items().stream()
                .flatMap(SiteResult::all)
                .filter(site -> site.load() > 0)
                .count();
        if (shops > MOST_SHOPS) {
            omissions.add("The chart of one more repair channel is left out, as valuing " + Words.count(shops, "shop")
                    + " takes long. The Depot and shops tab draws it, and so does: imes chart FILE --kind capacity");
        }
        if (shops == 0 || shops > MOST_SHOPS) {
            return Optional.empty();
        }
        return attempt(
                "one more repair channel",
                "capacity",
                progress,
                part -> BarCharts.channels(ShopValues.of(result, options, Replanning.IN_A_REPORT, part), caption));
    }

    private Exhibit sweep(Inputs given, Caption caption, Progress progress) {
        WhatIf whatIf = WhatIf.from(given, result.planned(), options.toCompare(), false);
        Sweep sweep = Sweep.run(whatIf, Sweep.over(Field.MIN_FILL_RATE, Optional.empty(), false, TARGETS), progress);
        SweepTables tables = new SweepTables(sweep, caption.units());
        return new Exhibit(
                SweepChart.of(sweep, Measure.COST, false, caption).chart(),
                List.of(tables.table(false)),
                tables.summary());
    }
}
