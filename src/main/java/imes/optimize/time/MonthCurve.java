package imes.optimize.time;

import imes.model.Stock;
import imes.model.Terms;
import imes.queueing.network.Outlook;
import imes.result.ServiceLevel;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What each level of one holder costs and delivers in one month, while all other levels stay. Levels are measured as they are asked for. */
final class MonthCurve {
    /** A base whose shelf is empty less often than this gains nothing from another spare. */
    private static final double SATED = 1e-7;

    /** A corrected figure must pass its target by this, so that rounding never hides a miss. */
    private static final double MARGIN = 1e-10;

    private final Holder holder;
    private final int month;
    private final Outlook outlook;
    private final View view;
    private final boolean hasTarget;

    /** Whether it can pay to hold more than the targets need. */
    private final boolean pricesService;

    private final int least;
    private @Nullable Figures[] known = new Figures[16];
    private int cheapest = -1;

    /**
     * How a search sees one month of a holder's part.
     *
     * @param corrections one for each base
     * @param unmetPrice of one removal that finds no spare, which is how a class's target reaches the search
     * @param floor the lowest level that is allowed
     */
    record View(List<Correction> corrections, double unmetPrice, int floor) {}

    /** {@code ofService} is the cost of shortage and loans, and {@code unmet} the removals in one time unit that find no spare. */
    private record Figures(double holding, double ofService, double unmet, boolean met, boolean sated) {}

    /** The holder's node must have been gathered. {@code near} is where the search for the least level starts. */
    MonthCurve(Holder holder, int month, Outlook outlook, View view, int near) {
        this.holder = holder;
        this.month = month;
        this.outlook = outlook;
        this.view = view;
        hasTarget = holder.points().stream().anyMatch(this::isJudged);
        pricesService = anyRunning(terms -> terms.shortageCost() + terms.loanCost() + view.unmetPrice > 0);
        least = findLeast(Math.max(holder.bounds().min(), view.floor), near);
    }

    /** The lowest level that meets the holder's own targets, or beyond which no spare helps. */
    int least() {
        return least;
    }

    private int findLeast(int min, int near) {
        int max = Math.max(min, holder.bounds().max());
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
        return !hasTarget || at(level).met || at(level).sated;
    }

    private boolean anyRunning(Predicate<Terms> test) {
        for (int point : holder.points()) {
            if (runs(point) && test.test(holder.terms(point))) {
                return true;
            }
        }
        return false;
    }

    /** A season of 0 leaves no removals for a target to count. */
    private boolean isJudged(int point) {
        return runs(point)
                && holder.terms(point).requiredFillRate() > 0
                && holder.item().usage(month).at(point).demand() > 0;
    }

    private boolean runs(int point) {
        return holder.view().runs() && holder.item().usage(month).at(point).operating() > 0;
    }

    /** The level that would be best if this month stood alone. */
    int cheapest() {
        if (cheapest < 0) {
            cheapest = least;
            for (int level = least + 1;
                    pricesService
                            && level <= holder.bounds().max()
                            && holding(level) < cost(cheapest)
                            && !at(level - 1).sated;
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
        return pricesService ? statedCost(level) + view.unmetPrice * at(level).unmet : holding(level);
    }

    /** Without the price on unmet removals. */
    double statedCost(int level) {
        return at(level).holding + at(level).ofService;
    }

    /** Whether no further spare helps. A corrected figure may level off short of 100%. */
    boolean isSated(int level) {
        return at(level).sated;
    }

    double unmet(int level) {
        return at(level).unmet;
    }

    private double holding(int level) {
        return holder.points().size() == 1 ? level * holdingCost(holder.points().get(0)) : at(level).holding;
    }

    /** A spare that costs nothing to hold is still not taken for nothing. */
    private double holdingCost(int point) {
        Terms terms = holder.terms(point);
        return terms.holdingCost() > 0 ? terms.holdingCost() : Math.max(1e-9, 1e-4 * terms.shortageCost());
    }

    private Figures at(int level) {
        if (level >= known.length) {
            known = Arrays.copyOf(known, 2 * level);
        }
        Figures figures = known[level];
        if (figures == null) {
            figures = measure(level);
            known[level] = figures;
        }
        return figures;
    }

    private Figures measure(int level) {
        Stock before = outlook.stock(holder.member());
        Stock stock = holder.set(before, level, month);
        outlook.set(holder.member(), stock);
        List<ServiceLevel> service = holder.view().runs() ? outlook.serviceAt(holder.node()) : List.of();
        outlook.set(holder.member(), before);
        double holding = 0;
        double ofService = 0;
        double unmet = 0;
        boolean met = true;
        boolean sated = true;
        for (int i = 0; i < holder.points().size(); i++) {
            int point = holder.points().get(i);
            holding += holdingCost(point) * stock.level(point);
            if (runs(point)) {
                Terms terms = holder.terms(point);
                Correction correction = view.corrections.get(point);
                ServiceLevel seen = service.get(i);
                ofService += terms.shortageCost() * correction.backorders(seen) + terms.loanCost() * seen.loans();
                unmet += holder.item().usage(month).at(point).demand() * (1 - correction.removalsMet(seen));
                met &= !isJudged(point)
                        || correction.served(seen, terms.measure()) >= terms.requiredFillRate() + MARGIN;
                sated &= Math.min(seen.fillRate(), seen.demandFillRate()) > 1 - SATED;
            }
        }
        return new Figures(holding, ofService, unmet, met, sated);
    }

    /** The cheapest path of a holder that supplies no other, from its curve in each month. */
    static int[] bestPath(PathRule rule, MonthCurve[] curves) {
        int[] needs = new int[curves.length];
        int lowest = Integer.MAX_VALUE;
        int highest = 0;
        boolean priced = false;
        for (int month = 0; month < curves.length; month++) {
            needs[month] = curves[month].cheapest();
            lowest = Math.min(lowest, needs[month]);
            highest = Math.max(highest, needs[month]);
            priced |= needs[month] > curves[month].least;
        }
        int[] covering = rule.covering(needs);
        return !priced || Arrays.equals(covering, needs)
                ? covering
                : rule.cheapest(curves.length, lowest, highest, (month, level) -> curves[month].cost(level))
                        .orElse(covering);
    }
}
