package imes.queueing;

import imes.work.Cancellation;
import java.util.Arrays;
import java.util.OptionalInt;

/**
 * The units in one repair shop or travelling, under a steady inflow: weight = shop ⊛ travel.
 *
 * <p>The weights leave a double's range, so this keeps ratios of them, which do not. They are computed on demand.
 */
final class Pipeline {
    private final double shopWork;
    private final int channels;
    private final double travelWork;
    private double[] ratios = new double[32];
    private double[] odds = new double[33];
    private int known;
    private int likeliestInShop;

    /** Each work is the mean number of units at that stage if none had to wait. */
    Pipeline(double shopWork, OptionalInt channels, double travelWork) {
        this.shopWork = shopWork;
        this.channels = shopWork == 0 ? Integer.MAX_VALUE : channels.orElse(Integer.MAX_VALUE);
        this.travelWork = travelWork;
        odds[0] = Double.POSITIVE_INFINITY;
    }

    /** weight(count + 1) / weight(count). */
    double ratio(int count) {
        if (count >= known) {
            extendTo(count);
        }
        return ratios[count];
    }

    /** weight(count) over the sum of all weights below it. */
    double odds(int count) {
        if (count > known) {
            extendTo(count - 1);
        }
        return odds[count];
    }

    private void extendTo(int count) {
        if (count >= ratios.length) {
            ratios = Arrays.copyOf(ratios, 2 * count);
            odds = Arrays.copyOf(odds, 2 * count + 1);
        }
        for (; known <= count; known++) {
            Cancellation.check();
            ratios[known] = (travelWork + shopWork * stretch(known)) / (known + 1);
            odds[known + 1] = known == 0 ? ratios[0] : ratios[known] * odds[known] / (1 + odds[known]);
        }
    }

    /** How much waiting lengthens one more unit's stay: the mean of (b + 1) / min(b + 1, c), with b in the shop. */
    private double stretch(int total) {
        if (total < channels) {
            return 1;
        }
        while (likeliestInShop < total
                && shopWork * (total - likeliestInShop) >= travelWork * busy(likeliestInShop + 1)) {
            likeliestInShop++;
        }
        // Outward from the peak every weight is at most 1, so nothing overflows.
        double sum = 1;
        double queue = Math.max(likeliestInShop + 1, channels);
        double weight = 1;
        for (int inShop = likeliestInShop + 1; inShop <= total && weight > Weights.NEGLIGIBLE; inShop++) {
            weight *= shopWork * (total - inShop + 1) / (travelWork * busy(inShop));
            sum += weight;
            queue += weight * Math.max(inShop + 1, channels);
        }
        weight = 1;
        for (int inShop = likeliestInShop - 1; inShop >= 0 && weight > Weights.NEGLIGIBLE; inShop--) {
            weight *= travelWork * busy(inShop + 1) / (shopWork * (total - inShop));
            sum += weight;
            queue += weight * Math.max(inShop + 1, channels);
        }
        return queue / (sum * channels);
    }

    private int busy(int inShop) {
        return Math.min(inShop, channels);
    }
}
