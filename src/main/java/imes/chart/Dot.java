package imes.chart;

/**
 * One point of a series, with its tooltip. A y of NaN leaves a gap.
 *
 * @param reach half the width of a bar, or half the height of an interval
 */
record Dot(double x, double y, double reach, String tip) {
    Dot(double x, double y, String tip) {
        this(x, y, 0, tip);
    }
}
