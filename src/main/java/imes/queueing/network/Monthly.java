package imes.queueing.network;

import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/** A quantity that is constant within each month, and before the first. Times are in months from the start of the horizon. */
public final class Monthly {
    public static final int NO_END = Integer.MAX_VALUE;

    /** A shorter window is lost in rounding. */
    private static final double LEAST_WINDOW = 1e-4;

    private final double before;
    private final double[] values;

    /** At the start of each month, the integral from 0, and the integral of that. */
    private final double[] once;

    private final double[] twice;

    /** Month −1 stands for all the time before. */
    Monthly(int months, IntToDoubleFunction inMonth) {
        before = inMonth.applyAsDouble(-1);
        values = new double[months];
        once = new double[months + 1];
        twice = new double[months + 1];
        for (int month = 0; month < months; month++) {
            values[month] = inMonth.applyAsDouble(month);
            once[month + 1] = once[month] + values[month];
            twice[month + 1] = twice[month] + once[month] + values[month] / 2;
        }
    }

    public double at(double time) {
        return time < 0 ? before : values[month(time)];
    }

    /** The integral from 0. */
    double sumTo(double time) {
        return time <= 0 ? before * time : once[month(time)] + at(time) * (time - month(time));
    }

    /** Over all the moments of a span, the mean of its mean in the window before each. From {@code end} on it counts as 0. */
    double lagged(Span span, double window, int end) {
        if (span.to() <= 0) {
            return before;
        }
        double length = Math.max(LEAST_WINDOW, window);
        double sum = twice(span.to(), end)
                - twice(span.from(), end)
                - twice(span.to() - length, end)
                + twice(span.from() - length, end);
        return Math.max(0, sum / length / span.length());
    }

    /** That figure, of a quantity that has no end. */
    static ToDoubleFunction<Monthly> over(Span span, double window) {
        return quantity -> quantity.lagged(span, window, NO_END);
    }

    private double twice(double time, int end) {
        if (time <= 0) {
            return before * time * time / 2;
        }
        if (time > end) {
            return twice[end] + once[end] * (time - end);
        }
        int month = month(time);
        double into = time - month;
        return twice[month] + into * (once[month] + values[month] * into / 2);
    }

    private int month(double time) {
        return Math.min(values.length - 1, (int) time);
    }
}
