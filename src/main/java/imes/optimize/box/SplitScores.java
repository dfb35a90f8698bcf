package imes.optimize.box;

import imes.model.StockPoint;
import imes.model.TargetMeasure;
import imes.model.Terms;
import imes.queueing.model.PoolCurve;
import imes.result.ServiceLevel;
import java.util.List;

/** Judges the splits of one pool under one curve. */
final class SplitScores {
    private static final double ROUNDING = 1e-10;

    private final List<StockPoint> members;
    private final List<Terms> terms;
    private final PoolCurve curve;
    private final boolean followsRule;
    private final double shelfTarget;
    private final boolean hasOtherTargets;
    private final boolean protects;

    /** A split's distance below the target, its cost, and the units that are removed under it. */
    record Score(double shortfall, double cost, double removals) {
        boolean beats(Score other) {
            return shortfall == other.shortfall
                    ? cost < other.cost * (1 - SearchResult.TIE)
                    : shortfall < other.shortfall;
        }
    }

    SplitScores(List<StockPoint> members, List<Terms> terms, PoolCurve curve, boolean uncertainRates) {
        this.members = members;
        this.terms = terms;
        this.curve = curve;
        double shelf = 0;
        boolean others = false;
        boolean protection = false;
        boolean pricesUnmet = false;
        for (Terms each : terms) {
            boolean onShelf = each.measure() == TargetMeasure.SHELF;
            shelf = Math.max(shelf, onShelf ? each.requiredFillRate() : 0);
            others |= !onShelf && each.requiredFillRate() > 0;
            protection |= each.measure() == TargetMeasure.PROTECTION && each.requiredFillRate() > 0;
            pricesUnmet |= each.unmetCost() > 0;
        }
        shelfTarget = shelf;
        hasOtherTargets = others;
        protects = protection;
        followsRule = !uncertainRates && !pricesUnmet && !curve.isWide();
    }

    PoolCurve curve() {
        return curve;
    }

    Terms terms(int member) {
        return terms.get(member);
    }

    boolean isFree(int member) {
        return !terms.get(member).levels().isFixed();
    }

    /** Whether some base has a target of protection. */
    boolean protects() {
        return protects;
    }

    double shelfTarget() {
        return shelfTarget;
    }

    /** Whether {@link FirstSplit.Borrowing} knows of all that a split's cost depends on. */
    boolean followsRule() {
        return followsRule;
    }

    FirstSplit first(int total) {
        return new FirstSplit(members, terms, total);
    }

    FirstSplit.Borrowing rule(int total) {
        return first(total).borrowing(member -> curve.away(member, total));
    }

    double shortfall(int[] split) {
        return hasOtherTargets ? of(split).shortfall : shelfShortfall(split);
    }

    /** Where the target is what holds a split back, this rules out most without measuring them in full. */
    boolean missesShelfByMoreThan(double shortfall, int[] split) {
        return shelfShortfall(split) > shortfall + ROUNDING;
    }

    private double shelfShortfall(int[] split) {
        return shelfTarget == 0 ? 0 : Math.max(0, shelfTarget - curve.highestFillRate(split));
    }

    Score of(int[] split) {
        List<ServiceLevel> service = curve.at(split);
        double shortfall = 0;
        double removals = 0;
        for (int i = 0; i < split.length; i++) {
            removals += members.get(i).demand() * service.get(i).throughput();
            shortfall = Math.max(shortfall, service.get(i).shortfall(terms.get(i)));
        }
        return new Score(shortfall, ServiceLevel.cost(service, split, terms), removals);
    }
}
