package imes.queueing;

import imes.model.Base;
import imes.model.Item;
import imes.model.OldShopUse;
import imes.model.StockGroup;
import imes.queueing.exact.IsolatedBase;
import imes.queueing.stages.Weights;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The work that one item sends to a shared shop, against the wait there. It takes every other stage as ample, and
 * depot stock as METRIC does; {@link SharedShops} corrects the level.
 */
final class WorkResponse {
    private final Item item;
    private final Optional<String> site;
    private final List<Sender> senders = new ArrayList<>();

    /** A group's merged base, the units that it sends to the shop in one time unit, and the work that they make. */
    private record Sender(Base base, double flow, double work) {}

    WorkResponse(Item item, OldShopUse use) {
        this.item = item;
        site = use.id().base();
        for (StockGroup group : StockGroup.of(item)) {
            double flow = 0;
            for (int member : group.members()) {
                Base base = item.bases().get(member);
                flow += site.isEmpty() ? base.depotFlow() : site.get().equals(base.name()) ? base.shopFlow() : 0;
            }
            if (flow > 0) {
                senders.add(new Sender(group.merged(item), flow, flow * use.repairTime()));
            }
        }
    }

    /** An uncertain rate is taken at the two points of Gauss's rule. */
    double at(double wait) {
        if (!item.isUncertain()) {
            return at(wait, 1);
        }
        double centre = 1 + item.rateSpread() * item.rateSpread();
        double reach = item.rateSpread() * Math.sqrt(centre);
        double high = (1 - centre + reach) / (2 * reach);
        return high * at(wait, centre + reach) + (1 - high) * at(wait, centre - reach);
    }

    private double at(double wait, double factor) {
        double depotWait = site.isEmpty() ? wait : 0;
        double delay = item.depot().spares() > 0 ? shelfDelay(depotWait, factor) : Double.NaN;
        double work = 0;
        for (Sender sender : senders) {
            Base base = sender.base;
            double viaDepot = Double.isNaN(delay)
                    ? base.travelWork() + item.depot().work(base.depotFlow()) + base.depotFlow() * depotWait
                    : base.orderFlow() * (base.timeFromDepot() + delay);
            double away = base.shopWork() + viaDepot + sender.flow * (wait - depotWait);
            work += sender.work * IsolatedBase.availability(base.operating(), base.spares(), factor * away);
        }
        return factor * work;
    }

    /** The mean time that an order waits at the depot's shelf. */
    private double shelfDelay(double wait, double factor) {
        double away = item.depot().work(item.depotFlow()) + item.depotFlow() * wait;
        for (Base base : item.bases()) {
            away += base.inboundWork();
        }
        int spares = item.depot().spares();
        double owed = Weights.poisson(factor * away).expect(count -> Math.max(0, count - spares));
        return owed == 0 ? 0 : owed / (factor * item.orderFlow());
    }
}
