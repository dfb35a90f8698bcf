package imes.queueing;

import imes.model.Part;
import imes.model.ShopUse;
import imes.model.Stock;
import imes.model.StockGroup;
import imes.model.StockPoint;
import imes.queueing.batches.FleetBatch;
import imes.queueing.exact.IsolatedBase;
import imes.queueing.shops.ShopResponse;
import imes.queueing.stages.Weights;
import java.util.ArrayList;
import java.util.List;

/**
 * The work that one part sends to a shared shop, against the wait there. It takes every other stage as ample, and
 * depot stock as METRIC does; {@link SharedShops} corrects the level.
 */
final class WorkResponse implements ShopResponse {
    private final Part part;
    private final Stock stock;
    private final StockPoint shop;
    private final List<Sender> senders = new ArrayList<>();

    /** A group's merged base, its spares, the units that it sends to the shop in one time unit, and the work that they make. */
    private record Sender(StockPoint base, int spares, double flow, double work) {}

    WorkResponse(Part part, Stock stock, ShopUse use) {
        this.part = part;
        this.stock = stock;
        shop = part.point(use.point());
        for (StockGroup group : StockGroup.of(part)) {
            double flow = 0;
            for (int member : group.members()) {
                flow += part.flow(member, use.point());
            }
            if (flow > 0) {
                senders.add(new Sender(group.merged(part), group.total(stock), flow, flow * use.repairTime()));
            }
        }
    }

    @Override
    public double rateSpread() {
        return part.rateSpread();
    }

    @Override
    public double varianceRatio() {
        return part.isLumpy()
                ? FleetBatch.varianceRatioAt(
                        part, stock, part.indexOf(shop.site()).orElseThrow())
                : 1;
    }

    @Override
    public double at(double wait, double factor) {
        double depotWait = shop.site().isDepot() ? wait : 0;
        double delay = part.depotLevel(stock) > 0 ? shelfDelay(depotWait, factor) : Double.NaN;
        double work = 0;
        for (Sender sender : senders) {
            StockPoint base = sender.base;
            double viaDepot = Double.isNaN(delay)
                    ? base.travelWork() + part.depot().work(base.upstreamFlow()) + base.upstreamFlow() * depotWait
                    : base.orderFlow() * (base.timeFromSupplier() + delay);
            double away = base.shopWork() + viaDepot + sender.flow * (wait - depotWait);
            work += sender.work * IsolatedBase.availability(base.operating(), sender.spares, factor * away);
        }
        return factor * work;
    }

    /** The mean time that an order waits at the depot's shelf. */
    private double shelfDelay(double wait, double factor) {
        double away = part.work(part.root()) + part.sum(StockPoint::upstreamFlow) * wait;
        for (StockPoint base : part.bases()) {
            away += base.inboundWork();
        }
        int spares = part.depotLevel(stock);
        double owed = Weights.poisson(factor * away).expect(count -> Math.max(0, count - spares));
        return owed == 0 ? 0 : owed / (factor * part.sum(StockPoint::orderFlow));
    }
}
