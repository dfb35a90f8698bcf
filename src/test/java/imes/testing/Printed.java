package imes.testing;

/** Table 4 of Kim's paper, by item and base. */
public final class Printed {
    public static final double[][] COSTS = {
        {75.04, 114.13, 60.84, 111.18, 183.48},
        {151.30, 140.21, 155.40, 140.41, 76.04},
        {105.87, 73.79, 87.69, 122.31, 78.03}
    };
    public static final double[][] FILL_RATES = {
        {0.80, 0.81, 0.92, 0.79, 0.72}, {0.79, 0.85, 0.83, 0.84, 0.74}, {0.85, 0.75, 0.70, 0.71, 0.74}
    };

    private Printed() {}
}
