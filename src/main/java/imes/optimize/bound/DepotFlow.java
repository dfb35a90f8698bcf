package imes.optimize.bound;

import imes.model.Part;
import imes.optimize.solver.Task;
import imes.queueing.exact.DepotCoupling;
import imes.queueing.exact.Routes;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** Bounds a box at one rate by the most that the depot can repair. It is tight where the depot is never idle. */
final class DepotFlow {
    /** How often the range with the lowest bound is halved. */
    private static final int SPLITS = 16;

    private final Task task;
    private final LevelBox box;
    private final int benches;
    private final List<BaseFlow> bases;

    /** {@code part} and {@code coupling} are at that rate. */
    DepotFlow(Task task, Part part, DepotCoupling coupling, LevelBox box) {
        this.task = task;
        this.box = box;
        benches = task.stock().channels(part.root()).orElse(Integer.MAX_VALUE);
        Routes routes = Routes.of(part, task.stock());
        double[][] corner = coupling.congestion(box.lowest());
        bases = IntStream.range(0, box.bases())
                .mapToObj(i -> new BaseFlow(
                        box, i, part.point(i).operating(), routes.depotWork(part.point(i)), coupling, corner[i]))
                .toList();
    }

    List<BaseFlow> bases() {
        return bases;
    }

    int benches() {
        return benches;
    }

    double shortageCost(int base) {
        return task.objective().at(base).shortageCost();
    }

    /** The mean over the positions of all the fleets. */
    double usualShortageCost() {
        return costIfGrounded() / bases.stream().mapToDouble(BaseFlow::fleet).sum();
    }

    /** What the units that one bench keeps running are worth, on average. */
    double usualBenchPrice() {
        return costIfGrounded() / bases.stream().mapToDouble(BaseFlow::work).sum();
    }

    private double costIfGrounded() {
        return IntStream.range(0, box.bases())
                .mapToDouble(base -> shortageCost(base) * bases.get(base).fleet())
                .sum();
    }

    /** The cost of a base's backorders with the others at the box's lower corner. */
    double atCorner(int base, int above) {
        return shortageCost(base) * bases.get(base).leastBackorders(above);
    }

    /** In backorders and {@code charges} for the levels. Empty if the work does not allow it. */
    Optional<LeastCosts> leastCosts(double[][] charges, StepLimit stepLimit) {
        if (!stepLimit.take(work(1))) {
            return Optional.empty();
        }
        double highest = (bases.stream().mapToDouble(BaseFlow::mostUnits).sum() + 1) / benches;
        PriorityQueue<StretchRange> ranges = new PriorityQueue<>(Comparator.comparingDouble(StretchRange::bound));
        ranges.add(new StretchRange(this, charges, 1, Math.max(1, highest)));
        for (int splits = 0; splits < SPLITS; splits++) {
            StretchRange lowest = ranges.element();
            double middle = Math.sqrt(lowest.low() * lowest.high());
            if (!stepLimit.take(work(lowest.low()) + work(middle))) {
                break;
            }
            ranges.remove();
            ranges.add(new StretchRange(this, charges, lowest.low(), middle));
            ranges.add(new StretchRange(this, charges, middle, lowest.high()));
        }
        double[][] least = box.table((base, above) -> Double.POSITIVE_INFINITY);
        ranges.forEach(range -> range.lower(least));
        return Optional.of(new LeastCosts(box, least));
    }

    private double work(double low) {
        return bases.stream().mapToDouble(base -> base.workWithin(low)).sum()
                + (double) StretchRange.WORK_FOR_A_LEVEL * box.levels();
    }
}
