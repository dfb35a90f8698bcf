package imes.benchmark;

import imes.analysis.MethodCheck;
import imes.analysis.SiteResult;
import imes.analysis.Totals;
import imes.model.Item;
import imes.model.Scenario;
import imes.optimize.Planner;
import imes.optimize.bound.TighterBounds;
import imes.optimize.solver.SolverOptions;
import imes.optimize.solver.Task;
import imes.optimize.solver.WorkLimit;
import imes.queueing.model.StockModel;
import imes.result.ItemResult;
import imes.result.Method;
import imes.result.Plan;
import imes.result.Result;
import imes.result.Status;
import imes.simulation.Estimate;
import imes.simulation.RepairTimes;
import imes.simulation.Simulated;
import imes.simulation.SimulationOptions;
import imes.simulation.Simulator;
import imes.tables.Field;
import imes.testing.BruteForce;
import imes.testing.Cases;
import imes.testing.Fixtures;
import imes.testing.Items;
import imes.work.Parallel;
import imes.work.Progress;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** How far the approximations are from the truth, and how often a proof is found, on generated cases. */
final class AccuracyStudy {
    private static final int DEPOT_CASES = 200;

    private AccuracyStudy() {}

    static void metric() {
        for (double load : new double[] {0.5, 0.7, 0.9}) {
            Scenario scenario = new Cases(1).depotLoads(load, load).targets(0.9).catalogue(200, 5);
            for (MethodCheck.Entry entry : MethodCheck.of(
                            scenario, List.of(Method.METRIC, Method.KIM, Method.EXACT), Progress.NONE)
                    .entries()) {
                System.out.printf(
                        "depot at %.0f%%, %-6s claims %.1f%%, delivers %.1f%%, misses the 90%% target at %d of 1000 bases%n",
                        100 * load,
                        entry.method().label(),
                        100 * meanFillRate(entry.claimed()),
                        100 * meanFillRate(entry.delivered()),
                        Totals.of(entry.delivered()).missedTargets());
            }
        }
    }

    private static double meanFillRate(Result result) {
        return result.items().stream()
                .flatMap(SiteResult::bases)
                .mapToDouble(SiteResult::fillRate)
                .average()
                .orElseThrow();
    }

    /** Each case is simulated at its own best plan, since that is where the approximation is relied on. */
    static void depotStock() {
        Cases cases = new Cases(1).depotLoads(0.3, 0.9).targets(0.6, 0.8, 0.9, 0.95);
        List<Plan> plans = IntStream.iterate(0, i -> i + 1)
                .mapToObj(i -> Planner.solve(
                                Fixtures.with(cases.item(2 + i % 9), Field.DEPOT_HOLDING_COST, 15 + i % 4 * 5),
                                SolverOptions.EXACT)
                        .plan()
                        .orElseThrow())
                .filter(plan -> Items.depot(Items.stocked(plan)).spares() > 0)
                .limit(DEPOT_CASES)
                .toList();
        List<Simulated> seen = Parallel.ALL_PROCESSORS.map(
                IntStream.range(0, DEPOT_CASES).boxed().toList(),
                (i, part) -> Simulator.run(
                        Items.stocked(plans.get(i)),
                        new SimulationOptions(i, RepairTimes.EXPONENTIAL, 0.003, 60_000_000),
                        part,
                        new Parallel(1)),
                Progress.NONE);
        DoubleSummaryStatistics error = new DoubleSummaryStatistics();
        DoubleSummaryStatistics bias = new DoubleSummaryStatistics();
        DoubleSummaryStatistics noise = new DoubleSummaryStatistics();
        DoubleSummaryStatistics cost = new DoubleSummaryStatistics();
        for (int i = 0; i < DEPOT_CASES; i++) {
            Plan plan = plans.get(i);
            cost.accept(100 * Math.abs(plan.cost() / seen.get(i).cost().mean() - 1));
            for (int base = 0; base < plan.size(); base++) {
                Estimate fill = seen.get(i).bases().get(base).fillRate();
                bias.accept(plan.service().get(base).fillRate() - fill.mean());
                error.accept(Math.abs(plan.service().get(base).fillRate() - fill.mean()));
                noise.accept(fill.halfWidth());
            }
        }
        System.out.printf(
                "%d cases, %d bases: fill rate off by %.4f on average and %.4f at worst (bias %+.4f; the simulation's mean half-width %.4f)%n",
                DEPOT_CASES,
                error.getCount(),
                error.getAverage(),
                error.getMax(),
                bias.getAverage(),
                noise.getAverage());
        System.out.printf("cost off by %.2f%% on average and %.2f%% at worst%n", cost.getAverage(), cost.getMax());
    }

