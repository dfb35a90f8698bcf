package imes.queueing.lending;

import imes.work.Cancellation;

/**
 * Which of a pool's shelves have a spare, for each number of units away from the pool that is below its total.
 *
 * <p>A base with more units away than its own spares owes the rest. If every loan had just been made, they would have
 * come off the fullest shelves; if all were old, off any spare alike. The truth lies between.
 */
final class Shelves {
    /**
     * The first case holds while the spares on the shelves outnumber the swing in the units away, whose variance is their
     * mean. Both cases count alike where the square of the spares is this many times that; it was fitted to simulated pools.
     */
    private static final double EVEN = 3;

    private final double[][] weights;
    private final int[] split;
    private final int total;
    private final double meanAway;
    private final double[][] hasSpare;
    private final double[][] exhausted;

    /** {@code weights} are of each base's units away, up to the pool's total, and {@code meanAway} is of all together. */
    Shelves(double[][] weights, int[] split, double meanAway) {
        this.weights = weights;
        this.split = split;
        this.meanAway = meanAway;
        total = weights[0].length;
        hasSpare = new double[split.length][];
        exhausted = new double[split.length][];
        if (total > 0) {
            leaveOut(0, split.length, OtherBases.none(total));
        }
    }

    /** That a base's own shelf has one, given the chance of each number of units away. */
    double chanceOfSpare(int base, double[] chances) {
        double chance = 0;
        for (int away = 0; away < total; away++) {
            chance += chances[away] * hasSpare[base][away];
        }
        return chance;
    }

    /** The mean sum of a figure over the bases whose own spares are all away. */
    double sumOverExhausted(double[] figures, int away) {
        double sum = 0;
        for (int base = 0; base < figures.length; base++) {
            sum += figures[base] * exhausted[base][away];
        }
        return sum;
    }

    /** Gives each base in a range the convolution of all the others, by halves. */
    private void leaveOut(int from, int to, OtherBases outside) {
        if (to - from == 1) {
            measure(from, outside);
            return;
        }
        Cancellation.check();
        int middle = (from + to) / 2;
        leaveOut(from, middle, with(outside, middle, to, true));
        leaveOut(middle, to, with(outside, from, middle, false));
    }

    private OtherBases with(OtherBases start, int from, int to, boolean later) {
        OtherBases others = start;
        for (int base = from; base < to; base++) {
            others = others.plus(weights[base], split[base], later);
        }
        return others;
    }

    private void measure(int base, OtherBases others) {
        double[] own = weights[base];
        int level = split[base];
        double[] home = others.with(own, 0, level);
        double[] gone = others.with(own, level, total);
        double[] spare = others.allLent(own, level);
        for (int away = 0; away < total; away++) {
            int onShelves = total - away;
            double fresh = 1 / (1 + EVEN * meanAway / ((double) onShelves * onShelves));
            double ifFresh = onShelves > others.later() ? home[away] : others.fewerLater(own, level, onShelves);
            double ifOld = Math.max(0, home[away] - spare[away]);
            double all = home[away] + gone[away];
            spare[away] = all > 0 ? (fresh * ifFresh + (1 - fresh) * ifOld) / all : Math.signum(level);
            gone[away] = all > 0 ? gone[away] / all : 0;
        }
        hasSpare[base] = spare;
        exhausted[base] = gone;
    }
}
