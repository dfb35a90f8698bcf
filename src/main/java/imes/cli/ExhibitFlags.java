package imes.cli;

import imes.analysis.CombinedCurve;
import imes.analysis.Comparison;
import imes.analysis.CostCurve;
import imes.analysis.HeatMap;
import imes.analysis.Measure;
import imes.analysis.MethodCheck;
import imes.analysis.Replanning;
import imes.analysis.SimulationCheck;
import imes.analysis.Sweep;
import imes.analysis.Tornado;
import imes.analysis.WhatIf;
import imes.analysis.backtest.Backtest;
import imes.analysis.budget.Allocation;
import imes.analysis.budget.BudgetCurve;
import imes.analysis.network.ShopValues;
import imes.analysis.overview.Overview;
import imes.analysis.rates.LearntPart;
import imes.analysis.rates.Lumpiness;
import imes.analysis.rates.PriorFit;
import imes.analysis.rates.RateHistory;
import imes.analysis.rates.RateRisk;
import imes.analysis.savings.Savings;
import imes.chart.BacktestChart;
import imes.chart.BarCharts;
import imes.chart.BenchChart;
import imes.chart.BudgetChart;
import imes.chart.Caption;
import imes.chart.CheckCharts;
import imes.chart.CostCharts;
import imes.chart.DemandCharts;
import imes.chart.Exhibit;
import imes.chart.HeatMapChart;
import imes.chart.OverviewCharts;
import imes.chart.RateCharts;
import imes.chart.SavingsChart;
import imes.chart.SharingCharts;
import imes.chart.SupplyCharts;
import imes.chart.SweepChart;
import imes.model.Part;
import imes.model.Scenario;
import imes.model.StockPoint;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.presentation.BacktestText;
import imes.presentation.OverviewTables;
import imes.presentation.Table;
import imes.result.ItemResult;
import imes.result.Method;
import imes.result.Result;
import imes.tables.Inputs;
import imes.text.InputException;
import imes.wording.Warnings;
import imes.work.Progress;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of every analysis, and the one place that turns them into an exhibit. */
final class ExhibitFlags {
    @Option(
            names = "--kind",
            paramLabel = "KIND",
            description =
                    "cost (default), overview, savings, bases, heat-map, fill-rate, sweep, tornado, what-if, compare, frontier, capacity, shops, growth, lending, supply, network, timeline, spend, last-order, history, removals, batches, backtest, uncertainty, classes, methods, descent or simulation.")
    private AnalysisKind kind = AnalysisKind.COST;

    @Option(names = "--measure", paramLabel = "MEASURE", description = "cost (default), spares or fill-rate.")
    private Measure measure = Measure.COST;

    @Option(names = "--by-base", description = "Draw a sweep for each base.")
    private boolean byBase;

    @Option(names = "--swing", paramLabel = "X", description = "How far a tornado moves each input. Default: 0.2.")
    private double swing = Tornado.DEFAULT_SWING;

    @Option(
            names = "--against",
            paramLabel = "FILE",
            description = "Compare with this file's plan. Default: with today's stock.")
    private @Nullable Path against;

    @Mixin
    private SweepFlags sweep = new SweepFlags();

    @Mixin
    private BudgetFlags budget = new BudgetFlags();

    @Mixin
    private SimulationFlags simulation = new SimulationFlags();

    @Mixin
    private Input input = new Input();

    /**
     * What an analysis came to.
     *
     * @param exhibit empty where the analysis starts from a plan, and there is none
     * @param filed its tables as CSV and JSON have them
     */
    record Made(
            Optional<Exhibit> exhibit,
            List<Table> filed,
            Caption about,
            Method method,
            List<String> sites,
            int status) {
        Made(Optional<Exhibit> exhibit, List<Table> filed, Result plan, int status) {
            this(
                    exhibit,
                    filed,
                    Caption.of(plan),
                    plan.method(),
                    plan.scenario().siteNames(),
                    status);
        }
    }

