package imes.optimize.reach;

import imes.model.Part;
import imes.model.Stock;
import imes.model.StockPoint;
import imes.model.TargetMeasure;
import imes.optimize.solver.Task;
import imes.queueing.stages.Saturation;
import imes.result.Caution;
import imes.result.ShopLoad;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** How far the shops let a class's fill rate go. */
public record ClassReach(List<Task> tasks, Coverage coverage) {
    public boolean isOverloaded() {
        return tasks.stream()
                .anyMatch(task -> lost(task) > 0
                        || (task.part().isLumpy() && task.busiestShop().load() >= 1)
                        || (task.part().isUncertain() && task.busiestShop().load() > 0));
    }

    /** No stock gives the class more. */
    public double ceiling() {
        return 1 - tasks.stream().mapToDouble(this::lost).sum() / coverage.demand(tasks);
    }

    public Caution.ClassOutOfReach caution(String name, double ceiling, boolean proven) {
        Task worst = Collections.max(
                tasks,
                Comparator.comparingDouble(this::lost)
                        .thenComparingDouble(task -> task.busiestShop().load()));
        ShopLoad shop = worst.busiestShop();
        int point = worst.part().indexOf(shop.site()).orElseThrow();
        double likelyWork = worst.part().work(point) * (1 + 3 * worst.part().rateSpread());
        int channels = 1 + (int) Math.max(worst.stock().channels(point).orElse(0), likelyWork);
        return new Caution.ClassOutOfReach(name, ceiling, proven, worst.part().name(), shop, channels);
    }

    /**
     * The demand that no stock meets. A base meets at most the share of its removals that come back, so the depot's channels
     * are given to the bases that need least of them for each removal.
     */
    private double lost(Task task) {
        Part part = task.part();
        if (!task.method().exact()
                || part.isUncertain()
                || part.bases().stream().anyMatch(base -> Saturation.boundingFleet(base) == 0)) {
            return 0;
        }
        Stock stock = task.withChosenShopsAmple().stock();
        double capacity = stock.channels(part.root()).orElse(Integer.MAX_VALUE);
        List<Integer> bases = IntStream.range(0, part.root())
                .filter(i -> coverage.demand(task, i) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        i -> part.flow(i, part.root()) / part.point(i).demand()))
                .toList();
        double left = capacity;
        double lost = 0;
        for (int i : bases) {
            StockPoint base = part.point(i);
            double work = part.depot().work(part.flow(i, part.root()));
            double ownLoad = base.work(part.flow(i, i)) / stock.channels(i).orElse(Integer.MAX_VALUE);
            double load = Math.max(1, Math.max(ownLoad, work / capacity));
            double met = Math.min(
                    Saturation.ceiling(TargetMeasure.REMOVALS, Saturation.boundingFleet(base), load),
                    work == 0 ? 1 : left / work);
            left -= met * work;
            lost += base.demand() * (1 - met);
        }
        return lost;
    }
}
