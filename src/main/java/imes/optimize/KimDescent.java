package imes.optimize;

import imes.model.Base;
import imes.model.Item;
import imes.model.Limits;
import imes.queueing.ItemModel;
import imes.queueing.StockModels;
import imes.queueing.model.ServiceCurves;
import imes.result.Caution;
import imes.result.Method;
import imes.result.Plan;
import imes.result.RefusedException;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Steps 1 to 6 of Kim's algorithm: start from the endless-fleet optimum, then remove one spare at a time. */
final class KimDescent {
    private final Item item;
    private final ItemModel model;

    private KimDescent(Item item) {
        this.item = item;
        model = StockModels.of(Method.KIM, item);
    }

    /** Every stock on the way, from step 2's start to step 6's answer. */
    static List<Plan> steps(Item item, Progress progress) {
        if (item.isUncertain()) {
            throw new RefusedException(Caution.General.KIM_NEEDS_CERTAIN_RATES);
        }
        if (item.lends() || item.sharesShop()) {
            throw new RefusedException(new Caution.SharingRefused(Method.KIM));
        }
        KimDescent descent = new KimDescent(item);
        List<Plan> steps = new ArrayList<>();
        for (Optional<Plan> next = Optional.of(descent.start());
                next.isPresent();
                next = descent.steepestStep(next.get())) {
            steps.add(next.get());
            progress.at(steps.size() / (steps.size() + 2.0 * item.bases().size()));
        }
        return steps;
    }

    /** Step 2. The paper takes for granted that a finite fleet is served no worse; where it is, the start is raised. */
    private Plan start() {
        ServiceCurves endless = model.endlessFleet();
        int[] spares = new int[item.bases().size()];
        for (int i = 0; i < spares.length; i++) {
            Base base = item.bases().get(i);
            spares[i] = Optional.ofNullable(
                            BestResponse.of(base, endless.base(i), base.fewestSpares(), base.mostSpares()))
                    .orElseThrow(KimDescent::tooMany)
                    .best();
        }
        Plan plan = measure(spares);
        while (plan.missedTargets() > 0) {
            for (int i = 0; i < spares.length; i++) {
                if (!plan.meetsTarget(i) && ++spares[i] > Limits.SPARES) {
                    throw tooMany();
                }
            }
            plan = measure(spares);
        }
        return plan;
    }

    /** Step 5: the removal that saves most while every fill rate holds, if any saves anything. */
    private Optional<Plan> steepestStep(Plan from) {
        Optional<Plan> best = Optional.empty();
        for (int i = 0; i < from.size(); i++) {
            int[] spares = from.stocked().spares();
            if (--spares[i] >= item.bases().get(i).fewestSpares()) {
                Plan lower = measure(spares);
                if (lower.missedTargets() == 0
                        && lower.cost() < best.orElse(from).cost()) {
                    best = Optional.of(lower);
                }
            }
        }
        return best;
    }

    private Plan measure(int[] spares) {
        return new Plan(item.withSpares(spares), model.measure(spares));
    }

    private static RefusedException tooMany() {
        return new RefusedException(Caution.General.KIM_START_TOO_HIGH);
    }
}
