package imes.optimize.bound;

import imes.optimize.solver.Task;
import imes.optimize.solver.WorkLimit;
import imes.queueing.exact.DepotCoupling;
import imes.queueing.exact.ExactModel;
import imes.queueing.model.Meter;
import imes.result.RefusedException;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Shows that no plan costs less than a goal, or comes as near to that as its work allows.
 *
 * <p>The search prices each base as if all the others held their lowest stock. Within one of the box's {@link Slices} they cannot
 * all be low. Each round bounds the slices and drops the levels that no plan under the goal has, which makes the next round tighter.
 */
final class SliceBound {
    private static final int FEWEST_STEPS = 100;
    private static final int STEPS_FOR_A_BASE = 10;

    /** A round that keeps this share of the levels has stalled. */
    private static final double STALLED = 0.9;

    /** The first stalls double the steps, if the work allows. Any other lowers the goal. */
    private static final int REFINEMENTS = 2;

    /** Twice the steps take about this many times the work. */
    private static final int FINER = 3;

    private static final int MOST_STALLS = 6;

    /** No round may take more than one in so many of the work that is left, since the later ones gain most. */
    private static final int ROUNDS_AHEAD = 2;

    private final Task task;
    private final ExactModel model;
    private final WorkLimit limit;
    private double bound;

    private SliceBound(Task task, ExactModel model, WorkLimit limit) {
        this.task = task;
        this.model = model;
        this.limit = limit;
    }

    /**
     * A lower bound on every plan's cost at the bases, from 0 up to the goal.
     *
     * @param task with the best plan known as its stock, and nothing at the depot
     * @param meter that of the model
     */
    static double toward(double goal, Task task, ExactModel model, Meter meter, WorkLimit limit) {
        SliceBound search = new SliceBound(task, model, limit);
        try {
            Optional<LevelBox> box = LevelBox.under(goal, task, model, meter, limit.share(4));
            if (box.isEmpty()) {
                return goal;
            }
            search.narrow(box.get(), goal);
            return search.bound;
        } catch (RefusedException queueTooLong) {
            return search.bound;
        }
    }

    /** Every plan outside the box costs the goal or more, so a bound on the box holds for all up to the goal. */
    private void narrow(LevelBox start, double firstGoal) {
        LevelBox box = start;
        double goal = firstGoal;
        int steps = Math.max(FEWEST_STEPS, STEPS_FOR_A_BASE * box.bases());
        for (int stalls = 0; stalls < MOST_STALLS; ) {
            long before = left();
            Optional<Slices> slices = slices(box, steps, goal);
            if (slices.isEmpty()) {
                return;
            }
            bound = Math.max(bound, slices.get().bound());
            if (bound >= goal) {
                return;
            }
            if (slices.get().under(goal).levels() > STALLED * box.levels()) {
                if (++stalls <= REFINEMENTS && FINER * ROUNDS_AHEAD * (before - left()) < left()) {
                    steps *= 2;
                } else {
                    goal = (bound + goal) / 2;
                }
            }
            box = slices.get().under(goal);
        }
    }

    /** With as many of the steps as the work allows. Empty if that is less than one for each base. */
    private Optional<Slices> slices(LevelBox box, int mostSteps, double goal) {
        DepotCoupling coupling = model.coupling(task.stock().withLevels(box.highest()));
        int[] plan = task.stock().levels(box.bases());
        for (int steps = mostSteps; steps >= box.bases() && affords(loadsWork(box, coupling)); steps /= 2) {
            Loads loads = Loads.of(box, coupling, plan, steps);
            if (affords(Slices.work(loads, coupling))) {
                return Optional.of(new Slices(loads, coupling, task.objective(), goal));
            }
        }
        return Optional.empty();
    }

    /** A pass over the bases, and a distribution for each level. */
    private static double loadsWork(LevelBox box, DepotCoupling coupling) {
        int total = coupling.depot().length;
        return IntStream.range(0, box.bases())
                .mapToDouble(base -> (coupling.owedTo(base) + 1) * (3.0 * total + 20.0 * box.width(base)))
                .sum();
    }

    /** Spends the work if so. */
    private boolean affords(double work) {
        if (work * ROUNDS_AHEAD > left()) {
            return false;
        }
        limit.spend((long) work);
        return true;
    }

    private long left() {
        return limit.allowed() - limit.spent();
    }
}
