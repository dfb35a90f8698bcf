package imes.analysis.overview;

import imes.analysis.Action;
import imes.analysis.Comparison;
import imes.analysis.SiteResult;
import imes.model.Part;
import imes.result.ItemResult;
import imes.result.ServiceLevel;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * An action, with why it is taken and what it brings.
 *
 * <p>A site's change is shared among its actions by their quantities. What an action does to the other sites through
 * the depot is left out, so the gains need not add up to the plan's.
 *
 * @param gain the fall in running cost at its sites; NaN where there are no running costs, and in a family, where the sub-parts' spares
 *     do their good at the parents' sites and the gain cannot be shared out
 * @param fillRateBefore at the site that gets the spares or, for a release, gives them up. For the depot or a hub with no fleet it is
 *     the mean over its bases, and for a sub-part that of the parts which it is inside; NaN at any other site where nothing runs
 */
public record ValuedAction(
        Action action,
        Reason reason,
        double gain,
        double backordersRemoved,
        double fillRateBefore,
        double fillRateAfter) {
    /** Moves cost nothing and so come first. Purchases go by their gain for the price, and then by the backorders removed. */
    static final Comparator<ValuedAction> BEST_FIRST = Comparator.<ValuedAction, Action.Kind>comparing(
                    each -> each.action.kind())
            .thenComparingDouble(each -> -each.forTheMoney(each.gain))
            .thenComparingDouble(each -> -each.forTheMoney(each.backordersRemoved));

    /** Why a site's stock changes. */
    public enum Reason {
        BELOW_TARGET,
        /** It meets its target today, but with the plan's other changes a target would be missed without these spares. */
        KEEPS_TARGET,
        SAVES_SHORTAGE,
        CLASS_TARGET,
        SERVES_POOL,
        /** No target needs them, and they save no more than they cost. Only a plan that is not proven can have such spares. */
        EXTRA_SERVICE,
        DEPOT_STOCK,
        HUB_STOCK,
        SUB_PART,
        FIXED,
        NOT_NEEDED,
        NOT_RUN
    }

    /**
     * @param sites compare each of the item's points, in their order, today and under the plan
     * @param served the same for the parts whose fleets it serves: itself, or those that a sub-part is inside
     */
    static List<ValuedAction> of(
            ItemResult planned, Reasons reasons, List<Comparison.Pair> sites, List<Comparison.Pair> served) {
        return Action.of(planned).stream()
                .map(action -> of(action, reasons, sites, served))
                .toList();
    }

    private static ValuedAction of(
            Action action, Reasons reasons, List<Comparison.Pair> all, List<Comparison.Pair> served) {
        List<Comparison.Pair> sites = Stream.concat(action.to().stream(), action.from().stream())
                .map(site -> all.get(site.index()))
                .toList();
        Comparison.Pair main = sites.get(0);
        ToDoubleFunction<ToDoubleFunction<SiteResult>> share = figure -> sites.stream()
                .mapToDouble(site -> fall(site, all, figure)
                        * action.quantity()
                        / Math.abs(site.either().change()))
                .sum();
        return new ValuedAction(
                action,
                reasons.of(action, main),
                action.item().part().breakdown().isEmpty()
                        ? main.either().running(share.applyAsDouble(SiteResult::stockCost))
                        : Double.NaN,
                share.applyAsDouble(site -> site.service(ServiceLevel::expectedBackorders)),
                service(main, served, Comparison.Pair::before),
                service(main, served, Comparison.Pair::after));
    }

    /** Nothing runs at the depot or at a store, so its stock is judged by its bases' fill rates, weighted by their removals. */
    private static double service(
            Comparison.Pair site, List<Comparison.Pair> all, Function<Comparison.Pair, Optional<SiteResult>> side) {
        if (site.either().isBase() || !site.either().point().holdsStock()) {
            return side.apply(site).map(SiteResult::served).orElse(Double.NaN);
        }
        List<SiteResult> bases = all.stream()
                .flatMap(pair -> side.apply(pair).stream())
                .filter(each -> each.isBase()
                        && each.point().demand() > 0
                        && each.site().isAtOrBelow(site.either().site()))
                .toList();
        return bases.stream()
                        .mapToDouble(base -> base.point().demand() * base.served())
                        .sum()
                / bases.stream().mapToDouble(base -> base.point().demand()).sum();
    }

    /** Whether its fill rates are the mean over the bases, and not one site's. */
    public boolean isAtDepot() {
        return action.to().or(action::from).orElseThrow().isDepot();
    }

    /** Spares upstream do their good at the bases. One whose own stock stays is credited to its nearest supplier whose stock changes. */
    private static double fall(Comparison.Pair site, List<Comparison.Pair> all, ToDoubleFunction<SiteResult> figure) {
        double fall = site.fall(figure);
        SiteResult held = site.either();
        if (held.point().holdsStock() && (held.isDepot() || held.result().part().hasHubs())) {
            fall += all.stream()
                    .filter(other -> other.either().isBase()
                            && other.either().change() == 0
                            && changedSupplier(other.either()) == held.index())
                    .mapToDouble(other -> other.fall(figure))
                    .sum();
        }
        return fall;
    }

    /** The depot, if no hub above the base changes its stock. */
    private static int changedSupplier(SiteResult base) {
        Part part = base.result().part();
        int at = part.supplier(base.index());
        while (at != part.root() && new SiteResult(base.result(), at).change() == 0) {
            at = part.supplier(at);
        }
        return at;
    }

    /** Rounded, since with no shortage cost every purchase gains the same: minus the holding rate. */
    private double forTheMoney(double benefit) {
        double spend = action.price() > 0 ? action.price() : action.quantity();
        double value = action.kind() == Action.Kind.BUY ? benefit / spend : benefit;
        return Double.isFinite(value) ? (float) value : 0;
    }
}
