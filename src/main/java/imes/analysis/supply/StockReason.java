package imes.analysis.supply;

import static java.util.Objects.requireNonNull;

import imes.analysis.Neighborhood;
import imes.analysis.SiteResult;
import imes.result.ClassResult;
import imes.result.ItemResult;
import imes.result.Plan;
import imes.result.Result;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Why a site holds stock for others: what one spare fewer there would do to the bases, with every other level held. Where the
 * level is 0, it is what a first spare would do.
 *
 * @param effects on every base of the part's family, with those that would newly miss a target first, and then the largest
 * @param costChange over the whole family
 * @param missedClasses the names of those that would newly miss their targets
 */
public record StockReason(SiteResult site, List<Effect> effects, double costChange, List<String> missedClasses) {
    /** What a base would get, as its target counts it. */
    public record Effect(SiteResult base, double served) {
        public double change() {
            return served - base.served();
        }

        public boolean losesTarget() {
            return !base.missesTarget() && served < base.target();
        }
    }

    /** Whether a site's spares serve other sites or other parts. */
    public static boolean servesOthers(SiteResult site) {
        return site.result().part().isNetworked()
                && site.point().holdsStock()
                && (!site.isBase() || site.result().part().isHub(site.index()));
    }

    /** The site must have a plan. {@code result} holds its family. */
    public static StockReason of(SiteResult site, Result result) {
        Map<String, ItemResult> byName = result.all().stream()
                .collect(Collectors.toMap(item -> item.item().name(), item -> item));
        int level = (int) site.spares();
        List<Effect> effects = new ArrayList<>();
        Map<ClassResult, Double> moreUnmet = new LinkedHashMap<>();
        double costChange = 0;
        for (Plan other : new Neighborhood(site.result()).family(result, site.index(), level > 0 ? level - 1 : 1)) {
            ItemResult item = requireNonNull(byName.get(other.item().name()));
            Plan plan = item.plan().orElseThrow();
            costChange += other.cost() - plan.cost();
            SiteResult.bases(item).forEach(base -> effects.add(new Effect(base, other.served(base.index()))));
            item.inClass()
                    .ifPresent(whole -> moreUnmet.merge(whole, other.unmetDemand() - plan.unmetDemand(), Double::sum));
        }
        effects.sort(Comparator.comparing((Effect effect) -> !effect.losesTarget())
                .thenComparingDouble(effect -> -Math.abs(effect.change())));
        return new StockReason(
                site,
                List.copyOf(effects),
                costChange,
                moreUnmet.entrySet().stream()
                        .filter(each ->
                                !each.getKey().missesTarget() && !each.getKey().meetsTargetWith(each.getValue()))
                        .map(each -> each.getKey().name())
                        .toList());
    }

    public long targetsLost() {
        return effects.stream().filter(Effect::losesTarget).count();
    }
}
