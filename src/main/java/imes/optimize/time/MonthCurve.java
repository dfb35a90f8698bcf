package imes.optimize.time;

import imes.model.Stock;
import imes.optimize.time.MonthTerms.Figures;
import imes.queueing.network.Outlook;
import imes.result.ServiceLevel;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What each level of one holder costs and delivers in one month, while all other levels stay. Levels are measured as they are asked for. */
final class MonthCurve {
    private final MonthTerms terms;
    private final Outlook outlook;
    private final int least;
    private @Nullable Figures[] known;
    private int cheapest = -1;

    /** The holder's node must have been gathered. {@code near} is where the search for the least level starts. */
    MonthCurve(MonthTerms terms, Outlook outlook, int near) {
        this.terms = terms;
        this.outlook = outlook;
        known = new Figures[terms.runs() ? near + 4 : 0];
        least = terms.hasTarget ? findLeast(terms.floor, near) : terms.floor;
    }

    /** The lowest level that meets the holder's own targets, or beyond which no spare helps. */
    int least() {
        return least;
    }

    private int findLeast(int min, int near) {
        int max = Math.max(min, terms.holder.bounds().max());
        int enough = Math.max(min, Math.min(max, near));
        int tooFew = min - 1;
        for (int step = 1; enough < max && !isEnough(enough); step *= 2) {
            tooFew = enough;
            enough = Math.min(max, enough + step);
        }
        for (int step = 1; enough - tooFew > 1; step *= 2) {
            int level = Math.max(enough - step, (tooFew + enough) / 2);
            if (isEnough(level)) {
                enough = level;
            } else {
                tooFew = level;
            }
            step = Math.min(step, enough - tooFew);
        }
        return enough;
    }

    private boolean isEnough(int level) {
        return at(level).met() || at(level).sated();
    }

    /** The level that would be best if this month stood alone. */
    int cheapest() {
        if (cheapest < 0) {
            cheapest = least;
            for (int level = least + 1;
                    terms.pricesService
                            && level <= terms.holder.bounds().max()
                            && terms.holding(level) < cost(cheapest)
                            && !at(level - 1).sated();
                    level++) {
                cheapest = cost(level) < cost(cheapest) ? level : cheapest;
            }
        }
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
        if (level >= known.length) {
            known = Arrays.copyOf(known, 2 * level + 1);
        }
        Figures figures = known[level];
        if (figures == null) {
            figures = measure(level);
            known[level] = figures;
        }
        return figures;
    }

    private Figures measure(int level) {
        Holder holder = terms.holder;
        Stock before = outlook.stock(holder.member());
        Stock stock = holder.set(before, level, terms.month);
        outlook.set(holder.member(), stock);
        List<ServiceLevel> service = terms.runs() ? outlook.serviceAt(holder.node()) : List.of();
        outlook.set(holder.member(), before);
        return terms.of(stock, service);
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
