package imes.analysis.network;

import imes.analysis.ClassShift;
import imes.analysis.Comparison;
import imes.analysis.Replanning;
import imes.model.ShopId;
import imes.result.Plan;
import imes.result.ShopResult;
import java.util.List;
import java.util.Optional;

/** What one more channel at a shared shop, or faster repairs there, would save once all its parts are planned anew. */
public record ShopUpgrade(ShopResult shop, Saving oneMore, Saving faster) {
    /** The share of every repair's time that a faster shop saves. */
    public static final double FASTER = 0.1;

    /**
     * The fall in each figure, over all the parts. They are NaN where either side lacks a plan.
     *
     * @param cost of holding, shortage and loans, before the upgrade's own cost
     * @param stockValue the price of the spares that are no longer needed
     * @param turnaround in the shop afterwards
     */
    public record Saving(double cost, double spares, double stockValue, double turnaround, ClassShift classes) {}

    /** The two changes to a shop: one more channel, and then faster repairs. */
    static List<Replanning.Change> changes(ShopResult shop) {
        String user = shop.parts().get(0).result().item().name();
        Optional<ShopId> id = Optional.of(shop.id());
        return List.of(
                new Replanning.Change(user, item -> item.withChannels(shop.id(), shop.channels() + 1)),
                new Replanning.Change(
                        user,
                        item -> item.with(item.part()
                                .map(point -> point.shop().equals(id) ? point.withRepairTimes(1 - FASTER) : point))));
    }

    static ShopUpgrade of(ShopResult shop, Comparison oneMore, Comparison faster) {
        return new ShopUpgrade(shop, saving(shop.id(), oneMore), saving(shop.id(), faster));
    }

    private static Saving saving(ShopId id, Comparison change) {
        return new Saving(
                change.fall(Plan::cost),
                change.fall(plan -> plan.stock().total()),
                change.fall(
                        plan -> plan.stock().total() * plan.part().unitPrice().orElse(Double.NaN)),
                change.after().shops().stream()
                        .filter(shop -> shop.id().equals(id))
                        .findFirst()
                        .orElseThrow()
                        .turnaround(),
                change.classShift());
    }
}