    Made make(Terminal terminal) {
        return ScheduleExhibits.KINDS.contains(kind)
                ? ScheduleExhibits.make(kind, input, sweep.holdsStock(), terminal)
                : ofToday(terminal);
    }

    private Made ofToday(Terminal terminal) {
        Progress progress = terminal.progress("Working");
        SolverOptions options = kind == AnalysisKind.DESCENT ? SolverOptions.of(Method.KIM) : input.options();
        Inputs inputs = kind == AnalysisKind.WHAT_IF ? input.readUnchanged(terminal) : input.read(terminal);
        boolean needsPlan = !EnumSet.of(
                        AnalysisKind.FILL_RATE,
                        AnalysisKind.SWEEP,
                        AnalysisKind.FRONTIER,
                        AnalysisKind.SHOPS,
                        AnalysisKind.GROWTH,
                        AnalysisKind.HISTORY,
                        AnalysisKind.REMOVALS,
                        AnalysisKind.METHODS)
                .contains(kind);
        Scenario chosen = (needsPlan ? Input.toPlan(inputs) : inputs).toScenario();
        Result plan = Planner.solve(keepsToChosen(chosen) ? chosen : chosen.withFamilies(), options, progress);
        int status = needsPlan ? Subcommand.status(plan, terminal) : Cli.DONE;
        if (needsPlan && plan.plans().isEmpty()) {
            return new Made(Optional.empty(), List.of(), plan, status);
        }
        Exhibit exhibit = exhibit(inputs, plan, options, terminal, progress);
        List<Table> filed = kind == AnalysisKind.OVERVIEW
                ? new OverviewTables(Overview.of(inputs.draft(), plan, options, progress.unseen()), true).all()
                : exhibit.tables();
        return new Made(Optional.of(exhibit), filed, plan, status);
    }

    /** Any other analysis takes a part's whole family as chosen. */
    private boolean keepsToChosen(Scenario chosen) {
        return kind == AnalysisKind.BASES
                || kind == AnalysisKind.HEAT_MAP
                || kind == AnalysisKind.NETWORK
                || (kind == AnalysisKind.COST && !sweep.bases(chosen).isEmpty());
    }

    private static Exhibit overview(Inputs inputs, Result plan, SolverOptions options, Progress progress) {
        return OverviewCharts.of(
                        Overview.of(inputs.draft(), plan, options, progress).withoutEmptyShelves(), Caption.of(plan))
                .withNote(BacktestText.verdict(inputs, Backtest.ifPossible(inputs, options, progress)));
    }

    private Exhibit exhibit(Inputs inputs, Result plan, SolverOptions options, Terminal terminal, Progress progress) {
        Caption caption = Caption.of(plan);
        Scenario scenario = plan.scenario();
        List<String> bases = sweep.bases(scenario);
        return switch (kind) {
            case OVERVIEW -> overview(inputs, plan, options, progress);
            case SAVINGS -> SavingsChart.of(Savings.of(inputs, plan, options, progress), caption);
            case COST ->
                CostCharts.split(
                        bases.isEmpty()
                                ? CombinedCurve.of(plan, options, progress)
                                : CostCurve.of(only(plan), index(plan, bases, 0)),
                        caption);
            case BASES -> CostCharts.sideBySide(CostCurve.ofEachBase(only(plan)), caption);
            case HEAT_MAP ->
                HeatMapChart.of(
                        HeatMap.of(only(plan), index(plan, bases, 0), index(plan, bases, 1), progress), caption);
            case FILL_RATE, SWEEP ->
                SweepChart.of(
                        Sweep.run(
                                sweep.whatIf(inputs, options, held -> Subcommand.status(held, terminal)),
                                sweep.steps(inputs, terminal),
                                progress),
                        measure,
                        byBase,
                        caption);
            case TORNADO ->
                BarCharts.tornado(
                        Tornado.of(WhatIf.from(inputs, plan, options, sweep.holdsStock()), measure, swing, progress),
                        caption);
            case WHAT_IF ->
                BarCharts.whatIf(
                        Comparison.whatIf(
                                inputs,
                                plan,
                                options,
                                sweep.holdsStock(),
                                input.adjustments(inputs, terminal),
                                progress),
                        measure,
                        caption);
            case COMPARE -> BarCharts.comparison(compared(plan, options, terminal, progress), measure, caption);
            case FRONTIER -> frontier(plan, terminal, progress);
            case HISTORY, REMOVALS, BATCHES, BACKTEST, UNCERTAINTY -> demand(inputs, plan, options, progress);
            case CLASSES -> RateCharts.classes(plan, caption);
            case CAPACITY -> BenchChart.of(ShopValues.of(plan, options, Replanning.WHEN_ASKED, progress), caption);
            case SHOPS -> SharingCharts.load(plan);
            case GROWTH -> SharingCharts.growth(plan, progress);
            case LENDING -> SharingCharts.lending(plan, progress);
            case SUPPLY -> SupplyCharts.explained(plan, progress);
            case NETWORK -> SupplyCharts.value(plan, progress);
            case TIMELINE, SPEND, LAST_ORDER -> throw new IllegalStateException(kind + " starts from a schedule");
            case METHODS ->
                CheckCharts.methods(MethodCheck.of(scenario, MethodCheck.methodsFor(scenario), progress), caption);
            case DESCENT -> CheckCharts.descent(plan);
            case SIMULATION ->
                CheckCharts.simulation(
                        SimulationCheck.of(Warnings.requirePlan(plan), simulation.simulation(), progress), caption);
        };
    }