    static void proofs() {
        for (double[] loads : new double[][] {{0.3, 0.85}, {0.85, 0.99}}) {
            for (double[] targets : new double[][] {{0, 0.6, 0.8, 0.9, 0.95}, {0}}) {
                Result result = Planner.solve(
                        new Cases(1)
                                .depotLoads(loads[0], loads[1])
                                .targets(targets)
                                .catalogue(100, 20),
                        SolverOptions.EXACT,
                        Progress.NONE);
                System.out.printf(
                        "20 bases, depot loads %s, targets %s: %d of 100 proven, largest gap %.1f%%, %d improved by one move%n",
                        Arrays.toString(loads),
                        Arrays.toString(targets),
                        result.count(Status.OPTIMAL),
                        Math.max(0, gaps(result.items()).getMax()),
                        result.plans().stream()
                                .filter(AccuracyStudy::oneMoveImproves)
                                .count());
            }
        }
        tighterBounds(
                "20 bases, depot at 85% to 99%",
                IntStream.rangeClosed(1, 4)
                        .mapToObj(seed -> withoutTargets(seed, 0.85, 0.99).catalogue(100, 20))
                        .flatMap(scenario -> scenario.all().stream())
                        .toList());
        tighterBounds(
                "100 bases, depot at 97% to 99%",
                withoutTargets(1, 0.97, 0.99).catalogue(20, 100).all());
        tighterBounds(
                "fleets of 100 to 300, depot at 97% to 99%",
                withoutTargets(1, 0.97, 0.99).fleets(100, 300).catalogue(40, 20).all());
        for (double spread : new double[] {1.2, 0.5, 0.2}) {
            tighterBounds(
                    "rates with a spread of " + spread + ", depot at 97% to 99%",
                    withoutTargets(1, 0.97, 0.99).catalogue(20, 20).all().stream()
                            .map(item -> Fixtures.with(item, Field.RATE_SPREAD, spread))
                            .toList());
        }
        tighterBounds(
                "depot at 100% to 150%",
                withoutTargets(1, 1, 1.5).catalogue(60, 20).all());
    }

    private static Cases withoutTargets(int seed, double lowestLoad, double highestLoad) {
        return new Cases(seed).depotLoads(lowestLoad, highestLoad).targets(0);
    }

    /** What the tighter bound gains over the search's, and what it adds to the time. */
    private static void tighterBounds(String name, List<Item> items) {
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        long start = clock.getCurrentThreadCpuTime();
        List<ItemResult> searched = items.stream()
                .map(item -> Planner.solve(item, SolverOptions.EXACT.toCompare()))
                .toList();
        long between = clock.getCurrentThreadCpuTime();
        List<ItemResult> tightened =
                searched.stream().map(AccuracyStudy::tightened).toList();
        System.out.printf(
                "%s, no targets: %d of %d unproven, mean gap %.1f%% and largest %.1f%% by the search, %.1f%% and %.1f%% by the tighter bound, with %d over 2%%. It adds %.0f%% to the time%n",
                name,
                gaps(searched).getCount(),
                items.size(),
                gaps(searched).getAverage(),
                gaps(searched).getMax(),
                gaps(tightened).getAverage(),
                gaps(tightened).getMax(),
                tightened.stream()
                        .filter(item -> gaps(List.of(item)).getMax() > 2)
                        .count(),
                100.0 * (clock.getCurrentThreadCpuTime() - between) / (between - start));
    }

    private static ItemResult tightened(ItemResult searched) {
        return new TighterBounds((tasks, limit, progress) -> List.of(searched))
                .solve(List.of(Task.of(searched.item(), SolverOptions.EXACT)), WorkLimit.forParts(1), Progress.NONE)
                .get(0);
    }

    /** Of the unproven plans, in percent. */
    private static DoubleSummaryStatistics gaps(List<ItemResult> results) {
        return results.stream()
                .filter(item -> item.status() != Status.OPTIMAL)
                .mapToDouble(item -> 100
                        * (1
                                - item.lowerBound().orElseThrow()
                                        / item.plan().orElseThrow().cost()))
                .summaryStatistics();
    }

    /** Whether adding a spare, removing one, or moving one between two bases gives a cheaper plan that meets the targets. */
    private static boolean oneMoveImproves(Plan plan) {
        StockModel model = Items.model(Method.EXACT, Items.stocked(plan));
        // The index past the last base stands for none.
        return BruteForce.points(plan.size(), plan.size())
                .map(move -> IntStream.range(0, plan.size())
                        .map(i -> plan.spares(i) - (i == move[0] ? 1 : 0) + (i == move[1] ? 1 : 0))
                        .toArray())
                .filter(spares -> Arrays.stream(spares).allMatch(level -> level >= 0))
                .map(spares -> Items.plan(
                        Items.withSpares(Items.stocked(plan), spares),
                        model.measure(plan.stock().withLevels(spares)),
                        false))
                .anyMatch(other -> other.missedTargets() == 0 && other.cost() < plan.cost() * (1 - 1e-9));
    }
}
