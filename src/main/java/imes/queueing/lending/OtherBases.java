package imes.queueing.lending;

import imes.queueing.stages.Products;

/** The weights of some of a pool's bases together, by their units away, below the pool's total. */
final class OtherBases {
    private final int total;

    /** No weight lies at this many units or more. */
    private final int reach;

    /** The same of the weights in which none of them owes anything. */
    private final int reachOwingNothing;

    private final double[] all;
    private final double[] owingNothing;
    private final double[] owing;

    /** The units that they owe, times the weight. */
    private final double[] owed;

    /** By a count below {@link #later}: at most so many of those that are listed later have spares of their own at home. */
    private final double[][] atMost;

    private OtherBases(int total, int reach, int reachOwingNothing, int later) {
        this.total = total;
        this.reach = Math.min(total, reach);
        this.reachOwingNothing = Math.min(this.reach, reachOwingNothing);
        all = new double[total];
        owingNothing = new double[total];
        owing = new double[total];
        owed = new double[total];
        atMost = new double[later][];
    }

    static OtherBases none(int total) {
        OtherBases none = new OtherBases(total, 1, 1, 0);
        none.all[0] = 1;
        none.owingNothing[0] = 1;
        return none;
    }

    /** How many of them are listed after the base that is left out. */
    int later() {
        return atMost.length;
    }

    /** With one more base, which has these weights and so many spares. */
    OtherBases plus(double[] weights, int level, boolean isLater) {
        int end = end(weights);
        int inDebt = Math.min(end, level + 1);
        OtherBases sum = new OtherBases(total, reach + end - 1, reachOwingNothing + level, later() + (isLater ? 1 : 0));
        Products.add(sum.owingNothing, weights, 0, inDebt, owingNothing, reachOwingNothing);
        Products.add(sum.owing, weights, inDebt, end, owingNothing, reachOwingNothing);
        Products.add(sum.owed, debts(weights, level), inDebt, end, all, reach);
        if (reach > 1) {
            Products.add(sum.owing, weights, 0, end, owing, reach);
            Products.add(sum.owed, weights, 0, end, owed, reach);
        }
        sum.addUp();
        int atHome = isLater ? Math.min(end, level) : 0;
        for (int count = 0; count < sum.later(); count++) {
            sum.atMost[count] = new double[total];
            Products.add(sum.atMost[count], weights, atHome, end, count < later() ? atMost[count] : all, reach);
            if (count > 0) {
                Products.add(sum.atMost[count], weights, 0, atHome, atMost[count - 1], reach);
            }
        }
        return sum;
    }

    private void addUp() {
        for (int away = 0; away < reach; away++) {
            all[away] = owingNothing[away] + owing[away];
        }
    }

    private static int end(double[] weights) {
        int end = weights.length;
        while (end > 1 && weights[end - 1] == 0) {
            end--;
        }
        return end;
    }

    private static double[] debts(double[] weights, int level) {
        double[] debts = new double[weights.length];
        for (int away = level + 1; away < debts.length; away++) {
            debts[away] = weights[away] * (away - level);
        }
        return debts;
    }

    /** The weights of the whole pool's units away, where the last base has from {@code from} to below {@code to} of them. */
    double[] with(double[] weights, int from, int to) {
        double[] sums = new double[total];
        Products.add(sums, weights, from, to, all, reach);
        return sums;
    }

    /**
     * The weight of the last base keeping a spare, where the shelves hold no more than {@link #later}. Lending from the fullest shelf, and
     * the first of equals, leaves the last spares on the later shelves.
     */
    double fewerLater(double[] weights, int level, int onShelves) {
        int away = total - onShelves;
        double weight = 0;
        for (int own = Math.min(level - 1, away); own >= 0; own--) {
            weight += weights[own] * atMost[onShelves - 1][away - own];
        }
        return weight;
    }

    /** By the pool's units away, the weight of the last base having spares at home that are all lent, if any spare is lent alike. */
    double[] allLent(double[] weights, int level) {
        double[] sums = new double[total];
        for (int away = 0; away < reach; away++) {
            if (owing[away] > 0) {
                addAllLent(sums, weights, level, away);
            }
        }
        return sums;
    }

    /** The chance is hypergeometric, with the loans taken at their mean number. */
    private void addAllLent(double[] sums, double[] weights, int level, int away) {
        double loans = owed[away] / owing[away];
        double besides = Math.max(0, total - away - level + loans);
        double chance = owing[away];
        double lent = 0;
        for (int own = level - 1; own >= 0 && loans > lent; own--, lent++) {
            chance *= (loans - lent) / (besides + (lent + 1));
            if (own + away < total) {
                sums[own + away] += weights[own] * chance;
            }
        }
    }
}
