package imes.analysis;

import imes.result.ClassResult;
import imes.result.ItemResult;
import imes.result.Result;
import imes.result.ServiceLevel;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * The sums over some sites that have a plan.
 *
 * @param loans what they cost
 * @param channels what they cost, where they were chosen
 * @param borrowed the loans in one time unit
 * @param removals of whole fleets in one time unit, of which {@code unmet} find the shelf empty
 * @param actions over whole items; none for a choice of sites
 * @param lowestFillRate NaN if there is no base
 * @param missedTargets of bases and, in the totals of a whole result, of classes
 */
public record Totals(
        double cost,
        double holding,
        double shortage,
        double loans,
        double channels,
        double borrowed,
        double removals,
        double unmet,
        long spares,
        Action.Sum actions,
        double lowestFillRate,
        long missedTargets) {
    public static final Totals NONE = of(List.of());

    public static Totals of(Result result) {
        Totals items = result.items().stream().map(Totals::of).reduce(NONE, Totals::plus);
        return items.plus(missing(
                result.classes().stream().filter(ClassResult::missesTarget).count()));
    }

    public static Totals of(ItemResult item) {
        return of(SiteResult.all(item).toList(), Action.Sum.of(Action.of(item)));
    }

    public static Totals of(List<SiteResult> sites) {
        return of(sites, Action.Sum.NONE);
    }

    /** Nothing but targets that belong to no one site. */
    public static Totals missing(long targets) {
        return new Totals(0, 0, 0, 0, 0, 0, 0, 0, 0, Action.Sum.NONE, Double.NaN, targets);
    }

    /** The share of removals that are met from the shelf; NaN if there are none. */
    public double removalsMet() {
        return 1 - unmet / removals;
    }

    public Totals plus(Totals other) {
        double lowest = Double.isNaN(lowestFillRate) || other.lowestFillRate < lowestFillRate
                ? other.lowestFillRate
                : lowestFillRate;
        return new Totals(
                cost + other.cost,
                holding + other.holding,
                shortage + other.shortage,
                loans + other.loans,
                channels + other.channels,
                borrowed + other.borrowed,
                removals + other.removals,
                unmet + other.unmet,
                spares + other.spares,
                actions.plus(other.actions),
                lowest,
                missedTargets + other.missedTargets);
    }

    private static Totals of(List<SiteResult> sites, Action.Sum actions) {
        List<SiteResult> planned =
                sites.stream().filter(site -> site.result().plan().isPresent()).toList();
        return new Totals(
                sum(planned, SiteResult::cost),
                sum(planned, SiteResult::holding),
                sum(planned, SiteResult::shortage),
                sum(planned, SiteResult::loanCost),
                sum(planned, SiteResult::channelCost),
                sum(planned, site -> site.lending(ServiceLevel::loans)),
                sum(planned, site -> site.point().demand()),
                sum(planned, site -> site.point().demand() * (1 - site.service(ServiceLevel::demandFillRate))),
                (long) sum(planned, SiteResult::spares),
                actions,
                planned.stream()
                        .filter(SiteResult::isBase)
                        .mapToDouble(SiteResult::served)
                        .min()
                        .orElse(Double.NaN),
                planned.stream().filter(SiteResult::missesTarget).count());
    }

    /** Empty if some item has no plan, since a sum over the rest would pass for a saving. */
    public static Optional<Totals> ofWhole(Result result) {
        return result.plans().size() == result.items().size() ? Optional.of(of(result)) : Optional.empty();
    }

    private static double sum(List<SiteResult> sites, ToDoubleFunction<SiteResult> term) {
        double sum = 0;
        for (SiteResult site : sites) {
            double value = term.applyAsDouble(site);
            sum += Double.isNaN(value) ? 0 : value;
        }
        return sum;
    }
}
