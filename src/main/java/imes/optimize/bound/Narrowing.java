package imes.optimize.bound;

import imes.model.Part;
import imes.optimize.solver.Task;
import imes.optimize.solver.WorkLimit;
import imes.queueing.exact.ExactModel;
import imes.queueing.model.Meter;
import imes.queueing.rates.PossibleRate;
import imes.queueing.shops.Shops;
import imes.result.RefusedException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Shows that no plan costs less than a goal, or comes as near to that as its work allows.
 *
 * <p>Each round bounds a box and drops the levels that no plan under the goal has, which makes the next round tighter. Every plan
 * outside the box costs the goal or more, so a bound on the box holds for all plans up to the goal.
 */
final class Narrowing {
    /** A round that keeps this share of the levels has stalled. */
    private static final double STALLED = 0.9;

    /** How often the goal may be brought halfway down to the bound. */
    private static final int CONCESSIONS = 3;

    /** Choosing the rates to average over takes the work of about this many passes at a high rate. */
    private static final int RATES_TRIED = 200;

    private LevelBox box;
    private double goal;
    private double bound;

    private Narrowing(LevelBox box, double goal) {
        this.box = box;
        this.goal = goal;
    }

    /**
     * A lower bound on every plan's cost at the bases, from 0 up to the goal.
     *
     * @param task with the best plan known as its stock, and nothing at the depot. At each rate it has an {@link ExactModel}
     */
    static double toward(double goal, Task task, WorkLimit limit) {
        Meter meter = new Meter();
        StepLimit stepLimit = new StepLimit(limit);
        Function<Part, ExactModel> exact = part -> new ExactModel(part, new Shops(part, task.traffic(), meter), meter);
        try {
            if (task.part().isUncertain() && !stepLimit.covers(RATES_TRIED * passAtAHighRate(task, exact))) {
                return 0;
            }
            Optional<LevelBox> box = LevelBox.under(goal, task, task.model(meter), meter, limit.share(4));
            if (box.isEmpty()) {
                return goal;
            }
            List<PossibleRate<ExactModel>> cases = PossibleRate.of(task.part(), task.stock(), exact);
            limit.spend(meter.take());
            Narrowing narrowing = new Narrowing(box.get(), goal);
            narrowing.run(task, cases, stepLimit);
            return narrowing.bound;
        } catch (RefusedException queueTooLong) {
            return 0;
        }
    }

    /** Choosing the rates to average over cannot be cut short, so its work is estimated beforehand. */
    private static double passAtAHighRate(Task task, Function<Part, ExactModel> exact) {
        int[] plan = task.stock().levels(task.part().root());
        Part busy = task.part().withCertainRates(1 + 2 * task.part().rateSpread());
        return new LevelBox(plan, plan).passWork(exact.apply(busy).coupling(task.stock()));
    }

    /** The flow is cheap and leaves the slices a smaller box. Slices at every rate would take too long. */
    private void run(Task task, List<PossibleRate<ExactModel>> cases, StepLimit stepLimit) {
        if (task.part().isUncertain()) {
            by(new FlowRounds(task, cases, stepLimit), CONCESSIONS);
        } else {
            by(new FlowRounds(task, cases, stepLimit.share(2)), 0);
            by(new SliceRounds(task, cases.get(0).model(), stepLimit), CONCESSIONS);
        }
    }

    private void by(Rounds rounds, int concessions) {
        int left = concessions;
        while (bound < goal) {
            Optional<LeastCosts> costs = next(rounds);
            if (costs.isEmpty()) {
                return;
            }
            bound = Math.max(bound, Math.min(goal, costs.get().bound()));
            if (costs.get().under(goal).levels() > STALLED * box.levels() && !rounds.refine()) {
                if (left-- == 0) {
                    return;
                }
                goal = (bound + goal) / 2;
            }
            box = costs.get().under(goal);
        }
    }

    /** The bound so far stands if a round would have to follow too long a queue. */
    private Optional<LeastCosts> next(Rounds rounds) {
        try {
            return rounds.next(box, goal);
        } catch (RefusedException queueTooLong) {
            return Optional.empty();
        }
    }
}
