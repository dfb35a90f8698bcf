package imes.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The channels that some items keep busy, against their wait at the shop. It falls once the wait empties positions. */
public final class WorkCurve {
    /** Each tabulated wait is about this many times the one before. */
    private static final double GROWTH = 1.2;

    private static final double[] WAITS = IntStream.range(0, 160)
            .mapToDouble(point -> (Math.pow(GROWTH, point) - 1) / (GROWTH - 1))
            .toArray();

    /** By {@link #bucket}, the last point in an earlier one. A logarithm would find the point too, but takes far longer. */
    private static final int[] POINTS = points();

    private final double offered;
    private final double unit;
    private final double[] work;

    /** {@code work} has a value at each {@link #wait}, and at least two. */
    public WorkCurve(double offered, double unit, double[] work) {
        this.offered = offered;
        this.unit = unit;
        this.work = work.clone();
    }

    /** The wait at one point of a table whose first step is {@code unit}. */
    public static double wait(double unit, int point) {
        return unit * WAITS[point];
    }

    public static int mostPoints() {
        return WAITS.length;
    }

    /** The work while every fleet is whole. */
    public double offered() {
        return offered;
    }

    /** Past the table's end all units are taken to be waiting, so by Little's law the work falls as 1 ÷ wait. */
    public double at(double wait) {
        double steps = wait / unit;
        int last = work.length - 1;
        if (steps >= WAITS[last]) {
            return work[last] * WAITS[last] / steps;
        }
        int point = POINTS[bucket(steps)];
        while (steps >= WAITS[point + 1]) {
            point++;
        }
        return work[point]
                + (work[point + 1] - work[point]) * (steps - WAITS[point]) / (WAITS[point + 1] - WAITS[point]);
    }

    /** Eight buckets for each doubling, from the exponent and the first three bits of the fraction. */
    private static int bucket(double steps) {
        return steps > 0 ? (int) ((Double.doubleToRawLongBits(1 + steps) - Double.doubleToRawLongBits(1)) >> 49) : 0;
    }

    private static int[] points() {
        int[] points = new int[bucket(WAITS[WAITS.length - 1]) + 1];
        for (int point = 1; point < WAITS.length; point++) {
            Arrays.fill(points, bucket(WAITS[point]) + 1, points.length, point);
        }
        return points;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof WorkCurve that
                && offered == that.offered
                && unit == that.unit
                && Arrays.equals(work, that.work);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(work) + Double.hashCode(offered);
    }
}
