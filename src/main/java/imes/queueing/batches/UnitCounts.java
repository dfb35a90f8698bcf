package imes.queueing.batches;

import imes.queueing.model.Meter;
import imes.queueing.stages.Weights;
import imes.work.Cancellation;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Builds the distribution of a number of units, as an array of chances from 0 up. */
final class UnitCounts {
    /** Tails are cut where they hold about this chance. */
    private static final double TAIL = 1e-11;

    private UnitCounts() {}

    /** The units of the batches from one stretch of time. Their number is negative binomial. */
    record Window(double mean, double varianceRatio) {}

    /** Of several independent windows together, by Panjer's recursion with one running sum for each. */
    static double[] inWindows(List<Window> windows, int most, Meter meter) {
        double mean = windows.stream().mapToDouble(Window::mean).sum();
        double widest =
                windows.stream().mapToDouble(Window::varianceRatio).max().orElse(1);
        double[] batches = windows.stream()
                .mapToDouble(window -> window.mean / window.varianceRatio)
                .toArray();
        double[] goesOn = windows.stream()
                .mapToDouble(window -> 1 - 1 / window.varianceRatio)
                .toArray();
        double[] sums = new double[windows.size()];
        double[] chances = new double[32];
        chances[0] = 1;
        double total = 1;
        int last = 0;
        for (; last < most && (last < mean || chances[last] * widest > TAIL * total); last++) {
            double next = 0;
            for (int i = 0; i < sums.length; i++) {
                sums[i] = chances[last] + goesOn[i] * sums[i];
                next += batches[i] * sums[i];
            }
            chances = last + 1 < chances.length ? chances : Arrays.copyOf(chances, 2 * chances.length);
            chances[last + 1] = next / (last + 1);
            total += chances[last + 1];
            if (total > Weights.HUGE) {
                divide(chances, total);
                divide(sums, total);
                total = 1;
            }
        }
        meter.add((4L + 3L * sums.length) * last);
        return divide(Arrays.copyOf(chances, last + 1), total);
    }

    /**
     * In a shop with exponential repairs. The flow up past each count equals the repairs that come down from it.
     *
     * @param work the channels that the units keep busy
     * @param running the share of that work which still comes while so many are in the shop
     */
    static double[] inShop(double work, Batch batch, int channels, IntToDoubleFunction running, int most, Meter meter) {
        double[] chances = new double[32];
        double[] sending = new double[32];
        chances[0] = 1;
        double total = 1;
        int last = 0;
        for (; last < most && chances[last] * batch.varianceRatio() > TAIL * total; last++) {
            if (last + 1 == chances.length) {
                Cancellation.check();
                chances = Arrays.copyOf(chances, 2 * chances.length);
                sending = Arrays.copyOf(sending, chances.length);
            }
            sending[last] = chances[last] * running.applyAsDouble(last);
            double up = 0;
            int reach = Math.min(last, batch.largest() - 1);
            for (int below = 0; below <= reach; below++) {
                up += sending[last - below] * batch.chanceAbove(below);
            }
            meter.add(2L * reach + 20);
            chances[last + 1] = work / batch.mean() * up / Math.min(last + 1, channels);
            total += chances[last + 1];
            if (total > Weights.HUGE) {
                divide(chances, total);
                divide(sending, total);
                total = 1;
            }
        }
        return divide(Arrays.copyOf(chances, last + 1), total);
    }

    /** Of two independent numbers together. */
    static double[] sum(double[] some, double[] others, Meter meter) {
        double[] chances = new double[some.length + others.length - 1];
        for (int i = 0; i < some.length; i++) {
            Cancellation.check();
            for (int j = 0; j < others.length && some[i] > 0; j++) {
                chances[i + j] += some[i] * others[j];
            }
        }
        meter.add((long) some.length * others.length);
        return trimmed(chances);
    }

    /** Of the units beyond a level. */
    static double[] beyond(double[] chances, int level) {
        double[] rest = Arrays.copyOfRange(chances, Math.min(level, chances.length - 1), chances.length);
        rest[0] = Arrays.stream(chances, 0, Math.min(level + 1, chances.length)).sum();
        return rest;
    }

    /**
     * One base's part of some units. A batch belongs to one base, so the split is beta-binomial.
     * @param shares its mean share of each number of units
     * @param clustering for each number of units, how much one of them raises the chance that another is the same base's
     */
    static double[] share(double[] chances, IntToDoubleFunction shares, IntToDoubleFunction clustering, Meter meter) {
        double[] own = new double[chances.length];
        double[] split = new double[chances.length];
        own[0] = chances[0];
        for (int units = 1; units < chances.length; units++) {
            Cancellation.check();
            double share = shares.applyAsDouble(units);
            double step = clustering.applyAsDouble(units);
            split[0] = 1;
            double total = 1;
            for (int mine = 0; mine < units; mine++) {
                split[mine + 1] = split[mine]
                        * (units - mine)
                        * (share + mine * step)
                        / ((mine + 1) * (1 - share + (units - mine - 1) * step));
                total += split[mine + 1];
                if (total > Weights.HUGE) {
                    divide(split, total);
                    total = 1;
                }
            }
            double scale = chances[units] / total;
            for (int mine = 0; mine <= units; mine++) {
                own[mine] += scale * split[mine];
            }
        }
        meter.add(4L * chances.length * chances.length);
        return trimmed(own);
    }

    private static double[] trimmed(double[] chances) {
        int last = chances.length - 1;
        for (double cut = chances[last]; last > 0 && cut < TAIL; cut += chances[last]) {
            last--;
        }
        return Arrays.copyOf(chances, last + 1);
    }

    private static double[] divide(double[] values, double divisor) {
        for (int i = 0; i < values.length; i++) {
            values[i] /= divisor;
        }
        return values;
    }
}
