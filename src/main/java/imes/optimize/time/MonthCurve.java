package imes.optimize.time;

import imes.optimize.time.MonthTerms.Figures;
import imes.queueing.network.Outlook;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What each level of one holder costs and delivers in one month, while all other levels stay. Levels are measured as they are asked for. */
final class MonthCurve {
    private final MonthTerms terms;
    private final Outlook outlook;
    private final int least;
    private @Nullable Figures[] known;
    private final int cheapest;

    /** The holder's node must have been gathered. {@code near} is where the search for the least level starts. */
    MonthCurve(MonthTerms terms, Outlook outlook, int near) {
        this.terms = terms;
        this.outlook = outlook;
        known = new Figures[terms.runs() ? near + 4 : 0];
        least = terms.hasTarget ? findLeast(terms.floor, near) : terms.floor;
        cheapest = terms.pricesService ? findCheapest() : least;
    }

    /** The lowest level that meets the holder's own targets, or beyond which no spare helps. */
    int least() {
        return least;
    }

    /** It strides away from a guess until the answer is enclosed, and then halves the range. */
    private int findLeast(int min, int near) {
        int max = Math.max(min, terms.holder.bounds().max());
        int tooFew = min - 1;
        int enough = max;
        int level = Math.max(min, Math.min(max - 1, near));
        for (int step = 1; enough - tooFew > 1; step = Math.min(2 * step, enough - tooFew)) {
            Figures figures = at(level);
            if (figures.met() || figures.sated()) {
                enough = level;
                level = Math.max(enough - step, (tooFew + enough) / 2);
            } else {
                tooFew = level;
                level = Math.min(tooFew + step, (tooFew + enough) / 2);
            }
        }
        return enough;
    }

    private int findCheapest() {
        int best = least;
        double lowest = Double.POSITIVE_INFINITY;
        boolean sated = false;
        int max = Math.max(least, terms.holder.bounds().max());
        for (int level = least; level <= max && !sated && terms.holding(level) < lowest; level++) {
            Figures figures = at(level);
            best = figures.cost() < lowest ? level : best;
            lowest = Math.min(lowest, figures.cost());
            sated = figures.sated();
        }
        return best;
    }

    /** The level that would be best if this month stood alone. */
    int cheapest() {
        return cheapest;
    }

    /** Infinite below {@link #least}. */
    double cost(int level) {
        if (level < least) {
            return Double.POSITIVE_INFINITY;
        }
        return terms.pricesService ? at(level).cost() : terms.holding(level);
    }

    /** Without the price on unmet removals. */
    double statedCost(int level) {
        return at(level).stated();
    }

    /** Whether no further spare helps. A corrected figure may level off short of 100%. */
    boolean isSated(int level) {
        return at(level).sated();
    }

    double unmet(int level) {
        return at(level).unmet();
    }

    private Figures at(int level) {
        Figures figures = level < known.length ? known[level] : null;
        return figures == null ? measure(level) : figures;
    }

    private Figures measure(int level) {
        Figures figures = terms.measure(outlook, level);
        known = level < known.length ? known : Arrays.copyOf(known, 2 * level + 1);
        known[level] = figures;
        return figures;
    }

    /** The cheapest path of a holder that supplies no other. It lies between those that cover each month's least and cheapest levels. */
    static int[] bestPath(PathRule rule, MonthCurve[] curves) {
        int[] wanted = new int[curves.length];
        int lowest = Integer.MAX_VALUE;
        for (int month = 0; month < curves.length; month++) {
            wanted[month] = curves[month].cheapest();
            lowest = Math.min(lowest, wanted[month]);
        }
        int[] needs = new int[curves.length];
        for (int month = 0; month < curves.length; month++) {
            needs[month] = Math.max(lowest, curves[month].least);
        }
        int[] floor = rule.covering(needs);
        int[] ceiling = rule.covering(wanted);
        return Arrays.equals(ceiling, floor) || Arrays.equals(ceiling, wanted)
                ? ceiling
                : rule.cheapest(floor, ceiling, (month, level) -> curves[month].cost(level))
                        .orElse(ceiling);
    }
}
