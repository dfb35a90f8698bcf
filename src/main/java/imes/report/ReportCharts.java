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
import imes.analysis.budget.Frontier;
import imes.analysis.network.ShopValues;
import imes.analysis.overview.Overview;
import imes.analysis.rates.Lumpiness;
import imes.analysis.rates.PriorFit;
import imes.analysis.rates.RateHistory;
import imes.analysis.rates.RateRisk;
import imes.analysis.supply.SupplyAccount;
import imes.chart.BacktestChart;
import imes.chart.BarCharts;
import imes.chart.BenchChart;
import imes.chart.BudgetChart;
import imes.chart.Caption;
import imes.chart.CostCharts;
import imes.chart.DemandCharts;
import imes.chart.Exhibit;
import imes.chart.RateCharts;
import imes.chart.SharingCharts;
import imes.chart.SupplyCharts;
import imes.chart.SweepChart;
import imes.model.Part;
import imes.model.Scenario;
import imes.optimize.budget.Budget;
import imes.optimize.solver.SolverOptions;
import imes.optimize.solver.WorkLimit;
import imes.presentation.BudgetTables;
import imes.presentation.SweepTables;
import imes.result.Method;
import imes.result.Plan;
import imes.result.Result;
import imes.tables.Field;
import imes.tables.Inputs;
import imes.text.Words;
import imes.work.Allowance;
import imes.work.Progress;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * The report's charts, the most telling first. Each is worked out when it is first asked for. Those that solve again have an allowance
 * of work, so that a report never takes many solves' time.
 */
final class ReportCharts {

    private static final List<Double> TARGETS = List.of(0.6, 0.7, 0.8, 0.85, 0.9, 0.95, 0.98, 0.99);

    /** Valuing a channel takes a solve for each shop. */
    private static final int MOST_SHOPS = 3_000;

    /** The allowance, in limits of one solve. The sweep has one of its own, or it would often leave nothing for the rest. */
    private static final double SOLVES = 1;

    private final Deque<Supplier<Optional<Exhibit>>> waiting = new ArrayDeque<>();
    private final List<Exhibit> exhibits = new ArrayList<>();
    private final List<String> omissions = new ArrayList<>();
    private final Result result;
    private final Scenario ofToday;
    private final SolverOptions options;
    private final long mostWork;
    private final Allowance shared;
    private boolean ranOut;

    ReportCharts(
            Inputs given,
            Overview overview,
            Optional<Backtest> test,
            Optional<SupplyAccount> supply,
            SolverOptions options,
            boolean full,
            Progress progress) {
        result = overview.result();
        ofToday = overview.ofToday();
        this.options = options;
        long oneSolve = WorkLimit.oneSolve(result.scenario().all());
        mostWork = full ? Long.MAX_VALUE : (long) (SOLVES * oneSolve);
        shared = new Allowance(mostWork);
        if (result.plans().isEmpty()) {
            omissions.add("The charts are left out, as no part has a plan.");
        } else {
            Caption caption = Caption.of(result);
            test.ifPresent(made -> add(true, () -> BacktestChart.of(made, caption)));
            addSolving(
                    any(Part::isNetworked), "what hubs and sub-parts save", part -> SupplyCharts.value(result, part));
            supply.ifPresent(account -> add(true, () -> SupplyCharts.explained(account)));
            addForEveryPlan(given, caption, progress);
            addForFeatures(given, caption);
            waiting.add(() -> budget(caption, progress.part(2, 4)));
            add(true, () -> againstToday(caption));
            waiting.add(() -> channels(caption, progress.part(3, 4)));
        }
    }

    /** Empty where there are no more. */
    Optional<Exhibit> get(int index) {
        while (exhibits.size() <= index && !waiting.isEmpty()) {
            waiting.remove().get().ifPresent(exhibits::add);
        }
        return exhibits.stream().skip(index).findFirst();
    }

    List<Exhibit> all() {
        while (!waiting.isEmpty()) {
            waiting.remove().get().ifPresent(exhibits::add);
        }
        return List.copyOf(exhibits);
    }

    /** For each chart so far that could not be made, why. */
    List<String> omissions() {
        return List.copyOf(omissions);
    }

    boolean ranOutOfWork() {
        return ranOut;
    }

