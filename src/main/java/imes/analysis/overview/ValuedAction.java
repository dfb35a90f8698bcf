package imes.analysis.overview;

import static java.util.Objects.requireNonNull;

import imes.analysis.Action;
import imes.analysis.SiteResult;
import imes.result.ItemResult;
import imes.result.ServiceLevel;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An action, with why it is taken and what it brings.
 *
 * <p>A site's change is shared among its actions by their quantities. What an action does to the other sites through
 * the depot is left out, so the gains need not add up to the plan's.
 *
 * @param gain the fall in running cost at its sites; NaN where there are no running costs
 * @param fillRateBefore at the site that gets the spares or, for a release, gives them up; NaN if nothing runs there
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
        DEPOT_STOCK,
        FIXED,
        NOT_NEEDED,
        NOT_RUN
    }

    static List<ValuedAction> of(ItemResult planned, List<Change> changes) {
        Map<Integer, Change> bySite = changes.stream()
                .collect(Collectors.toMap(change -> change.planned().index(), change -> change));
        return Action.of(planned).stream()
                .map(action -> of(
                        action,
                        Stream.concat(action.to().stream(), action.from().stream())
                                .map(site -> requireNonNull(bySite.get(site.index())))
                                .toList(),
                        changes))
                .toList();
    }

    private static ValuedAction of(Action action, List<Change> sites, List<Change> all) {
        Change main = sites.get(0);
        ToDoubleFunction<ToDoubleFunction<SiteResult>> share = figure -> sites.stream()
                .mapToDouble(site -> fall(site, all, figure)
                        * action.quantity()
                        / Math.abs(site.planned().change()))
                .sum();
        return new ValuedAction(
                action,
                reason(action, main),
                main.planned().running(share.applyAsDouble(SiteResult::cost)),
                share.applyAsDouble(site -> site.service(ServiceLevel::expectedBackorders)),
                main.today().fillRate(),
                main.planned().fillRate());
    }

    /** The depot's spares do their good at the bases, so it is credited with those whose own stock stays. */
    private static double fall(Change site, List<Change> all, ToDoubleFunction<SiteResult> figure) {
        return site.fall(figure)
                + (site.planned().isDepot()
                        ? all.stream()
                                .filter(other -> other.planned().isBase()
                                        && other.planned().change() == 0)
                                .mapToDouble(other -> other.fall(figure))
                                .sum()
                        : 0);
    }

    private static Reason reason(Action action, Change site) {
        if (site.planned().isFixed()) {
            return Reason.FIXED;
        }
        if (action.kind() == Action.Kind.RELEASE) {
            return site.planned().point().holdsStock() ? Reason.NOT_NEEDED : Reason.NOT_RUN;
        }
        if (site.planned().isDepot()) {
            return Reason.DEPOT_STOCK;
        }
        return site.today().missesTarget()
                ? Reason.BELOW_TARGET
                : site.fall(SiteResult::cost) > 0
                        ? Reason.SAVES_SHORTAGE
                        : site.planned().result().inClass().isPresent() ? Reason.CLASS_TARGET : Reason.KEEPS_TARGET;
    }

    /** Rounded, since with no shortage cost every purchase gains the same: minus the holding rate. */
    private double forTheMoney(double benefit) {
        double value = action.kind() != Action.Kind.BUY
                ? benefit
                : benefit / (action.price() > 0 ? action.price() : action.quantity());
        return Double.isFinite(value) ? (float) value : 0;
    }
}
