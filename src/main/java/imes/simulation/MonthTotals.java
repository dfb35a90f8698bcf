package imes.simulation;

import imes.model.Item;
import imes.model.Stock;
import imes.model.Terms;
import imes.model.Usage;
import imes.result.Course;
import imes.result.ServiceLevel;
import java.util.List;
import java.util.stream.IntStream;

/** What the replications have shown of one part in one month: the sum of each figure, and of its square. */
final class MonthTotals {
    private static final int SHELF = 0;
    private static final int ORDERS = 1;
    private static final int BACKLOG = 2;
    private static final int SHOP_BACKLOG = 3;
    private static final int FILL = 4;
    private static final int PROTECTION = 5;
    private static final int BACKORDERS = 6;
    private static final int AVAILABILITY = 7;
    private static final int OWN_FILL = 8;
    private static final int LOANS = 9;
    private static final int COST = 10;
    private static final int MET = 11;
    private static final int MISSED = 12;
    private static final int REMOVED = 13;
    private static final int SCRAPPED = 14;
    private static final int FIGURES = 15;

    private final Item item;
    private final Stock stock;
    private final int root;
    private final double[] sums;
    private final double[] squares;
    private long count;

    MonthTotals(Item item, Stock stock) {
        this.item = item;
        this.stock = stock;
        root = item.part().root();
        sums = new double[FIGURES * item.part().size()];
        squares = new double[sums.length];
    }

    /** Takes the month that has just ended at the part's points. */
    void add(List<PointState> points, double now) {
        count++;
        long scrapped = 0;
        for (int i = 0; i < points.size(); i++) {
            PointState point = points.get(i);
            PointState.Shelf shelf = point.shelfSeen(now);
            add(i, SHELF, shelf.fillRate());
            add(i, ORDERS, shelf.backorders());
            add(i, BACKLOG, point.backlog.mean(now));
            add(i, SHOP_BACKLOG, point.shop.backlog.mean(now));
            scrapped += point.scrapped;
            if (i < root) {
                addBase(i, point, now);
            }
        }
        add(root, SCRAPPED, (double) scrapped);
    }

    private void addBase(int base, PointState point, double now) {
        ServiceLevel seen = point.fleet.operating() == 0 ? Course.Month.NO_FLEET : point.seen(now);
        Terms terms = item.objective().at(base);
        add(base, FILL, seen.fillRate());
        add(base, PROTECTION, seen.protection());
        add(base, BACKORDERS, seen.expectedBackorders());
        add(base, AVAILABILITY, seen.availability());
        add(base, OWN_FILL, seen.ownFillRate());
        add(base, LOANS, seen.loans());
        add(base, COST, seen.cost(terms, stock.level(base)));
        Exposure expected = point.exposure;
        double met = expected == null ? (double) point.metFromShelf() : expected.met();
        double removed = expected == null ? (double) point.failures() : expected.removed();
        add(base, MET, met);
        add(base, MISSED, removed - met);
        add(base, REMOVED, removed);
    }

    private void add(int point, int figure, double value) {
        sums[FIGURES * point + figure] += value;
        squares[FIGURES * point + figure] += value * value;
    }

    void add(MonthTotals other) {
        count += other.count;
        for (int i = 0; i < sums.length; i++) {
            sums[i] += other.sums[i];
            squares[i] += other.squares[i];
        }
    }

    /** {@code t} is Student's quantile for the number of replications, and {@code usage} what runs in the month. */
    SimulatedCourse.Month summary(double t, Usage usage, double monthLength) {
        return new SimulatedCourse.Month(
                stock,
                IntStream.range(0, root)
                        .mapToObj(base -> usage.at(base).demand() == 0
                                ? atBase(base, t)
                                : RareShortages.at(item.part(), stock, base, count, monthLength)
                                        .allowedFor(atBase(base, t)))
                        .toList(),
                IntStream.range(0, item.part().size())
                        .mapToObj(point -> new SimulatedCourse.AtPoint(
                                new Simulated.AtShelf(estimate(point, SHELF, t), estimate(point, ORDERS, t)),
                                estimate(point, BACKLOG, t),
                                estimate(point, SHOP_BACKLOG, t)))
                        .toList(),
                estimate(root, SCRAPPED, t));
    }

    private Simulated.AtBase atBase(int base, double t) {
        return new Simulated.AtBase(
                estimate(base, FILL, t),
                shareMet(base, t),
                estimate(base, PROTECTION, t),
                estimate(base, BACKORDERS, t),
                estimate(base, AVAILABILITY, t),
                estimate(base, OWN_FILL, t),
                estimate(base, LOANS, t),
                estimate(base, COST, t));
    }

    private Estimate estimate(int point, int figure, double t) {
        int at = FIGURES * point + figure;
        double mean = sums[at] / count;
        return new Estimate(mean, t * standardError(squares[at] - mean * sums[at]));
    }

    /** Removals are pooled before they are divided, as one month's own share would be biased. */
    private Estimate shareMet(int base, double t) {
        int at = FIGURES * base;
        if (sums[at + REMOVED] == 0) {
            return estimate(base, FILL, t);
        }
        double share = sums[at + MET] / sums[at + REMOVED];
        // The sum of (met − share × removed)², with the cross term taken from missed = removed − met.
        double residuals = (1 - share) * squares[at + MET]
                + share * squares[at + MISSED]
                - share * (1 - share) * squares[at + REMOVED];
        return new Estimate(share, t * standardError(residuals) * count / sums[at + REMOVED]);
    }

    private double standardError(double squaredResiduals) {
        return Math.sqrt(Math.max(0, squaredResiduals) / (count - 1) / count);
    }
}
