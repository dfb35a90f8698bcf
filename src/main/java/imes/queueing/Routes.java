package imes.queueing;

import imes.model.Base;
import imes.model.Depot;
import imes.model.Item;
import java.util.OptionalInt;

/** The stages that an item's removals pass through, as the product form weighs them. */
final class Routes {
    private final Item item;
    private final boolean stocked;
    private final boolean coupled;
    private final boolean repairs;

    Routes(Item item) {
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
    double depotWork(Base base) {
        return coupled ? orderWork(base) : 0;
    }

    /** A depot with stock counts the way there in its own pipeline. One where nothing waits is just more travel. */
    double travelWork(Base base) {
        return (stocked ? base.orderFlow() * base.timeFromDepot() : base.travelWork())
                + (coupled ? 0 : orderWork(base));
    }

    static Pipeline shop(Base base, OptionalInt channels) {
        double work = base.shopWork();
        return Pipeline.shop(
                work,
                Congestion.of(channels, base.shop(), work, 1 / base.repairRate().orElse(1)));
    }

    Congestion depotShop() {
        Depot depot = item.depot();
        return Congestion.of(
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
}
