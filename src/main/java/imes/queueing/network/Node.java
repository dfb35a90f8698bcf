package imes.queueing.network;

import imes.model.Part;
import imes.model.ShopId;
import imes.model.Stock;
import imes.model.StockPoint;
import imes.result.Caution;
import imes.result.RefusedException;
import java.util.List;

/**
 * One stock of one part: at a site, or in a pool. Flows are for one time unit while all fleets are whole.
 *
 * @param member the place of its part in the family
 * @param points its places in that part; several in a pool
 * @param facts of its point, or of a pool's bases together
 * @param claims the orders that others place on it. Its own fleet's come on top
 * @param sources the orders that it places
 * @param orders all that come to it, with its own fleet's
 * @param inbound the mean number of failed units that are on their way to be repaired here
 * @param excess the variance ratio of all the orders on it, less 1
 * @param mayReturn whether it is a depot that returns each unit to its site while it keeps no stock. METRIC's never does, and nor does one during a {@link Handover}
 */
record Node(
        int index,
        int member,
        Part part,
        List<Integer> points,
        StockPoint facts,
        List<Claim> claims,
        List<Claim> sources,
        double orders,
        double inbound,
        double excess,
        boolean mayReturn) {

    boolean isDepot() {
        return facts.site().isDepot();
    }

    /** Only for a node that is followed through time. */
    boolean isHandingOver() {
        return isDepot() && !mayReturn;
    }

    Node inTurn() {
        return new Node(index, member, part, points, facts, claims, sources, orders, inbound, excess, false);
    }

    int level(Stock stock) {
        if (!facts.holdsStock()) {
            return 0;
        }
        int level = 0;
        for (int i = 0; i < points.size(); i++) {
            level += stock.level(points.get(i));
        }
        return level;
    }

    /** Whether it is a depot that keeps no stock, and so returns each unit to the site that ordered it. */
    boolean returnsUnits(Stock stock) {
        return mayReturn && level(stock) == 0;
    }

    /** The mean number of new units that a depot has on order; 0 elsewhere. */
    double onOrder() {
        double units = 0;
        for (int i = 0; isDepot() && i < claims.size(); i++) {
            units += (claims.get(i).flow() - claims.get(i).repairFlow())
                    * claims.get(i).leadTime();
        }
        return units;
    }

    /** The units that it sends to a shared shop. */
    double repairsIn(ShopId shop) {
        double repairs = 0;
        for (int point : points) {
            repairs += part.point(point).shop().filter(shop::equals).isPresent() ? part.repairs(point) : 0;
        }
        return repairs;
    }

    /** The mean number of its units away, if nothing waited for a channel or a shelf. */
    double unitsAway() {
        return inbound
                + onOrder()
                + points.stream().mapToDouble(part::work).sum()
                + sources.stream().mapToDouble(claim -> claim.travelling(false)).sum();
    }

    RefusedException tooLarge() {
        return new RefusedException(new Caution.NetworkTooLarge(part.name(), facts.site()));
    }
}
