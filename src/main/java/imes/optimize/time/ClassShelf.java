package imes.optimize.time;

import java.util.Arrays;
import java.util.stream.IntStream;

/** One base's curves in a class with a target, as plain numbers, so that a whole class fits in memory. */
final class ClassShelf {
    /** Levels are tabulated until a base misses only this share of what its class's target allows. */
    private static final double SMALL = 0.01;

    private final FamilyPaths family;
    private final Holder holder;
    private final int[] least;
    private final int highest;

    /** By month, and by level from that month's least. */
    private final double[][] cost;

    private final double[][] unmet;

    /** A hub never falls below its path, since the bases below it count on that. */
    ClassShelf(FamilyPaths family, Holder holder, MonthCurve[] curves, double target) {
        this.family = family;
        this.holder = holder;
        boolean kept = holder.view().supplies();
        least = new int[curves.length];
        int top = 0;
        for (int month = 0; month < curves.length; month++) {
            least[month] = kept ? path()[month] : curves[month].least();
            top = Math.max(top, path()[month]);
            int at = month;
            double demand = holder.points().stream()
                    .mapToDouble(point -> holder.item().usage(at).at(point).demand())
                    .sum();
            while (top < holder.bounds().max()
                    && !curves[month].isSated(top)
                    && curves[month].unmet(top) > demand * Math.max(1e-4, SMALL * (1 - target))) {
                top++;
            }
        }
        highest = top;
        cost = new double[curves.length][];
        unmet = new double[curves.length][];
        for (int month = 0; month < curves.length; month++) {
            cost[month] = IntStream.rangeClosed(least[month], top)
                    .mapToDouble(curves[month]::statedCost)
                    .toArray();
            unmet[month] = IntStream.rangeClosed(least[month], top)
                    .mapToDouble(curves[month]::unmet)
                    .toArray();
        }
    }

    int[] path() {
        return family.paths[holder.node()];
    }

    void take(int[] path) {
        family.paths[holder.node()] = path;
    }

    boolean allows(int month, int level) {
        return level >= least[month] && level - least[month] < cost[month].length;
    }

    double cost(int month, int level) {
        return allows(month, level) ? cost[month][level - least[month]] : Double.POSITIVE_INFINITY;
    }

    double unmet(int month, int level) {
        return unmet[month][Math.max(0, Math.min(unmet[month].length - 1, level - least[month]))];
    }

    /** Its unmet removals at the level that would be cheapest at a price, if the month stood alone. */
    double unmetAt(int month, double price) {
        int best = 0;
        for (int i = 1; i < cost[month].length; i++) {
            best = cost[month][i] + price * unmet[month][i] < cost[month][best] + price * unmet[month][best] ? i : best;
        }
        return unmet[month][best];
    }

    /** Takes its cheapest path at a price for each month. */
    void respond(double[] prices) {
        int lowest = Arrays.stream(least).min().orElseThrow();
        holder.rule()
                .cheapest(
                        least.length,
                        lowest,
                        highest,
                        (month, level) -> cost(month, level) + prices[month] * unmet(month, level))
                .ifPresent(this::take);
    }

    /** The lowest path that it may take with one spare fewer from a month until its level changes. */
    int[] loweredFrom(int first) {
        int[] needs = path().clone();
        for (int month = first; month < needs.length && path()[month] == path()[first]; month++) {
            needs[month] = Math.max(least[month], needs[month] - 1);
        }
        return holder.rule().covering(needs);
    }

    /** The lowest path that it may take with another level in one month. */
    int[] with(int month, int level) {
        int[] needs = path().clone();
        needs[month] = level;
        return holder.rule().covering(needs);
    }
}
