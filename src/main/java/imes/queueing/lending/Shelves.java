package imes.queueing.lending;

import imes.work.Cancellation;
import java.util.Arrays;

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

    /** The weight of the first case, by the units away. */
    private final double[] fresh;

    private final double[][] hasSpare;
    private final double[][] exhausted;

    /** {@code weights} are of each base's units away, up to the pool's total, and {@code meanAway} is of all together. */
    Shelves(double[][] weights, int[] split, double meanAway) {

        this.weights = weights;
        this.split = split;
        total = weights[0].length;
        fresh = new double[total];
        Arrays.setAll(fresh, away -> 1 / (1 + EVEN * meanAway / (total - away) / (total - away)));
        hasSpare = new double[split.length][total];
        exhausted = new double[split.length][total];
        if (total > 0) {
            Others none = new Others(1);
            none.owingNothing[0] = 1;
            none.byLater[0][0] = 1;
            leaveOut(0, split.length, none);
        }
    }

    double hasSpare(int base, int away) {
        return hasSpare[base][away];
    }

    /** The chance that all the base's own spares are away. */
    double exhausted(int base, int away) {
        return exhausted[base][away];
    }

    /** Gives each base in a range the convolution of all the others, by halves. */
    private void leaveOut(int from, int to, Others outside) {
        if (to - from == 1) {
            measure(from, outside);
            return;
        }
        Cancellation.check();
        int middle = (from + to) / 2;
        leaveOut(from, middle, with(outside, middle, to, true));
        leaveOut(middle, to, with(outside, from, middle, false));
    }

    private Others with(Others start, int from, int to, boolean later) {
        Others others = start;
        for (int base = from; base < to; base++) {
            others = others.plus(base, later);
        }
        return others;
    }

    private void measure(int base, Others others) {
        double[] all = new double[total];
        double[] spare = hasSpare[base];
        double[] gone = exhausted[base];
        double[] allLent = new double[split[base] + 1];
        for (int rest = 0; rest < total; rest++) {
            double either = others.owingNothing[rest] + others.owing[rest];
            others.allLent(rest, total - rest - split[base], allLent);
            for (int own = 0; own + rest < total; own++) {
                double weight = weights[base][own];
                int away = own + rest;
                all[away] += weight * either;
                if (own >= split[base]) {
                    gone[away] += weight * either;
                } else if (weight > 0) {
                    double old = either - allLent[split[base] - own];
                    spare[away] +=
                            weight * (fresh[away] * others.fewerLater(rest, total - away) + (1 - fresh[away]) * old);
                }
            }
        }
        for (int away = 0; away < total; away++) {
            spare[away] = all[away] > 0 ? spare[away] / all[away] : Math.signum(split[base]);
            gone[away] = all[away] > 0 ? gone[away] / all[away] : 0;
        }
    }

    /** The weights of some bases together, by their units away. */
    private final class Others {
        private final double[] owingNothing = new double[total];
        private final double[] owing = new double[total];

        /** The units that they owe, times the weight. */
        private final double[] owed = new double[total];

        /** By how many of them are listed later and have spares of their own at home. */
        private final double[][] byLater;

        Others(int counts) {
            byLater = new double[counts][total];
        }

        Others plus(int base, boolean later) {
            Others sum = new Others(byLater.length + (later ? 1 : 0));
            for (int own = 0; own < total; own++) {
                double weight = weights[base][own];
                int debt = Math.max(0, own - split[base]);
                if (weight == 0) {
                    continue;
                }
                add(debt == 0 ? sum.owingNothing : sum.owing, own, weight, owingNothing);
                add(sum.owing, own, weight, owing);
                add(sum.owed, own, weight, owed);
                if (debt > 0) {
                    add(sum.owed, own, weight * debt, owingNothing);
                    add(sum.owed, own, weight * debt, owing);
                }
                int mark = later && own < split[base] ? 1 : 0;
                for (int count = 0; count < byLater.length; count++) {
                    add(sum.byLater[count + mark], own, weight, byLater[count]);
                }
            }
            return sum;
        }

        private void add(double[] sum, int shift, double weight, double[] terms) {
            for (int away = shift; away < total; away++) {
                sum[away] += weight * terms[away - shift];
            }
        }

        /** Lending from the fullest shelf, and the first of equals, leaves the last spares on the later shelves. */
        double fewerLater(int away, int onShelves) {
            double weight = 0;
            for (int count = 0; count < Math.min(onShelves, byLater.length); count++) {
                weight += byLater[count][away];
            }
            return weight;
        }

        /**
         * For each number of spares that a base has at home, the hypergeometric chance that their loans, taken at their mean
         * number, include them all. The pool's shelves hold {@code besides} more than that number.
         */
        void allLent(int away, int besides, double[] bySpares) {
            double loans = owed[away] / owing[away];
            bySpares[0] = owing[away];
            for (int spares = 1; spares < bySpares.length; spares++) {
                double more = loans - (spares - 1);
                bySpares[spares] =
                        more > 0 ? bySpares[spares - 1] * more / Math.max(spares, besides + loans + spares) : 0;
            }
        }
    }
}
