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
    private final StepLimit stepLimit;
    private int refinements;
    private double lastWork;

    SliceRounds(Task task, ExactModel model, StepLimit stepLimit) {
        this.task = task;
        this.model = model;
        this.stepLimit = stepLimit;
    }

    @Override
    public Optional<LeastCosts> next(LevelBox box, double goal) {
        DepotCoupling coupling = model.coupling(task.stock().withLevels(box.highest()));
        int[] plan = task.stock().levels(box.bases());
        for (int steps = Math.max(FEWEST_STEPS, STEPS_FOR_A_BASE * box.bases()) << refinements;
                steps >= box.bases() && stepLimit.take(box.passWork(coupling));
                steps /= 2) {
            Loads loads = Loads.of(box, coupling, task.objective(), plan, steps);
            lastWork = Slices.work(loads, coupling);
            if (stepLimit.take(lastWork)) {
                return Optional.of(new Slices(loads, coupling, task.objective(), goal).leastCosts());
            }
        }
        return Optional.empty();
    }

    @Override
    public boolean refine() {
        boolean finer = refinements < REFINEMENTS && stepLimit.covers(FINER * lastWork);
        refinements += finer ? 1 : 0;
        return finer;
    }
}
