package imes.analysis.overview;

import imes.analysis.Action;
import imes.analysis.SiteResult;
import imes.model.CalendarUnit;
import imes.model.Item;
import java.util.DoubleSummaryStatistics;

/**
 * What a plan takes and brings in money, against the stock that is owned today. Gains are for one time unit. A figure is NaN where a
 * price or a cost that it needs is not stated.
 */
public record BusinessCase(Overview overview) {

    /** Whether the purchase is earned back, or why that cannot be said. */
    public enum Verdict {
        PAYS_BACK,
        NOTHING_TO_BUY,
        /** The plan costs more to run than today's stock, even with the shortage that it avoids. */
        NEVER,
        NO_SHORTAGE_COST,
        NO_HOLDING_COST,
        NO_PRICE,
        /** No spare is owned, so there is no stock to improve on. */
        NO_STOCK,
        /** Today's stock could not be measured. */
        NO_COMPARISON
    }

    public double spend() {
        return overview.planned().totals().actions().purchase();
    }

    /** At the prices of new spares. It is no part of the gain. */
    public double releasedWorth() {
        return overview.actions().stream()
                .map(ValuedAction::action)
                .filter(action -> action.kind() == Action.Kind.RELEASE)
                .mapToDouble(action ->
                        action.quantity() * action.item().part().unitPrice().orElse(Double.NaN))
                .sum();
    }

    /** The part of the gain that rests on the assumed cost of shortage. */
    public double shortageGain() {
        return Double.isNaN(overview.gain())
                ? Double.NaN
                : overview.today().totals().shortage()
                        - overview.planned().totals().shortage();
    }

    /** The rest: the fall in the cost of holding, loans and channels. */
    public double cashGain() {
        return overview.gain() - shortageGain();
    }

    /** Of one empty position, over the bases that have one. */
    public DoubleSummaryStatistics shortageCosts() {
        return overview.result().planned().items().stream()
                .flatMap(SiteResult::bases)
                .mapToDouble(site -> site.terms().shortageCost())
                .filter(cost -> cost > 0)
                .summaryStatistics();
    }

    public boolean pricesShortage() {
        return overview.result().plans().stream().anyMatch(plan -> pricesShortage(plan.item()));
    }

    public static boolean pricesShortage(Item item) {
        return item.objective().terms().stream().anyMatch(terms -> terms.shortageCost() > 0);
    }

    /** The share of the stated shortage costs at which the gain is 0; NaN if it is positive at any, or at none. */
    public double breakEven() {
        return cashGain() < 0 && shortageGain() > 0 ? -cashGain() / shortageGain() : Double.NaN;
    }

    public double paybackYears() {
        return paybackYears(overview.gain());
    }

    /** The spend divided by a gain, with no discounting. It is infinite where there is no gain. */
    public double paybackYears(double gain) {
        return gain <= 0
                ? Double.POSITIVE_INFINITY
                : spend() / gain * overview.result().info().timeUnit().in(CalendarUnit.YEAR);
    }

    public Verdict verdict() {
        if (overview.planned().totals().actions().toBuy() == 0) {
            return Verdict.NOTHING_TO_BUY;
        }
        if (!overview.compares()) {
            return overview.ownsNothing() ? Verdict.NO_STOCK : Verdict.NO_COMPARISON;
        }
        if (Double.isNaN(overview.gain())) {
            return Verdict.NO_HOLDING_COST;
        }
        if (Double.isNaN(spend())) {
            return Verdict.NO_PRICE;
        }
        if (overview.gain() > 0) {
            return Verdict.PAYS_BACK;
        }
        return pricesShortage() ? Verdict.NEVER : Verdict.NO_SHORTAGE_COST;
    }
}
