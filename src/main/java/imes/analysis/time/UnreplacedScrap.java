package imes.analysis.time;

import imes.model.TimedItem;
import imes.queueing.rates.RateFactor;
import imes.result.Course;
import imes.result.ItemSchedule;
import imes.result.SpareMove;
import imes.work.Cancellation;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Scrap that need not be replaced, since spares of the part are to be released. A unit that is ordered less than a lead time before a
 * release comes after it, so a spare that is kept back does the same work.
 *
 * @param from the first month in which to leave scrap unreplaced
 * @param most the spares that are released, and so the most to leave
 * @param byMonth the mean units that are left unreplaced in each month of the horizon
 */
public record UnreplacedScrap(TimedItem item, int from, int most, List<Double> byMonth) {
    public UnreplacedScrap {
        byMonth = List.copyOf(byMonth);
    }

    /** Empty where nothing that could be replaced is scrapped from a lead time before a release. */
    static Optional<UnreplacedScrap> of(Scrapping scrap) {
        ItemSchedule part = scrap.part();
        if (part.planned().isEmpty() || !part.item().part().scraps()) {
            return Optional.empty();
        }
        int lead = (int) (part.item().purchasing().leadTime().orElse(0) / scrap.monthLength() + 1e-9);
        int[] allowed = new int[scrap.monthsReplaced()];
        for (SpareMove move : part.moves()) {
            int from = Math.max(0, move.month() - lead);
            if (move.to().isEmpty() && from < allowed.length) {
                allowed[from] += move.quantity();
            }
        }
        int most = IntStream.of(allowed).sum();
        if (most == 0) {
            return Optional.empty();
        }
        double[] units = new double[part.item().months().size()];
        for (RateFactor.Node rate : new RateFactor(scrap.count().spread()).coarseNodes()) {
            follow(scrap, allowed, rate, units);
        }
        int from = IntStream.range(0, allowed.length)
                .filter(month -> allowed[month] > 0)
                .min()
                .orElseThrow();
        return Optional.of(new UnreplacedScrap(
                        part.item(), from, most, DoubleStream.of(units).boxed().toList()))
                .filter(left -> left.units() > 0);
    }

    /** Follows the chances of each number of units that may still be left unreplaced. */
    private static void follow(Scrapping scrap, int[] allowed, RateFactor.Node rate, double[] units) {
        Course course = scrap.part().planned().orElseThrow();
        double[] open = {1};
        for (int month = 0; month < allowed.length; month++) {
            Cancellation.check();
            double[] next = new double[open.length + allowed[month]];
            double[] scrapped = scrap.count()
                    .chances(
                            next.length - 1, rate.factor() * course.month(month).scrapped());
            int longest = scrapped.length;
            while (longest > 0 && scrapped[longest - 1] == 0) {
                longest--;
            }
            for (int was = 0; was < open.length; was++) {
                int room = was + allowed[month];
                double usedUp = 1;
                double mean = 0;
                for (int count = 0; open[was] > 0 && count < Math.min(room, longest); count++) {
                    next[room - count] += open[was] * scrapped[count];
                    usedUp -= scrapped[count];
                    mean += count * scrapped[count];
                }
                next[0] += open[was] * Math.max(0, usedUp);
                units[month] += rate.chance() * open[was] * (mean + room * Math.max(0, usedUp));
            }
            open = next;
        }
    }

    /** The mean number over the horizon. */
    public double units() {
        return byMonth.stream().mapToDouble(Double::doubleValue).sum();
    }

    /** NaN if the part has no price. */
    public double saving() {
        return units() * item.part().unitPrice().orElse(Double.NaN);
    }
}
