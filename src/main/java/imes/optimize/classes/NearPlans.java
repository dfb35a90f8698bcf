package imes.optimize.classes;

import imes.optimize.network.NearStocks;
import imes.optimize.part.KeptModels;
import imes.optimize.solver.Task;
import imes.optimize.solver.WorkLimit;
import imes.queueing.model.Meter;
import imes.queueing.model.StockModel;
import imes.queueing.network.FamilyPlans;
import imes.result.Plan;
import java.util.List;

/** The plans near one family's that might serve in its place, each measured. */
record NearPlans(ClassParts parts, double price, double slack, WorkLimit limit) {
    /** Searching a network is slow, and a class with more points than this leaves little for exchanges to gain. */
    private static final int MOST_NETWORK_POINTS = 200;

    /** {@code cheaper} is its plan at a lower price, which may hold other stock upstream. */
    List<List<Plan>> around(int family, ClassParts.Choice own, ClassParts.Choice cheaper, KeptModels.Metered kept) {
        Task first = parts.families().get(family).get(0);
        if (parts.hasFreeSpares(family)) {
            return List.of();
        }
        Meter meter = kept.meter();
        List<List<Plan>> near = first.part().isNetworked()
                ? inNetwork(family, own, cheaper, meter)
                : byItself(first, own.plans().get(0), kept);
        limit.spend(meter.take());
        return near;
    }

    /** The search's model will do only in a shared shop, where the plan that is chosen is measured afresh afterwards. */
    private List<List<Plan>> byItself(Task task, Plan plan, KeptModels.Metered kept) {
        StockModel model = task.traffic().isShared()
                ? kept.model().accurateAt(plan.stock())
                : task.with(plan.stock()).model(kept.meter());
        // A rough mean over rates depends on the stock that it was refined for, and the plan must be as it is measured
        // alone.
        boolean rough = task.part().isUncertain()
                && !task.traffic().isShared()
                && (task.part().lends() || task.part().isLumpy());
        return Exchanges.near(task, parts.coverage(), plan, price, slack, model).stream()
                .map(near -> rough ? task.plan(kept.unrefined().accurateAt(near.stock()), near.stock()) : near)
                .filter(near -> !rough || near.satisfies(task.objective()))
                .map(List::of)
                .toList();
    }

    private List<List<Plan>> inNetwork(int family, ClassParts.Choice own, ClassParts.Choice cheaper, Meter meter) {
        int points = parts.families().stream()
                .flatMap(List::stream)
                .mapToInt(task -> task.part().size())
                .sum();
        if (points > MOST_NETWORK_POINTS) {
            return List.of();
        }
        FamilyPlans measure = new FamilyPlans(own.results().get(0).method(), own.plans(), meter);
        return NearStocks.of(parts.priced(family, price), List.of(own.stocks(), cheaper.stocks()), slack, meter::add)
                .stream()
                .map(measure::with)
                .toList();
    }
}
