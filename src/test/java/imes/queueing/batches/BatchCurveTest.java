package imes.queueing.batches;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import imes.model.Traffic;
import imes.queueing.batches.UnitCounts.Window;
import imes.queueing.model.Meter;
import imes.result.ServiceLevel;
import imes.testing.Cases;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The short cuts against sums over every count. */
class BatchCurveTest {
    private static BatchCurve curve(int fleet, double mean, double ratio) {
        BatchModels models = new BatchModels(new Cases(1).item(1).part(), Traffic.NONE, new Meter());
        return new BatchCurve(fleet, ratio, new Stages(List.of(new Window(mean, ratio)), List.of()), models);
    }

    private static double logNegativeBinomial(int count, double mean, double ratio) {
        double shape = mean / (ratio - 1);
        return Gamma.logGamma(shape + count)
                - Gamma.logGamma(shape)
                - Gamma.logGamma(count + 1.0)
                - shape * Math.log(ratio)
                + count * Math.log(1 - 1 / ratio);
    }

    /** The chance of a batch above each size, summed from the far end. */
    private static double[] above(double ratio, int sizes) {
        double[] above = new double[sizes + 1];
        for (int size = sizes; size > 0; size--) {
            above[size - 1] = above[size] + Math.pow(1 - 1 / ratio, size) / size / Math.log(ratio);
        }
        return above;
    }

    /** The fill rate, the share of removals met and the backorders, from weights in log space. */
    private static double[] plainly(int fleet, double mean, double ratio, int spares) {
        double[] logs = new double[spares + fleet + 1];
        double logKept = 0;
        for (int count = 0; count < logs.length; count++) {
            logs[count] = logNegativeBinomial(count, mean, ratio) + logKept;
            double running = 1 - Math.max(0.0, count - spares) / fleet;
            logKept += Math.log(running / (1 / ratio + (1 - 1 / ratio) * running));
        }
        double[] above = above(ratio, spares + (int) (40 * ratio));
        double[] unmet = new double[above.length + 1];
        for (int shelf = above.length - 1; shelf >= 0; shelf--) {
            unmet[shelf] = above[shelf] + (1 - 1.0 / fleet) * unmet[shelf + 1];
        }
        double peak = Arrays.stream(logs).max().orElseThrow();
        double total = 0;
        double stocked = 0;
        double replaced = 0;
        double removed = 0;
        double backorders = 0;
        double met = 0;
        for (int count = logs.length - 1; count >= 0; count--) {
            double weight = Math.exp(logs[count] - peak);
            int shelf = Math.max(0, spares - count);
            int empty = Math.max(0, count - spares);
            met += shelf > 0 ? above[shelf - 1] : 0;
            total += weight;
            stocked += shelf > 0 ? weight : 0;
            replaced += weight * met;
            removed += weight * (met + unmet[shelf] * (fleet - empty) / fleet);
            backorders += weight * empty;
        }
        return new double[] {stocked / total, replaced / removed, backorders / total};
    }

    @ParameterizedTest
    @CsvSource({
        "20000, 0.1, 1.2",
        "20000, 500, 1.2",
        "20000, 15000, 1.2",
        "20000, 3, 30",
        "20000, 500, 30",
        "20000, 9000, 30",
        "20000, 2, 400",
        "20000, 500, 5000",
        "20000, 8000, 5000",
        "300, 50, 100",
        "300, 40, 5000",
        "12, 5, 30",
        "12, 40, 5000",
        "1, 2, 6"
    })
    void everyLevelHasTheFiguresOfThePlainSums(int fleet, double mean, double ratio) {
        BatchCurve curve = curve(fleet, mean, ratio);
        for (int spares = 0; spares < Math.min(50_000, 2 * mean + 8 * ratio); spares = 1 + (int) (1.7 * spares)) {
            double[] expected = plainly(fleet, mean, ratio, spares);
            ServiceLevel service = curve.at(spares);
            assertThat(service.fillRate()).as("at %d", spares).isCloseTo(expected[0], within(2e-5));
            assertThat(service.demandFillRate()).as("at %d", spares).isCloseTo(expected[1], within(2e-5));
            // A shelf that is never stocked has the backorders of Little's law, which the weights only approximate.
            double share = service.protection() > 0 ? 2e-4 : 2e-3;
            assertThat(service.expectedBackorders())
                    .as("at %d", spares)
                    .isCloseTo(expected[2], within(1e-6 + share * expected[2]));
        }
    }

    @ParameterizedTest
    @CsvSource({"1.01", "4", "300", "10000"})
    void aFewGeometricSizesMakeTheLogarithmicOne(double ratio) {
        double[] above = above(ratio, (int) (40 * ratio));
        for (int size = 0; size < 10 * ratio; size = 1 + 2 * size) {
            int units = size;
            assertThat(Arrays.stream(new Batch(ratio).asGeometrics())
                            .mapToDouble(each -> each.chance() * Math.pow(each.goesOn(), units))
                            .sum())
                    .isCloseTo(above[size], within(2e-7));
        }
    }

    /** Negative binomials of one ratio add up to another, and either is then a beta-binomial share of their sum. */
    @Test
    void longCountsAreAddedAndSplitAsTheNegativeBinomialIs() {
        Meter meter = new Meter();
        double[] some = UnitCounts.inWindows(List.of(new Window(150, 101)), 100_000, meter);
        double[] others = UnitCounts.inWindows(List.of(new Window(450, 101)), 100_000, meter);
        double[] both = UnitCounts.sum(some, others, 100_000, meter);
        double[] own = UnitShares.of(both, units -> 0.25, units -> 1.0 / 6, 100_000, meter);

        double expected = 0;
        double split = 0;
        for (int count = 0; count < 1_500; count++) {
            assertThat(both[count]).isCloseTo(Math.exp(logNegativeBinomial(count, 600, 101)), within(1e-11));
            expected += Math.exp(logNegativeBinomial(count, 150, 101));
            split += own[count];
            assertThat(split).isCloseTo(expected, within(5e-4));
        }
    }
}
