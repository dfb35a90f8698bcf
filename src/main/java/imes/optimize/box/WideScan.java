package imes.optimize.box;

import imes.work.Cancellation;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Finds the cheapest of thousands of levels by trying a few dozen. What a level costs beyond its floor never rises, which bounds
 * every stretch between two that were tried. Stretches are halved until none can hide much, and then each dip is followed down.
 */
final class WideScan {
    /** A stretch is not halved if it can hold no level that is this much cheaper than the best. */
    private static final double SLACK = 0.15;

    private static final int GROWTH = 4;
    private static final double GOLDEN = 0.382;

    private final IntToDoubleFunction cost;
    private final IntToDoubleFunction floor;
    private int[] levels = new int[16];
    private double[] costs = new double[16];
    private int tried;
    private int best;
    private double bestCost = Double.POSITIVE_INFINITY;

    /** {@code least} is the lowest level that meets the target. */
    WideScan(IntToDoubleFunction cost, IntToDoubleFunction floor, int least, double leastCost, int high) {
        this.cost = cost;
        this.floor = floor;
        insert(0, least, leastCost);
        for (int stride = 1;
                levels[tried - 1] < high && floor.applyAsDouble(levels[tried - 1] + 1) < bestCost;
                stride *= GROWTH) {
            int level = Math.min(high, least + stride);
            insert(tried, level, cost.applyAsDouble(level));
        }
        for (int i = tried - 1; i > 0; ) {
            int middle = (levels[i - 1] + levels[i]) >>> 1;
            if (middle > levels[i - 1] && bound(i) < (1 - SLACK) * bestCost) {
                insert(i++, middle, cost.applyAsDouble(middle));
            } else {
                i--;
            }
        }
        followDips();
    }

    int best() {
        return best;
    }

    double cost() {
        return bestCost;
    }

    /** On the levels between a tried one and the one before. */
    private double bound(int index) {
        return floor.applyAsDouble(levels[index - 1] + 1) + costs[index] - floor.applyAsDouble(levels[index]);
    }

    private void followDips() {
        for (int i = 0; i < tried; i++) {
            int before = Math.max(0, i - 1);
            int after = Math.min(tried - 1, i + 1);
            boolean dips = (i == 0 || costs[i] < costs[before]) && costs[i] <= costs[after];
            boolean promising = (i > 0 && bound(i) < bestCost) || (after > i && bound(after) < bestCost);
            if (dips && promising) {
                descend(levels[before], levels[i], costs[i], levels[after]);
            }
        }
    }

    /** By golden section, from a level that is no dearer than those at either end. */
    private void descend(int from, int start, double startCost, int to) {
        int low = from;
        int high = to;
        int level = start;
        double least = startCost;
        while (Math.max(level - low, high - level) > 1) {
            boolean up = high - level > level - low;
            int next = level + (int) Math.round(GOLDEN * ((up ? high : low) - level));
            double found = cost.applyAsDouble(next);
            if (found < least) {
                low = up ? level : low;
                high = up ? high : level;
                level = next;
                least = found;
            } else {
                low = up ? low : next;
                high = up ? next : high;
            }
        }
        offer(level, least);
    }

    private void insert(int index, int level, double found) {
        Cancellation.check();
        if (tried == levels.length) {
            levels = Arrays.copyOf(levels, 2 * tried);
            costs = Arrays.copyOf(costs, 2 * tried);
        }
        System.arraycopy(levels, index, levels, index + 1, tried - index);
        System.arraycopy(costs, index, costs, index + 1, tried++ - index);
        levels[index] = level;
        costs[index] = found;
        offer(level, found);
    }

    private void offer(int level, double found) {
        if (found < bestCost || (found == bestCost && level < best)) {
            best = level;
            bestCost = found;
        }
    }
}
