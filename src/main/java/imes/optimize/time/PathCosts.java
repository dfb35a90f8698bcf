package imes.optimize.time;

import java.util.Optional;

/** The least cost of reaching each level in each month, by dynamic programming over the level and whether it has fallen yet. */
final class PathCosts {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final PathRule rule;
    private final int[] floor;
    private final int[] ceiling;

    /** Where each month's levels start in the two tables. */
    private final int[] starts;

    private final double[] rising;
    private final double[] fallen;

    PathCosts(PathRule rule, int[] floor, int[] ceiling, PathRule.Cost cost) {
        this.rule = rule;
        this.floor = floor;
        this.ceiling = ceiling;
        starts = new int[floor.length];
        int size = 0;
        for (int month = 0; month < floor.length; month++) {
            starts[month] = size;
            size += Math.max(0, ceiling[month] - floor[month] + 1);
        }
        rising = new double[size];
        fallen = new double[size];
        for (int level = floor[0]; level <= ceiling[0]; level++) {
            double own = cost.of(0, level);
            rising[place(0, level)] = level >= rule.owned() ? own : NEVER;
            fallen[place(0, level)] = level < rule.owned() ? own : NEVER;
        }
        for (int month = 1; month < floor.length; month++) {
            rise(month);
            fall(month, cost);
        }
    }

    private int place(int month, int level) {
        return starts[month] + level - floor[month];
    }

    private double at(double[] table, int month, int level) {
        return level < floor[month] || level > ceiling[month] ? NEVER : table[place(month, level)];
    }

    private void rise(int month) {
        boolean afresh = rule.startsAfresh(month);
        boolean mayRise = rule.mayRise(month);
        double best = NEVER;
        for (int level = Math.min(floor[month - 1], floor[month]); level <= ceiling[month]; level++) {
            double same = at(rising, month - 1, level);
            same = afresh ? Math.min(same, at(fallen, month - 1, level)) : same;
            best = same < best ? same : best;
            if (level >= floor[month]) {
                rising[place(month, level)] = mayRise ? best : same;
            }
        }
    }

    /** It also adds the month's own cost to both tables. */
    private void fall(int month, PathRule.Cost cost) {
        double best = NEVER;
        for (int level = Math.max(ceiling[month - 1], ceiling[month]); level >= floor[month]; level--) {
            double same = Math.min(at(rising, month - 1, level), at(fallen, month - 1, level));
            best = same < best ? same : best;
            if (level <= ceiling[month]) {
                int place = place(month, level);
                double before = rule.mayFall(month) ? best : same;
                double own = before < NEVER || rising[place] < NEVER ? cost.of(month, level) : 0;
                rising[place] += own;
                fallen[place] = before + own;
            }
        }
    }

    /** Of equal paths, the lowest. Empty if every one is infinite. */
    Optional<int[]> cheapest() {
        int[] path = new int[floor.length];
        int from = 0;
        int to = Integer.MAX_VALUE;
        boolean mayHaveFallen = true;
        for (int month = path.length - 1; month >= 0; month--) {
            double best = NEVER;
            boolean hasFallen = false;
            for (int level = Math.max(from, floor[month]); level <= Math.min(to, ceiling[month]); level++) {
                int place = place(month, level);
                boolean byFalling = mayHaveFallen && fallen[place] < rising[place];
                double cost = byFalling ? fallen[place] : rising[place];
                if (cost < best) {
                    best = cost;
                    path[month] = level;
                    hasFallen = byFalling;
                }
            }
            if (best == NEVER) {
                return Optional.empty();
            }
            mayHaveFallen = hasFallen || rule.startsAfresh(month);
            from = hasFallen || !rule.mayRise(month) ? path[month] : 0;
            to = hasFallen && rule.mayFall(month) ? Integer.MAX_VALUE : path[month];
        }
        return Optional.of(path);
    }
}
