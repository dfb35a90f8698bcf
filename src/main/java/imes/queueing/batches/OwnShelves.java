package imes.queueing.batches;

import imes.queueing.model.ServiceCurve;
import imes.result.ServiceLevel;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What each base of a pool gets from its own shelf. The others owe the pool what would be their backorders alone, and that comes off
 * the shelves in proportion to their spares.
 */
final class OwnShelves {
    /** Gauss's two-point rule for an exponential number of spares lent: each multiple of the mean, with its chance. */
    private static final double[][] LENT = {{0.586, 0.854}, {3.414, 0.146}};

    private final List<ServiceLevel> alone;
    private final double[] fillRates;
    private final double[] demandFillRates;

    /** {@code curves} has each base's service if it neither lent nor borrowed. */
    OwnShelves(List<ServiceCurve> curves, int[] split) {
        alone = IntStream.range(0, split.length)
                .mapToObj(i -> curves.get(i).at(split[i]))
                .toList();
        fillRates = new double[split.length];
        demandFillRates = new double[split.length];
        int total = Arrays.stream(split).sum();
        for (int i = 0; i < split.length; i++) {
            double noneOwes = 1;
            double lent = 0;
            for (int other = 0; other < split.length && split[i] > 0; other++) {
                if (other != i) {
                    noneOwes *= alone.get(other).protection();
                    lent += alone.get(other).expectedBackorders() * split[i] / (total - split[other]);
                }
            }
            add(i, noneOwes, alone.get(i));
            for (int point = 0; point < LENT.length && noneOwes < 1; point++) {
                double level = Math.max(0, split[i] - LENT[point][0] * lent / (1 - noneOwes));
                double chance = (1 - noneOwes) * LENT[point][1];
                int below = (int) level;
                add(i, chance * (below + 1 - level), curves.get(i).at(below));
                add(i, chance * (level - below), curves.get(i).at(below + 1));
            }
        }
    }

    private void add(int member, double chance, ServiceLevel service) {
        fillRates[member] += chance * service.fillRate();
        demandFillRates[member] += chance * service.demandFillRate();
    }

    double fillRate(int member) {
        return fillRates[member];
    }

    double demandFillRate(int member) {
        return demandFillRates[member];
    }

    /** The units that its own shelf does not replace, as a share of a whole fleet's removals. */
    double borrowing(int member) {
        return alone.get(member).throughput() * Math.max(0, 1 - demandFillRates[member]);
    }
}
