package imes.analysis.overview;

import imes.analysis.Comparison;
import imes.analysis.SiteResult;
import imes.model.Objective;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The fill rate of some bases as their targets count it, and those targets or their classes', each as a mean weighted by removals. All are NaN where
 * there is no base, and the target is where a class shares it among several.
 */
public record SiteService(double today, double planned, double target) {
    public static final SiteService NONE = new SiteService(Double.NaN, Double.NaN, Double.NaN);

    static SiteService of(List<Comparison.Pair> sites) {
        List<Comparison.Pair> bases =
                sites.stream().filter(site -> site.either().isBase()).toList();
        return new SiteService(
                mean(bases, site -> site.before().orElseThrow().served()),
                mean(bases, site -> site.either().served()),
                mean(bases, site -> target(site.either())));
    }

    /** A class's target holds over all its bases together, so a base may fall short of it while the plan meets it. */
    private static double target(SiteResult base) {
        Objective objective = base.result().item().objective();
        boolean shared = objective.classTarget().isPresent()
                && SiteResult.bases(base.result()).count() > 1;
        return shared ? Double.NaN : objective.highestTarget(base.index());
    }

    private static double mean(List<Comparison.Pair> bases, ToDoubleFunction<Comparison.Pair> figure) {
        // Where nothing fails at all, the bases count alike.
        ToDoubleFunction<Comparison.Pair> weight =
                site -> Math.max(1e-100, site.either().point().demand());
        return bases.stream()
                        .mapToDouble(site -> weight.applyAsDouble(site) * figure.applyAsDouble(site))
                        .sum()
                / bases.stream().mapToDouble(weight).sum();
    }
}
