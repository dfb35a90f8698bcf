package imes.optimize.bound;

import imes.optimize.solver.Task;
import imes.queueing.exact.DepotCoupling;
import imes.queueing.exact.ExactModel;
import imes.queueing.rates.PossibleRate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Bounds a box by the {@link DepotFlow} at each rate that overloads the depot, and by the box's lower corner at the others.
 *
 * <p>Left alone, each rate would choose other levels. So each is charged for its levels, such that at the corner's congestion all
 * of them face the costs of the average. The charges average to the holding costs and the backorders at the other rates, so the
 * rates' bounds average to a bound on the whole.
 */
record FlowRounds(Task task, List<PossibleRate<ExactModel>> cases, StepLimit stepLimit) implements Rounds {
    private record Weighted(DepotFlow flow, double chance) {}

    @Override
    public Optional<LeastCosts> next(LevelBox box, double goal) {
        if (cases.stream().noneMatch(this::overloads)) {
            return Optional.empty();
        }
        int[] plan = box.nearest(task.stock().levels(box.bases()));
        List<Weighted> all = new ArrayList<>();
        List<Weighted> overloaded = new ArrayList<>();
        for (PossibleRate<ExactModel> rate : cases) {
            DepotCoupling coupling = rate.model().coupling(task.stock().withLevels(plan));
            if (!stepLimit.take(box.passWork(coupling))) {
                return Optional.empty();
            }
            Weighted weighted = new Weighted(new DepotFlow(task, rate.model().part(), coupling, box), rate.chance());
            all.add(weighted);
            if (overloads(rate)) {
                overloaded.add(weighted);
            }
        }
        double[][] average =
                box.table((base, above) -> task.objective().at(base).cost(box.low(base) + above, 0)
                        + all.stream()
                                .mapToDouble(rate -> rate.chance * rate.flow.atCorner(base, above))
                                .sum());
        return joined(overloaded, average, box);
    }

    private Optional<LeastCosts> joined(List<Weighted> rates, double[][] average, LevelBox box) {
        double chance = rates.stream().mapToDouble(Weighted::chance).sum();
        LeastCosts sum = new LeastCosts(box, box.table((base, above) -> 0));
        for (int i = 0; i < rates.size(); i++) {
            DepotFlow flow = rates.get(i).flow;
            Optional<LeastCosts> own = flow.leastCosts(
                    box.table((base, above) -> average[base][above] / chance - flow.atCorner(base, above)),
                    stepLimit.share(rates.size() - i));
            if (own.isEmpty()) {
                return own;
            }
            sum = sum.plus(rates.get(i).chance, own.get());
        }
        return Optional.of(sum);
    }

    private boolean overloads(PossibleRate<ExactModel> rate) {
        return rate.model().part().load(task.part().root(), task.stock()) > 1;
    }
}
