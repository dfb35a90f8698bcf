package imes.optimize.part;

import imes.model.Bounds;
import imes.model.Limits;
import imes.model.Objective;
import imes.model.Stock;
import imes.optimize.box.BestResponse;
import imes.optimize.solver.Task;
import imes.queueing.classic.KimModel;
import imes.queueing.model.ServiceCurves;
import imes.result.Caution;
import imes.result.Plan;
import imes.result.RefusedException;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Steps 1 to 6 of Kim's algorithm: start from the endless-fleet optimum, then remove one spare at a time. */
record KimDescent(Task task, KimModel model) {
    /** Every stock on the way, from step 2's start to step 6's answer. */
    static List<Plan> steps(Task task, Progress progress) {
        KimDescent descent = new KimDescent(task, new KimModel(task.part(), task.traffic()));
        List<Plan> steps = new ArrayList<>();
        for (Optional<Plan> next = Optional.of(descent.start());
                next.isPresent();
                next = descent.steepestStep(next.get())) {
            steps.add(next.get());
            progress.at(steps.size() / (steps.size() + 2.0 * task.part().root()));
        }
        return steps;
    }

    /** Step 2. The paper takes for granted that a finite fleet is served no worse; where it is, the start is raised. */
    private Plan start() {
        Stock lowest = task.lowest();
        ServiceCurves endless = model.endlessFleet(lowest);
        int[] spares = new int[task.part().root()];
        for (int i = 0; i < spares.length; i++) {
            Bounds levels = task.levels(i);
            spares[i] = Optional.ofNullable(
                            BestResponse.of(task.objective().at(i), endless.base(i), levels.min(), levels.max()))
                    .orElseThrow(KimDescent::tooMany)
                    .best();
        }
        Plan plan = task.plan(model, lowest.withLevels(spares));
        while (!plan.satisfies(task.objective())) {
            for (int i = 0; i < spares.length; i++) {
                if (!plan.service().get(i).satisfies(task.objective().at(i)) && ++spares[i] > Limits.SPARES) {
                    throw tooMany();
                }
            }
            plan = task.plan(model, lowest.withLevels(spares));
        }
        return plan;
    }

    /** Step 5: the removal that saves most while every fill rate holds, if any saves anything. */
    private Optional<Plan> steepestStep(Plan from) {
        Objective objective = task.objective();
        Optional<Plan> best = Optional.empty();
        for (int i = 0; i < from.size(); i++) {
            if (task.levels(i).allows(from.spares(i) - 1)) {
                Plan lower = task.plan(model, from.stock().withLevel(i, from.spares(i) - 1));
                if (lower.satisfies(objective)
                        && lower.cost(objective) < best.orElse(from).cost(objective)) {
                    best = Optional.of(lower);
                }
            }
        }
        return best;
    }

    private static RefusedException tooMany() {
        return new RefusedException(Caution.General.KIM_START_TOO_HIGH);
    }
}
