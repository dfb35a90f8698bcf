package imes.optimize.shops;

import static java.util.Objects.requireNonNull;

import imes.model.ShopId;
import imes.model.ShopUse;
import imes.model.Stock;
import imes.optimize.solver.ChannelDescent;
import imes.optimize.solver.Solver;
import imes.optimize.solver.Task;
import imes.optimize.solver.WorkLimit;
import imes.result.ClassResult;
import imes.result.ItemResult;
import imes.result.Method;
import imes.work.Progress;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;

/** Chooses the channels of the shared shops that have a price, by planning all their parts at each trial. */
public record ShopSizing(Solver asBuilt) implements Solver {
    @Override
    public List<ItemResult> solve(List<Task> tasks, WorkLimit limit, Progress progress) {
        Map<ShopId, Double> work = new LinkedHashMap<>();
        Map<ShopId, OptionalInt> today = new HashMap<>();
        for (Task task : tasks) {
            for (ShopUse use : sizedShops(task)) {
                work.merge(use.id(), use.work(), Double::sum);
                today.put(use.id(), task.stock().channels(use.point()));
            }
        }
        if (work.isEmpty()) {
            return asBuilt.solve(tasks, limit, progress);
        }
        List<ShopId> shops = List.copyOf(work.keySet());
        AtomicInteger trials = new AtomicInteger();
        return ChannelDescent.search(
                work.entrySet().stream()
                        .map(shop -> ChannelDescent.Range.forWork(
                                shop.getValue(),
                                1 + shop.getValue().intValue(),
                                requireNonNull(today.get(shop.getKey()))))
                        .toList(),
                (channels, left) -> {
                    progress.at(trials.get() / (trials.getAndIncrement() + 2.0 * shops.size()));
                    return asBuilt.solve(
                            tasks.stream()
                                    .map(task -> sized(task, shops, channels))
                                    .toList(),
                            left,
                            Progress.NONE);
                },
                results -> new ChannelDescent.Score(
                        results.stream()
                                .filter(result -> result.plan().isEmpty())
                                .count(),
                        results.stream()
                                .flatMap(result -> result.inClass().stream())
                                .filter(ClassResult::missesTarget)
                                .distinct()
                                .count(),
                        JointMeasure.cost(results)),
                limit);
    }

    /** The part's shared shops whose channels are to be chosen. */
    static List<ShopUse> sizedShops(Task task) {
        if (!task.options().sizeChannels() || task.method() != Method.EXACT) {
            return List.of();
        }
        return task.part().shopUses().stream()
                .filter(use -> task.item().channelCost(use.point()).isPresent())
                .toList();
    }

    private static Task sized(Task task, List<ShopId> shops, int[] channels) {
        Stock stock = task.stock();
        for (ShopUse use : sizedShops(task)) {
            stock = stock.withChannels(use.point(), OptionalInt.of(channels[shops.indexOf(use.id())]));
        }
        return task.with(stock);
    }
}
