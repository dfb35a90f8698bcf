package imes.queueing.network;

/** A stretch of time within one month, in months from the start of the horizon. */
public record Span(double from, double to) {
    /** Stands for all the time before the horizon. */
    public static final Span TODAY = new Span(-1, 0);

    public boolean isToday() {
        return from < 0;
    }

    public int month() {
        return (int) Math.floor(from);
    }

    public double length() {
        return to - from;
    }

    Span earlier(double months) {
        return new Span(from - months, to - months);
    }

    public double middle() {
        return (from + to) / 2;
    }
}
