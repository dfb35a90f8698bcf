package imes.analysis.savings;

import imes.analysis.Comparison;
import imes.analysis.SiteResult;
import imes.analysis.Totals;
import imes.result.ClassResult;
import imes.result.ItemResult;
import imes.result.Result;
import imes.result.ServiceLevel;
import imes.tables.Draft;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A proposal with the plan that its tables give. The totals cover the items that have a plan either way.
 *
 * @param givenUp the targets of single parts at single bases that the present plan meets, and that the other would not as they stand now
 */
public record Saving(Proposal proposal, Comparison comparison, Totals before, Totals after, long givenUp) {

    /** A smaller share of the cost is not worth a planner's attention. */
    public static final double LEAST = 0.001;

    static Saving of(Proposal proposal, Comparison comparison) {
        return new Saving(
                proposal,
                comparison,
                comparison.totals(comparison.before()),
                comparison.totals(comparison.after()),
                comparison.pairs().stream().filter(Saving::givesUpTarget).count());
    }

    /** A base that joins a pool is judged by its own shelf, as its target is today. */
    private static boolean givesUpTarget(Comparison.Pair site) {
        double target = site.before(SiteResult::target);
        boolean joinsPool = site.before().flatMap(SiteResult::pool).isEmpty()
                && site.after().flatMap(SiteResult::pool).isPresent();
        double served = site.after(each -> joinsPool ? each.service(ServiceLevel::ownFillRate) : each.served());
        return site.before(SiteResult::served) >= target && served < target;
    }

    public Proposal.Kind kind() {
        return proposal.kind();
    }

    /** Whether it is listed for the parts that it gives a plan to, and not for a saving. */
    public boolean isCure() {
        return kind() == Proposal.Kind.CAPACITY;
    }

    /** What the changed plan buys, over all its parts; NaN if a spare to buy has no price. */
    public double wholePurchase() {
        return Totals.of(comparison.after()).actions().purchase();
    }

    /** The tables that give this plan. */
    public Draft draft() {
        return proposal.draft();
    }

    /** NaN if a spare to buy has no price. */
    public double lessToBuy() {
        return before.actions().purchase() - after.actions().purchase();
    }

    public long fewerToBuy() {
        return before.actions().toBuy() - after.actions().toBuy();
    }

    /** The fall in the plan's cost, less the change's own price if that is stated. */
    public double saving() {
        return before.cost() - after.cost() - (isPriced() ? proposal.price() : 0);
    }

    /** Whether the saving counts what the change itself costs. */
    public boolean isPriced() {
        return !Double.isNaN(proposal.price());
    }

    /** Whether it needs no price that is not stated, and keeps every target as it stands. */
    public boolean isFirm() {
        return isPriced() && givenUp == 0;
    }

    /** The items that have a plan only with the change. */
    public int newlyPlanned() {
        return comparison.after().plans().size() - comparison.before().plans().size();
    }

    public boolean isApproximate() {
        return Stream.of(comparison.before(), comparison.after())
                .flatMap(side -> side.items().stream())
                .anyMatch(ItemResult::approximate);
    }

    /** A plan that is cheaper because it loses an item or misses one of its own targets saves nothing. */
    boolean saves() {
        Set<String> unplanned = comparison.itemsWithoutPlan();
        return (isCure() ? newlyPlanned() > 0 : saving() > LEAST * before.cost())
                && comparison.items().stream()
                        .noneMatch(item -> item.before()
                                        .flatMap(ItemResult::plan)
                                        .isPresent()
                                && item.after().flatMap(ItemResult::plan).isEmpty())
                && unplanned.containsAll(comparison.incomparable())
                && comparison.pairs().stream()
                        .noneMatch(site -> site.missesTarget()
                                && site.before()
                                        .filter(SiteResult::missesTarget)
                                        .isEmpty())
                && missedClasses(comparison.before()).containsAll(missedClasses(comparison.after()));
    }

    private static Set<String> missedClasses(Result result) {
        return result.classes().stream()
                .filter(ClassResult::missesTarget)
                .map(ClassResult::name)
                .collect(Collectors.toSet());
    }
}
