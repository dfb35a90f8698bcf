package imes.simulation;

import imes.text.InputException;
import imes.text.NumberText;
import imes.text.Words;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;

/**
 * How repair times vary about their mean, in every shop.
 *
 * @param variability the standard deviation over the mean; only a lognormal uses it
 */
public record RepairTimes(Shape shape, double variability) {
    public static final RepairTimes EXPONENTIAL = new RepairTimes(Shape.EXPONENTIAL, 1);
    private static final double MOST_VARIABLE = 5;

    /** The family of the distribution. The formulas assume the first. */
    public enum Shape {
        EXPONENTIAL,
        FIXED,
        LOGNORMAL
    }

    public RepairTimes {
        if (!(variability >= 0 && variability <= MOST_VARIABLE)) {
            throw new InputException(
                    "variability",
                    Words.quote(NumberText.plain(variability)) + " is not allowed. Enter a number from 0 to 5.");
        }
    }

    /** Draws times with a mean of 1. */
    DoubleSupplier sampler(SplittableRandom random) {
        double sigma = Math.sqrt(Math.log1p(variability * variability));
        return switch (shape) {
            case EXPONENTIAL -> () -> exponential(random);
            case FIXED -> () -> 1;
            case LOGNORMAL -> () -> Math.exp(sigma * normal(random) - sigma * sigma / 2);
        };
    }

    static double exponential(SplittableRandom random) {
        return -Math.log(1 - random.nextDouble());
    }

    /** Box and Muller's method, since the JDK's own draws differ between its versions. */
    private static double normal(SplittableRandom random) {
        return Math.sqrt(2 * exponential(random)) * Math.cos(2 * Math.PI * random.nextDouble());
    }
}