    private Comparison compared(Result plan, SolverOptions options, Terminal terminal, Progress progress) {
        return against == null
                ? Comparison.withToday(plan, options, progress)
                : Comparison.with(
                        String.valueOf(against.getFileName()), input.read(against, terminal), plan, options, progress);
    }

    private Exhibit demand(Inputs inputs, Result plan, SolverOptions options, Progress progress) {
        Caption caption = Caption.of(plan);
        return switch (kind) {
            case HISTORY -> RateCharts.history(PriorFit.of(RateHistory.of(inputs)), caption);
            case REMOVALS -> DemandCharts.removals(LearntPart.of(inputs));
            case BATCHES -> DemandCharts.lumpiness(Lumpiness.of(inputs.draft(), plan, options, progress), caption);
            case BACKTEST ->
                BacktestChart.of(
                        Backtest.of(
                                inputs,
                                Optional.empty(),
                                options,
                                simulation.simulation().seed(),
                                progress),
                        caption);
            default -> RateCharts.risk(RateRisk.of(plan, options, Replanning.WHEN_ASKED, progress), caption);
        };
    }

    private Exhibit frontier(Result plan, Terminal terminal, Progress progress) {
        BudgetCurve curve = BudgetCurve.around(plan, budget.budget(), progress);
        Optional<Allocation> chosen = budget.choose(curve.frontier());
        chosen.flatMap(allocation -> budget.depotNote(curve.frontier(), allocation))
                .ifPresent(terminal::notice);
        return BudgetChart.of(curve, chosen, Caption.of(plan));
    }

    private static ItemResult only(Result plan) {
        if (plan.items().size() > 1) {
            throw new InputException(
                    "--item",
                    "this analysis is of one part, and the file has "
                            + plan.items().size() + ". Choose one, as in: --item \""
                            + plan.items().get(0).item().name() + "\"");
        }
        return Warnings.requireBases(plan.items().get(0));
    }

    /** The named base or, past those, the item's first bases that were not named. */
    private static int index(Result plan, List<String> bases, int place) {
        Part item = only(plan).part();
        List<String> order = Stream.concat(
                        bases.stream(),
                        item.bases().stream().map(StockPoint::name).filter(name -> !bases.contains(name)))
                .toList();
        String name = order.get(Math.min(place, order.size() - 1));
        return item.indexOf(name)
                .orElseThrow(() -> new InputException(
                        "--base",
                        name + " has no fleet that runs " + item.name()
                                + ". To see what its spares do, use --kind supply."));
    }
}
