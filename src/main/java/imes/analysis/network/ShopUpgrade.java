package imes.analysis.network;

import static java.util.Objects.requireNonNull;

import imes.model.Item;
import imes.model.Problem;
import imes.model.Scenario;
import imes.model.ShopId;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.ItemResult;
import imes.result.Plan;
import imes.result.Result;
import imes.result.ShopResult;
import imes.work.Parallel;
import imes.work.Progress;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** What one more channel at a shared shop, or faster repairs there, would save once all its parts are planned anew. */
public record ShopUpgrade(ShopResult shop, Saving oneMore, Saving faster) {
    /** The share of every repair's time that a faster shop saves. */
    public static final double FASTER = 0.1;

    /**
     * The fall in each figure, over all the parts. They are NaN where either side lacks a plan.
     *
     * @param cost of holding, shortage and loans, before the upgrade's own cost
     * @param stockValue the price of the spares that are no longer needed
     * @param turnaround in the shop afterwards
     */
    public record Saving(double cost, double spares, double stockValue, double turnaround) {}

    /** The greatest saving from one more channel comes first. */
    public static List<ShopUpgrade> of(Result result, Progress progress) {
        List<ShopResult> shops = result.shops();
        Map<String, ItemResult> planned = result.all().stream()
                .collect(Collectors.toMap(item -> item.item().name(), item -> item));
        Map<ShopId, List<Item>> problems = new HashMap<>();
        for (Problem problem : Problem.of(Replanning.asBuilt(result).all())) {
            problem.items()
                    .forEach(item -> item.part().shopUses().forEach(use -> problems.put(use.id(), problem.items())));
        }
        return Parallel.ALL_PROCESSORS
                .map(
                        shops,
                        (shop, part) -> {
                            Scenario joined = new Scenario(result.info(), requireNonNull(problems.get(shop.id())));
                            Function<UnaryOperator<Item>, Saving> saving = change -> saving(
                                    shop.id(),
                                    planned,
                                    Planner.solve(
                                            joined.map(change), SolverOptions.of(result.method()), Progress.NONE));
                            return new ShopUpgrade(
                                    shop,
                                    saving.apply(item -> item.withChannels(shop.id(), shop.channels() + 1)),
                                    saving.apply(item -> item.with(item.part()
                                            .map(point -> point.shop().equals(Optional.of(shop.id()))
                                                    ? point.withRepairTimes(1 - FASTER)
                                                    : point))));
                        },
                        progress)
                .stream()
                .sorted(Comparator.comparingDouble(upgrade ->
                        Double.isNaN(upgrade.oneMore.cost) ? Double.NEGATIVE_INFINITY : -upgrade.oneMore.cost))
                .toList();
    }

    private static Saving saving(ShopId id, Map<String, ItemResult> before, Result after) {
        ToDoubleFunction<ToDoubleFunction<Plan>> fall = figure -> after.items().stream()
                .mapToDouble(item ->
                        Replanning.fall(requireNonNull(before.get(item.item().name())), item, figure))
                .sum();
        return new Saving(
                fall.applyAsDouble(Replanning::stockCost),
                fall.applyAsDouble(plan -> plan.stock().total()),
                fall.applyAsDouble(
                        plan -> plan.stock().total() * plan.part().unitPrice().orElse(Double.NaN)),
                after.shops().stream()
                        .filter(shop -> shop.id().equals(id))
                        .findFirst()
                        .orElseThrow()
                        .turnaround());
    }
}