    private void addForEveryPlan(Inputs given, Caption caption, Progress progress) {
        Result planned = result.planned();
        waiting.add(() -> attempt(
                new Allowance(mostWork),
                "cost against the target",
                progress.part(0, 4),
                part -> sweep(given, caption, part)));
        add(true, () -> CostCharts.split(CombinedCurve.of(planned, ofToday, options, progress.part(1, 4)), caption));
    }

    private Exhibit againstToday(Caption caption) {
        Exhibit today = BarCharts.comparison(
                Comparison.withToday(ofToday, result.planned(), options, Progress.NONE), Measure.COST, caption);
        return new Exhibit(today.chart(), today.tables().subList(0, 1), "");
    }

    private void addForFeatures(Inputs given, Caption caption) {
        boolean exact = result.method() == Method.EXACT;
        boolean shops = exact && !result.shops().isEmpty();

        add(!result.classes().isEmpty(), () -> RateCharts.classes(result, caption));
        add(shops, () -> SharingCharts.load(result));
        addSolving(exact && any(Part::lends), "what lending saves", part -> SharingCharts.lending(result, part));
        RateHistory history = RateHistory.of(given);
        add(!history.parts().isEmpty(), () -> RateCharts.history(PriorFit.of(history), caption));
        addSolving(
                any(Part::isLumpy),
                "what batches cost",
                part -> DemandCharts.lumpiness(Lumpiness.of(given.draft(), result, options, part), caption));
        addSolving(any(Part::isUncertain), "uncertain rates", part -> risk(caption, part));
        addSolving(shops, "fleet growth", part -> SharingCharts.growth(result, part));
    }

    private boolean any(Predicate<Part> test) {
        return result.plans().stream().map(Plan::part).anyMatch(test);
    }

    private void add(boolean applies, Supplier<Exhibit> draw) {
        if (applies) {
            waiting.add(() -> Optional.of(draw.get()));
        }
    }

    private void addSolving(boolean applies, String subject, Function<Progress, Exhibit> draw) {
        if (applies) {
            waiting.add(() -> attempt(shared, subject, Progress.NONE, draw));
        }
    }

    private Optional<Exhibit> attempt(
            Allowance allowance, String subject, Progress progress, Function<Progress, Exhibit> draw) {
        Optional<Exhibit> exhibit = allowance.attempt(progress, draw);
        if (exhibit.isEmpty()) {
            ranOut = true;
            omissions.add("The chart of " + subject + " is left out, as it takes long to work out.");
        }
        return exhibit;
    }

    private Exhibit risk(Caption caption, Progress progress) {
        return RateCharts.risk(RateRisk.of(result, options, Replanning.IN_A_REPORT, progress), caption);
    }

    private Optional<Exhibit> budget(Caption caption, Progress progress) {
        if (any(part -> part.unitPrice().orElse(0) == 0)) {
            omissions.add("The budget chart is left out, as not every part has a unit price.");
            return Optional.empty();
        }
        if (Frontier.sharedOverload(result.planned().scenario(), result.method())
                .isPresent()) {
            omissions.add("The budget chart is left out, as a shared shop cannot keep up with its present benches.");
            return Optional.empty();
        }
        return attempt(shared, "the budget", progress, part -> {
            BudgetCurve curve = BudgetCurve.around(result.planned(), ofToday, Budget.AFRESH, part);
            Exhibit drawn = BudgetChart.of(curve, Optional.empty(), caption);
            return new Exhibit(drawn.chart(), drawn.tables(), BudgetTables.againstPlan(curve));
        });
    }

    private Optional<Exhibit> channels(Caption caption, Progress progress) {
        long shops = result.planned().items().stream()
                .flatMap(SiteResult::all)
                .filter(site -> site.load() > 0)
                .count();
        if (shops > MOST_SHOPS) {
            omissions.add("The chart of one more repair bench is left out, as valuing " + Words.count(shops, "shop")
                    + " takes long.");
        }
        if (shops == 0 || shops > MOST_SHOPS) {
            return Optional.empty();
        }
        return attempt(
                shared,
                "one more repair bench",
                progress,
                part -> BenchChart.of(ShopValues.of(result, options, Replanning.IN_A_REPORT, part), caption));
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
