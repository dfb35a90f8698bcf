package imes.optimize.bound;

import imes.optimize.solver.Task;
import imes.queueing.exact.DepotCoupling;
import imes.queueing.exact.ExactModel;
import java.util.Optional;

/** Cuts each box into as many {@link Slices} as the work allows. The part's rates are certain. */
final class SliceRounds implements Rounds {
    private static final int FEWEST_STEPS = 100;
    private static final int STEPS_FOR_A_BASE = 10;

    /** How often the steps may be doubled. */
    private static final int REFINEMENTS = 2;

    /** Twice the steps take about this many times the work. */
    private static final int FINER = 3;

    private final Task task;
    private final ExactModel model;
    private final Allowance allowance;
    private int refinements;
    private double lastWork;

    SliceRounds(Task task, ExactModel model, Allowance allowance) {
        this.task = task;
        this.model = model;
        this.allowance = allowance;
    }

    @Override
    public Optional<LeastCosts> next(LevelBox box, double goal) {
        DepotCoupling coupling = model.coupling(task.stock().withLevels(box.highest()));
        int[] plan = task.stock().levels(box.bases());
        for (int steps = Math.max(FEWEST_STEPS, STEPS_FOR_A_BASE * box.bases()) << refinements;
                steps >= box.bases() && allowance.take(box.passWork(coupling));
                steps /= 2) {
            Loads loads = Loads.of(box, coupling, task.objective(), plan, steps);
            lastWork = Slices.work(loads, coupling);
            if (allowance.take(lastWork)) {
                return Optional.of(new Slices(loads, coupling, task.objective(), goal).leastCosts());
            }
        }
        return Optional.empty();
    }

    @Override
    public boolean refine() {
        boolean finer = refinements < REFINEMENTS && allowance.covers(FINER * lastWork);
        refinements += finer ? 1 : 0;
        return finer;
    }
}
