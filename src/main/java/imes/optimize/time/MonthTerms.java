package imes.optimize.time;

import imes.model.Stock;
import imes.model.Terms;
import imes.queueing.network.Outlook;
import imes.result.ServiceLevel;
import java.util.ArrayList;
import java.util.List;

/** How a search judges one holder in one month: its costs and targets there, whatever the other levels are. */
final class MonthTerms {
    /** A base whose shelf is empty less often than this gains nothing from another spare. */
    private static final double SATED = 1e-7;

    /** A corrected figure must pass its target by this, so that rounding never hides a miss. */
    private static final double MARGIN = 1e-10;

    final Holder holder;
    final int month;

    /** The lowest level that is allowed. */
    final int floor;

    final boolean hasTarget;

    /** Whether it can pay to hold more than the targets need. */
    final boolean pricesService;

    private final double unmetPrice;
    private final double[] holdingCosts;
    private final Fleet[] fleets;

    /** A point that runs the part in this month, by its place among the holder's. */
    private record Fleet(int place, Terms terms, Correction correction, double demand, boolean countsInClass) {
        /** A season of 0 leaves no removals for a target to count. */
        boolean isJudged() {
            return terms.requiredFillRate() > 0 && demand > 0;
        }
    }

    /**
     * What one level gives.
     *
     * @param stated the cost of holding, shortage and loans
     * @param cost with the price on unmet removals too
     * @param unmet the removals in one time unit that find no spare
     */
    record Figures(double stated, double cost, double unmet, boolean met, boolean sated) {}

    /**
     * @param corrections one for each base of the holder's part
     * @param unmetPrice of one removal that finds no spare, which is how a class's target reaches the search
     */
    MonthTerms(Holder holder, int month, List<Correction> corrections, ClassAims aims, double unmetPrice, int floor) {
        this.holder = holder;
        this.month = month;
        this.unmetPrice = unmetPrice;
        this.floor = Math.max(holder.bounds().min(), floor);
        holdingCosts = new double[holder.points().size()];
        List<Fleet> running = new ArrayList<>();
        boolean judged = false;
        boolean priced = false;
        for (int place = 0; place < holdingCosts.length; place++) {
            int point = holder.points().get(place);
            Terms terms = holder.terms(point);
            // A spare that costs nothing to hold is still not taken for nothing.
            holdingCosts[place] =
                    terms.holdingCost() > 0 ? terms.holdingCost() : Math.max(1e-9, 1e-4 * terms.shortageCost());
            if (holder.view().runs() && holder.item().usage(month).at(point).operating() > 0) {
                Fleet fleet = new Fleet(
                        place,
                        terms,
                        corrections.get(point),
                        holder.item().usage(month).at(point).demand(),
                        aims.counts(holder.item(), point, month));
                running.add(fleet);
                judged |= fleet.isJudged();
                priced |= terms.shortageCost() + terms.loanCost() + unmetPrice > 0;
            }
        }
        fleets = running.toArray(new Fleet[0]);
        hasTarget = judged;
        pricesService = priced;
    }

    boolean runs() {
        return fleets.length > 0;
    }

    /** The cost of holding a total at the holder's points. */
    double holding(int level) {
        return holdingCosts.length == 1
                ? level * holdingCosts[0]
                : holding(holder.set(holder.item().item().owned(), level, month));
    }

    private double holding(Stock stock) {
        double cost = 0;
        for (int place = 0; place < holdingCosts.length; place++) {
            cost += holdingCosts[place] * stock.level(holder.points().get(place));
        }
        return cost;
    }

    /**
     * The holder's node must have been gathered. Keep this one method. It is then too long for the JIT compiler to copy into every
     * loop of the search, which would take a twentieth of a run's processor time.
     */
    Figures measure(Outlook outlook, int level) {
        Stock before = outlook.stock(holder.member());
        Stock stock = holder.set(before, level, month);
        outlook.set(holder.member(), stock);
        List<ServiceLevel> service = runs() ? outlook.serviceAt(holder.node()) : List.of();
        outlook.set(holder.member(), before);
        double ofService = 0;
        double unmet = 0;
        boolean met = true;
        boolean sated = true;
        for (Fleet fleet : fleets) {
            Terms terms = fleet.terms;
            ServiceLevel seen = service.get(fleet.place);
            ofService += terms.shortageCost() * fleet.correction.backorders(seen) + terms.loanCost() * seen.loans();
            unmet += fleet.countsInClass ? fleet.demand * (1 - fleet.correction.removalsMet(seen)) : 0;
            met &= !fleet.isJudged()
                    || fleet.correction.served(seen, terms.measure()) >= terms.requiredFillRate() + MARGIN;
            sated &= seen.fillRate() > 1 - SATED && seen.demandFillRate() > 1 - SATED;
        }
        double stated = holding(stock) + ofService;
        return new Figures(stated, stated + unmetPrice * unmet, unmet, met, sated);
    }
}
