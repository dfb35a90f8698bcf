package imes.queueing.exact;

import imes.model.Base;
import imes.model.Depot;
import imes.model.Item;
import imes.model.Shop;
import imes.model.ShopTraffic;
import imes.queueing.shops.SharedCongestion;
import imes.queueing.stages.Congestion;
import imes.queueing.stages.Pipeline;
import java.util.Optional;
import java.util.OptionalInt;

/** The stages that an item's removals pass through, as the product form weighs them. */
public final class Routes {
    private final Item item;
    private final boolean stocked;
    private final boolean coupled;
    private final boolean repairs;

    public Routes(Item item) {
        this.item = item;
        stocked = item.depot().spares() > 0;
        repairs = item.depotFlow() > 0;
        coupled = stocked
                ? item.bases().stream().anyMatch(base -> orderWork(base) > 0)
                : repairs && item.depot().channels().isPresent();
    }

    boolean stocked() {
        return stocked;
    }

    /** Whether the bases meet at the depot, in its queue or at its shelf. */
    boolean coupled() {
        return coupled;
    }

    /** A base's weight at the depot; 0 where the bases do not meet there. */
    public double depotWork(Base base) {
        return coupled ? orderWork(base) : 0;
    }

    /** A depot with stock counts the way there in its own pipeline. One where nothing waits is just more travel. */
    public double travelWork(Base base) {
        return (stocked ? base.orderFlow() * base.timeFromDepot() : base.travelWork())
                + (coupled ? 0 : orderWork(base));
    }

    public static Pipeline shop(Base base, OptionalInt channels) {
        double work = base.shopWork();
        return Pipeline.shop(
                work,
                congestion(channels, base.shop(), work, 1 / base.repairRate().orElse(1)));
    }

    Congestion depotShop() {
        Depot depot = item.depot();
        return congestion(
                depot.channels(),
                depot.shop(),
                depot.work(item.depotFlow()),
                1 / depot.repairRate().orElse(1));
    }

    /**
     * With no stock only a base's repairs queue at the depot. A depot with stock owes repaired and new units alike, so
     * the weight follows all its orders; the time only sets a scale, which the congestion divides out.
     */
    private double orderWork(Base base) {
        if (!stocked) {
            return item.depot().work(base.depotFlow());
        }
        return repairs
                ? item.depot().work(base.orderFlow())
                : base.orderFlow() * base.scrap().leadTime();
    }

    /** A shop that one item offers {@code work} of this mean repair time. Exact unless other items send work there too. */
    private static Congestion congestion(OptionalInt channels, Optional<Shop> shop, double work, double repairTime) {
        Optional<ShopTraffic> traffic = shop.flatMap(Shop::shared).filter(met -> work > 0);
        return traffic.isPresent()
                ? new SharedCongestion(channels.orElseThrow(), traffic.get(), work, repairTime)
                : new Congestion.OwnChannels(channels.orElse(Integer.MAX_VALUE));
    }
}
