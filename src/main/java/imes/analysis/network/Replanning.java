package imes.analysis.network;

import imes.model.Item;
import imes.model.Scenario;
import imes.result.ItemResult;
import imes.result.Plan;
import imes.result.Result;
import imes.result.ShopResult;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Shared by the studies that plan a result's items again under a change. */
final class Replanning {
    private Replanning() {}

    /** The inputs with the channels that the plan chose, which a study then leaves as they are. */
    static Scenario asBuilt(Result result) {
        List<ShopResult> shops = new Result(result.info(), result.method(), result.all()).shops();
        return result.stocked().map(item -> {
            Item built = item;
            for (ShopResult shop : shops) {
                built = built.withChannels(shop.id(), shop.channels());
            }
            return built;
        });
    }

    /** Holding, shortage and loans. */
    static double stockCost(Plan plan) {
        return plan.cost() - plan.channelCost();
    }

    /** 0 for an item that has a plan on neither side for a reason of its own, and else NaN unless it has one on both. */
    static double fall(ItemResult before, ItemResult after, ToDoubleFunction<Plan> figure) {
        if (before.plan().isPresent() && after.plan().isPresent()) {
            return figure.applyAsDouble(before.plan().get())
                    - figure.applyAsDouble(after.plan().get());
        }
        return before.plan().isEmpty()
                        && after.plan().isEmpty()
                        && before.overloads().isEmpty()
                ? 0
                : Double.NaN;
    }
}
