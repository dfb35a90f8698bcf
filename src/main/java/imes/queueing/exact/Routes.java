package imes.queueing.exact;

import imes.model.Part;
import imes.model.Stock;
import imes.model.StockPoint;

/**
 * The stages that a part's removals pass through, as the product form weighs them.
 *
 * @param stocked whether the depot has spares
 * @param repairs whether anything is sent to the depot for repair
 * @param coupled whether the bases meet at the depot, in its queue or at its shelf
 */
public record Routes(StockPoint depot, boolean stocked, boolean repairs, boolean coupled) {
    public static Routes of(Part part, Stock stock) {
        boolean stocked = part.depotLevel(stock) > 0;
        boolean repairs = part.sum(StockPoint::upstreamFlow) > 0;
        boolean coupled = stocked
                ? part.sum(new Routes(part.depot(), true, repairs, true)::orderWork) > 0
                : repairs && stock.channels(part.root()).isPresent();
        return new Routes(part.depot(), stocked, repairs, coupled);
    }

    /** A base's weight at the depot; 0 where the bases do not meet there. */
    public double depotWork(StockPoint base) {
        return coupled ? orderWork(base) : 0;
    }

    /** A depot with stock counts the way there in its own pipeline. One where nothing waits is just more travel. */
    public double travelWork(StockPoint base) {
        double travel = stocked ? base.orderFlow() * base.timeFromSupplier() : base.travelWork();
        return coupled ? travel : travel + orderWork(base);
    }

    /**
     * With no stock only a base's repairs queue at the depot. A depot with stock owes repaired and new units alike, so
     * the weight follows all its orders; the time only sets a scale, which the congestion divides out.
     */
    private double orderWork(StockPoint base) {
        if (!stocked) {
            return depot.work(base.upstreamFlow());
        }
        return repairs
                ? depot.work(base.orderFlow())
                : base.orderFlow() * base.scrap().leadTime();
    }
}
