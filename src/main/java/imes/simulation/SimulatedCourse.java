package imes.simulation;

import imes.model.Stock;
import imes.model.TimedItem;
import java.util.List;

/**
 * What simulating one item's levels through a horizon showed.
 *
 * @param replications the independent runs of the whole horizon
 * @param events those of all the items that were simulated with it
 * @param precise whether the runs had time to settle before the horizon, and every month's fill rates reached the wanted precision
 */
public record SimulatedCourse(TimedItem item, List<Month> months, long replications, long events, boolean precise) {
    public SimulatedCourse {
        months = List.copyOf(months);
    }

    /**
     * Means over one month.
     *
     * @param bases one for each base. Where the part does not run in this month, nothing is asked and so nothing is missed
     * @param points one for each point of the part
     * @param scrapped the units that are scrapped in this month, at all sites
     */
    public record Month(Stock stock, List<Simulated.AtBase> bases, List<AtPoint> points, Estimate scrapped) {
        public Month {
            bases = List.copyOf(bases);
            points = List.copyOf(points);
        }
    }

    /**
     * The shelf and the shop at one point.
     *
     * @param backlog the part's units that wait for a channel
     * @param shopBacklog those of all the parts that share the shop
     */
    public record AtPoint(Simulated.AtShelf shelf, Estimate backlog, Estimate shopBacklog) {}

    public Month month(int index) {
        return months.get(index);
    }
}
