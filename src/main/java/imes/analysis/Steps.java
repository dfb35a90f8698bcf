package imes.analysis;

import imes.model.Limits;
import imes.text.InputException;
import imes.text.NumberText;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/** The values of a sweep. */
public final class Steps {
    private Steps() {}

    /** From one end to the other, in either direction. Steps are decimal, so 0.6 + 7 × 0.05 is 0.95 exactly. */
    public static List<Double> between(double from, double to, double step) {
        if (!Double.isFinite(from) || !Double.isFinite(to) || !Double.isFinite(step) || step == 0) {
            throw new InputException(
                    "sweep", "the ends must be numbers, and the step must not be 0. Enter a step such as 0.05.");
        }
        double count = Math.floor(Math.abs((to - from) / step) + 1e-9) + 1;
        if (count > Limits.SWEEP_POINTS) {
            throw new InputException(
                    "sweep",
                    "it would have " + NumberText.plain(count) + " points, and the limit is " + Limits.SWEEP_POINTS
                            + ". Enter a larger step.");
        }
        BigDecimal stride = BigDecimal.valueOf(Math.copySign(step, to - from));
        return IntStream.range(0, (int) count)
                .mapToObj(i -> BigDecimal.valueOf(from)
                        .add(stride.multiply(BigDecimal.valueOf(i)))
                        .doubleValue())
                .toList();
    }
}
