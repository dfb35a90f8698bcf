package imes.analysis.network;

import imes.analysis.Replanning;
import imes.analysis.Totals;
import imes.model.Item;
import imes.model.Scenario;
import imes.model.ShopId;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.Plan;
import imes.result.Result;
import imes.result.ShopResult;
import imes.tables.Range;
import imes.work.Parallel;
import imes.work.Progress;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * The shared shops and the best plan's cost, as all fleets grow by the same share and the channels stay.
 * @param busiest the shop that is full first
 * @param sized whether the channels are those that the plan chose
 */
public record FleetGrowth(ShopResult busiest, List<Point> points, boolean sized) {
    private static final double FIRST = -0.2;
    private static final double LAST = 1;

    /** Of the busiest shop. The wait grows as 1 ÷ (1 − load), so the points crowd towards the end. */
    private static final double[] LOADS = {0.4, 0.5, 0.6, 0.7, 0.8, 0.85, 0.9, 0.93, 0.95, 0.97, 0.98};

    private static final double[] STEPS = {FIRST, 0, 0.25, 0.5, LAST};

    public FleetGrowth {
        points = List.copyOf(points);
    }

    /** One size of the fleets. Its cost and spares are NaN where some part has no plan. */
    public record Point(double growth, Map<ShopId, Double> turnarounds, double cost, double spares) {}

    /** Covers every part that is planned with the result's. There must be a shared shop. */
    public static FleetGrowth of(Result result, Progress progress) {
        Scenario scenario =
                new Scenario(result.info(), Replanning.asBuilt(result).all());
        ShopResult busiest = Collections.max(
                new Result(result.info(), result.method(), result.all()).shops(),
                Comparator.comparingDouble(ShopResult::load));
        double load = busiest.load();
        double[] growths = DoubleStream.concat(
                        Arrays.stream(STEPS).filter(step -> step == 0 || load * (1 + step) < 0.8),
                        Arrays.stream(LOADS)
                                .map(each -> Math.floor(200 * (each / load - 1)) / 200)
                                .filter(step -> step >= Math.min(FIRST, 0.8 / load - 1) && step <= LAST))
                .distinct()
                .sorted()
                .toArray();
        return new FleetGrowth(
                busiest,
                Parallel.ALL_PROCESSORS.map(
                        Arrays.stream(growths).boxed().toList(),
                        (growth, part) -> point(
                                growth,
                                Planner.solve(
                                        scenario.map(item -> grown(item, 1 + growth)),
                                        SolverOptions.toCompare(result.method()),
                                        part)),
                        progress),
                result.plans().stream().anyMatch(Plan::paysForChannels));
    }

    /** The growth at which the busiest shop is offered its whole capacity. */
    public double cliff() {
        return 1 / busiest.load() - 1;
    }

    /** A fleet is whole units, so its removals are what grows exactly. */
    private static Item grown(Item item, double factor) {
        return item.with(item.part().map(point -> {
            if (factor == 1 || !point.runs()) {
                return point;
            }
            int units = (int) Range.FLEET.clamp(factor * point.operating());
            return point.withFleet(units, point.operating() * (factor * point.failureRate()) / units);
        }));
    }

    private static Point point(double growth, Result result) {
        Optional<Totals> totals = Totals.ofWhole(result);
        return new Point(
                growth,
                result.shops().stream()
                        .collect(Collectors.toMap(
                                ShopResult::id, ShopResult::turnaround, (a, b) -> a, LinkedHashMap::new)),
                totals.map(Totals::cost).orElse(Double.NaN),
                totals.map(all -> (double) all.spares()).orElse(Double.NaN));
    }
}
