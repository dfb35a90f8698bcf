package imes.optimize.time;

import java.util.Optional;

/**
 * The paths that one level may take through the months. From what is owned today it rises, and then it falls. So it never falls while a
 * later month needs it, and stock is not shuffled every season.
 *
 * @param lastRise the last month at whose start it may rise. A last order is paid for from the day that it comes
 * @param lastFall the last month at whose start it may fall. After a last order, a level also counts units that are no longer there
 */
record PathRule(int owned, int lastRise, int lastFall) {
    static final int ALWAYS = Integer.MAX_VALUE;

    /** What a level costs in a month; infinite where it is not allowed. */
    @FunctionalInterface
    interface Cost {
        double of(int month, int level);
    }

    PathRule risingFreely() {
        return new PathRule(owned, ALWAYS, lastFall);
    }

    /** The lowest path that covers every month's need. */
    int[] covering(int[] needs) {
        int[] path = new int[needs.length];
        int later = 0;
        for (int month = needs.length - 1; month >= 0; month--) {
            later = Math.max(later, needs[month]);
            path[month] = later;
        }
        int level = owned;
        for (int month = 0; month < needs.length; month++) {
            level = Math.max(needs[month], month > lastFall ? level : Math.min(level, path[month]));
            level = month == lastRise ? Math.max(level, path[month]) : level;
            path[month] = level;
        }
        return path;
    }

    /**
     * The cheapest path between two levels, by dynamic programming over the level and whether it has fallen yet. Of equal paths it
     * takes the lowest. Empty if every one is infinite.
     */
    Optional<int[]> cheapest(int months, int lowest, int highest, Cost cost) {
        int width = highest - lowest + 1;
        double[][] rising = new double[months][width];
        double[][] fallen = new double[months][width];
        for (int month = 0; month < months; month++) {
            double best = Double.POSITIVE_INFINITY;
            for (int i = 0; i < width; i++) {
                best = month == 0 ? (lowest + i >= owned ? 0 : best) : Math.min(best, rising[month - 1][i]);
                rising[month][i] = month > lastRise ? rising[month - 1][i] : best;
            }
            best = Double.POSITIVE_INFINITY;
            for (int i = width - 1; i >= 0; i--) {
                double same = month == 0
                        ? (lowest + i < owned ? 0 : best)
                        : Math.min(rising[month - 1][i], fallen[month - 1][i]);
                best = Math.min(best, same);
                fallen[month][i] = month > lastFall && month > 0 ? same : best;
                if (Double.isFinite(rising[month][i]) || Double.isFinite(fallen[month][i])) {
                    double own = cost.of(month, lowest + i);
                    rising[month][i] += own;
                    fallen[month][i] += own;
                }
            }
        }
        return traced(rising, fallen, lowest);
    }

    private Optional<int[]> traced(double[][] rising, double[][] fallen, int lowest) {
        int[] path = new int[rising.length];
        int top = rising[0].length - 1;
        int from = 0;
        int to = top;
        boolean mayHaveFallen = true;
        for (int month = path.length - 1; month >= 0; month--) {
            int level = from;
            double best = Double.POSITIVE_INFINITY;
            boolean hasFallen = false;
            for (int i = from; i <= to; i++) {
                boolean byFalling = mayHaveFallen && fallen[month][i] < rising[month][i];
                double cost = byFalling ? fallen[month][i] : rising[month][i];
                if (cost < best) {
                    best = cost;
                    level = i;
                    hasFallen = byFalling;
                }
            }
            if (Double.isInfinite(best)) {
                return Optional.empty();
            }
            path[month] = lowest + level;
            mayHaveFallen = hasFallen;
            from = hasFallen || month > lastRise ? level : 0;
            to = hasFallen && month <= lastFall ? top : level;
        }
        return Optional.of(covering(path));
    }
}
