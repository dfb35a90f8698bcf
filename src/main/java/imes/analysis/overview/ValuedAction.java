package imes.analysis.overview;

import imes.analysis.Action;
import imes.analysis.Comparison;
import imes.analysis.SiteResult;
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
 * @param gain the fall in running cost at its sites; NaN where there are no running costs
 * @param fillRateBefore at the site that gets the spares or, for a release, gives them up. For the depot it is
 *     the mean over its bases; NaN at any other site where nothing runs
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
        /** It meets its target today, but would not once the other bases' new spares crowd the depot. */
        KEEPS_TARGET,
        SAVES_SHORTAGE,
        CLASS_TARGET,
        SERVES_POOL,
        DEPOT_STOCK,
        FIXED,
        NOT_NEEDED,
        NOT_RUN
    }

    /** {@code sites} compare each of the item's points, in their order, today and under the plan. */
    static List<ValuedAction> of(ItemResult planned, List<Comparison.Pair> sites) {
        return Action.of(planned).stream().map(action -> of(action, sites)).toList();
    }

    private static ValuedAction of(Action action, List<Comparison.Pair> all) {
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
                reason(action, main),
                main.either().running(share.applyAsDouble(SiteResult::stockCost)),
                share.applyAsDouble(site -> site.service(ServiceLevel::expectedBackorders)),
                service(main, all, Comparison.Pair::before),
                service(main, all, Comparison.Pair::after));
    }

    /** Nothing runs at the depot, so its stock is judged by the bases' fill rates, weighted by their removals. */
    private static double service(
            Comparison.Pair site, List<Comparison.Pair> all, Function<Comparison.Pair, Optional<SiteResult>> side) {
        if (!site.either().isDepot() || !site.either().point().holdsStock()) {
            return side.apply(site).map(SiteResult::served).orElse(Double.NaN);
        }
        List<SiteResult> bases = all.stream()
                .flatMap(pair -> side.apply(pair).stream())
                .filter(each -> each.isBase() && each.point().demand() > 0)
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

    /** The depot's spares do their good at the bases, so it is credited with those whose own stock stays. */
    private static double fall(Comparison.Pair site, List<Comparison.Pair> all, ToDoubleFunction<SiteResult> figure) {
        double fall = site.fall(figure);
        if (site.either().isDepot() && site.either().point().holdsStock()) {
            fall += all.stream()
                    .filter(other -> other.either().isBase() && other.either().change() == 0)
                    .mapToDouble(other -> other.fall(figure))
                    .sum();
        }
        return fall;
    }

    private static Reason reason(Action action, Comparison.Pair pair) {
        SiteResult site = pair.either();
        if (site.isFixed()) {
            return Reason.FIXED;
        }
        if (action.kind() == Action.Kind.RELEASE) {
            return site.point().holdsStock() ? Reason.NOT_NEEDED : Reason.NOT_RUN;
        }
        if (site.isDepot()) {
            return Reason.DEPOT_STOCK;
        }
        if (pair.before(SiteResult::served) < site.target()) {
            return Reason.BELOW_TARGET;
        }
        if (pair.fall(SiteResult::stockCost) > 0) {
            return Reason.SAVES_SHORTAGE;
        }
        if (site.result().inClass().isPresent()) {
            return Reason.CLASS_TARGET;
        }
        return site.pool().isPresent() && site.target() == 0 ? Reason.SERVES_POOL : Reason.KEEPS_TARGET;
    }

    /** Rounded, since with no shortage cost every purchase gains the same: minus the holding rate. */
    private double forTheMoney(double benefit) {
        double spend = action.price() > 0 ? action.price() : action.quantity();
        double value = action.kind() == Action.Kind.BUY ? benefit / spend : benefit;
        return Double.isFinite(value) ? (float) value : 0;
    }
}
