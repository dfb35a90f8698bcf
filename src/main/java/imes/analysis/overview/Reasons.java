package imes.analysis.overview;

import imes.analysis.Action;
import imes.analysis.Comparison;
import imes.analysis.Neighborhood;
import imes.analysis.SiteResult;
import imes.analysis.overview.ValuedAction.Reason;
import imes.result.ItemResult;
import imes.result.Plan;
import imes.result.Result;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Why one part's actions are taken. Where today's figures do not settle that, the plan is measured without the spares, since
 * the plan's other changes can bring a gain, or a need, that today does not show. The other parts' work in a shared shop
 * is held as planned, except by {@link BusyShops}.
 */
final class Reasons {
    private final ItemResult planned;
    private final Result result;
    private final BusyShops shops;
    private final ClassMargins margins;
    private @Nullable Neighborhood around;

    /** What the plan would lose without some spares at one base. */
    private record Loss(
            boolean money, boolean ownTarget, boolean otherTarget, boolean classTarget, double unmetInClass) {}

    /** {@code result} holds the part's family. */
    Reasons(ItemResult planned, Result result, BusyShops shops, ClassMargins margins) {
        this.margins = margins;
        this.shops = shops;
        this.planned = planned;
        this.result = result;
    }

    /** {@code pair} is of the site that gets the spares or, for a release, gives them up. */
    Reason of(Action action, Comparison.Pair pair) {
        SiteResult site = pair.either();
        if (site.isFixed()) {
            return Reason.FIXED;
        }
        if (action.kind() == Action.Kind.RELEASE) {
            return site.point().holdsStock() ? Reason.NOT_NEEDED : Reason.NOT_RUN;
        }
        if (planned.part().isSubPart()) {
            return Reason.SUB_PART;
        }
        if (!site.isBase()) {
            return site.isDepot() ? Reason.DEPOT_STOCK : Reason.HUB_STOCK;
        }
        if (pair.before(SiteResult::served) < site.target()) {
            return Reason.BELOW_TARGET;
        }
        return ofLoss(without(site.index(), action.quantity()), site, pair.fall(SiteResult::stockCost) > 0);
    }

    /** A saving comes first only where the site's own gain, which stands beside the reason, shows it. */
    private Reason ofLoss(Loss loss, SiteResult site, boolean gains) {
        if (loss.money && gains) {
            return Reason.SAVES_SHORTAGE;
        }
        if (loss.ownTarget) {
            return Reason.KEEPS_TARGET;
        }
        if (loss.otherTarget || loss.money) {
            if (planned.part().isHub(site.index())) {
                return Reason.HUB_STOCK;
            }
            if (site.pool().isPresent()) {
                return Reason.SERVES_POOL;
            }
        }
        if (loss.classTarget) {
            return Reason.CLASS_TARGET;
        }
        if (loss.otherTarget) {
            return Reason.KEEPS_TARGET;
        }
        if (loss.money) {
            return Reason.SAVES_SHORTAGE;
        }
        boolean spare = planned.inClass()
                .map(whole -> margins.takes(whole, loss.unmetInClass))
                .orElse(true);
        return spare ? Reason.EXTRA_SERVICE : Reason.CLASS_TARGET;
    }

    private Loss without(int base, int spares) {
        if (around == null) {
            around = new Neighborhood(planned);
        }
        Plan own = around.plan();
        double cost = 0;
        double unmetInClass = 0;
        boolean ownTarget = false;
        boolean otherTarget = false;
        for (Plan after : around.family(result, base, own.spares(base) - spares)) {
            boolean itself = after.item().name().equals(own.item().name());
            ItemResult member = itself ? planned : named(after.item().name());
            Plan before = member.plan().orElseThrow();
            cost += after.cost() - before.cost();
            if (member.inClass().equals(planned.inClass())) {
                unmetInClass += after.unmetDemand() - before.unmetDemand();
            }
            ownTarget |= itself && !after.meetsTarget(base);
            otherTarget |= IntStream.range(0, before.size())
                    .anyMatch(at -> !(itself && at == base) && before.meetsTarget(at) && !after.meetsTarget(at));
        }
        if (!ownTarget && missesClassTarget(unmetInClass)) {
            unmetInClass = shops.moreUnmetInClass(planned, base, own.spares(base) - spares)
                    .orElse(unmetInClass);
        }
        return new Loss(cost > 0, ownTarget, otherTarget, missesClassTarget(unmetInClass), unmetInClass);
    }

    private boolean missesClassTarget(double moreUnmet) {
        return planned.inClass()
                .filter(whole -> !whole.meetsTargetWith(moreUnmet))
                .isPresent();
    }

    private ItemResult named(String name) {
        return result.all().stream()
                .filter(item -> item.item().name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
