package imes.simulation;

/** A number of units in a replication, and its mean over time. */
final class TimedCount {
    private int count;
    private double start;
    private double since;
    private double area;

    void change(int units, double now) {
        area += count * (now - since);
        since = now;
        count += units;
    }

    double mean(double now) {
        return (area + count * (now - since)) / (now - start);
    }

    void restart(double now) {
        start = now;
        since = now;
        area = 0;
    }
}
