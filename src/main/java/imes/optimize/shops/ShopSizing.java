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
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;

/** Chooses the channels of the shared shops that have a price, by planning their parts again at each trial, from the best plan so far. */
public record ShopSizing(ShopSolver asBuilt) implements Solver {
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
        List<ChannelDescent.Range> ranges = work.entrySet().stream()
                .map(shop -> ChannelDescent.Range.forWork(
                        shop.getValue(), 1 + shop.getValue().intValue(), requireNonNull(today.get(shop.getKey()))))
                .toList();
        int[] asToday = ranges.stream().mapToInt(ChannelDescent.Range::today).toArray();
        ChannelDescent.Trial<ShopRounds.Outcome> trial = (channels, best, left) -> {
            progress.at(trials.get() / (trials.getAndIncrement() + 2.0 * shops.size()));
            // Today's channels are planned just as they are without sizing, so that sizing never costs more.
            return asBuilt.solve(
                    tasks.stream().map(task -> sized(task, shops, channels)).toList(),
                    Arrays.equals(channels, asToday) ? Optional.empty() : best,
                    left);
        };
        return ChannelDescent.search(ranges, trial, outcome -> score(outcome.results()), limit)
                .results();
    }

    private static ChannelDescent.Score score(List<ItemResult> results) {
        return new ChannelDescent.Score(
                results.stream().filter(result -> result.plan().isEmpty()).count(),
                results.stream()
                        .flatMap(result -> result.inClass().stream())
                        .filter(ClassResult::missesTarget)
                        .distinct()
                        .count(),
                JointMeasure.cost(results));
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
