package imes.result;

import imes.model.Stock;
import java.util.List;
import java.util.Set;

/**
 * What some stock levels of one part deliver, month by month.
 *
 * @param followed whether some month's figures come from following the backlog through time, which is an approximation. Otherwise they
 *     are the long-run figures of a part for which nothing changes
 * @param approximations of the long-run figures, in the months that have them
 */
public record Course(List<Month> months, boolean followed, Set<Approximation> approximations) {
    public Course {
        months = List.copyOf(months);
        approximations = Set.copyOf(approximations);
    }

    /**
     * Means over one month.
     *
     * @param stock the levels. After a last order, they still count the units that have been scrapped since
     * @param service one for each base; {@link #NO_FLEET} where the part does not run in this month
     * @param points one for each point of the part
     * @param scrapped the units that are scrapped in this month, at all sites
     */
    public record Month(Stock stock, List<ServiceLevel> service, List<ShopMonth> points, double scrapped) {
        /** Nothing is asked of the base, so nothing is missed. */
        public static final ServiceLevel NO_FLEET = new ServiceLevel(1, 1, 1, 0, 1);

        public Month {
            service = List.copyOf(service);
            points = List.copyOf(points);
        }
    }

    /**
     * One part's use of the shop at one of its points.
     *
     * @param work the channels that it would keep busy if this month's fleets were whole
     * @param backlog the mean number of its units that wait for a channel; 0 where channels are ample, and NaN where it cannot be followed
     */
    public record ShopMonth(double work, double backlog) {}

    public Month month(int index) {
        return months.get(index);
    }
}
