package imes.analysis.supply;

import imes.analysis.SiteResult;
import imes.result.Result;
import imes.work.Parallel;
import imes.work.Progress;
import java.util.Comparator;
import java.util.List;

/**
 * How the parts with hubs or sub-parts are kept supplied under a plan.
 *
 * @param waits of their bases, the longest first. Sub-parts by themselves have those of their families
 * @param reasons for the stock that the parts hold for other sites or other parts, the costliest stock first
 * @param unexplained the further sites that hold such stock
 */
public record SupplyAccount(Result result, List<Wait> waits, List<StockReason> reasons, int unexplained) {
    /** Each reason measures a whole family again. */
    public static final int IN_A_REPORT = 60;

    public static final int WHEN_ASKED = 300;

    public static SupplyAccount of(Result result, int mostReasons, Progress progress) {
        List<SiteResult> stocked = result.items().stream()
                .flatMap(SiteResult::all)
                .filter(site -> site.spares() > 0 && StockReason.servesOthers(site))
                .sorted(Comparator.comparingDouble(site -> -site.planned(plan -> plan.holdingCost(site.index()))))
                .toList();
        List<SiteResult> explained = stocked.subList(0, Math.min(mostReasons, stocked.size()));
        boolean hasBases = result.items().stream().anyMatch(item -> !item.part().isSubPart());
        return new SupplyAccount(
                result,
                (hasBases ? result : result.withFamilies())
                        .items().stream()
                                .flatMap(item -> Wait.atBases(item).stream())
                                .sorted(Comparator.comparingDouble(wait -> -wait.total()))
                                .toList(),
                Parallel.ALL_PROCESSORS.map(explained, (site, part) -> StockReason.of(site, result), progress),
                stocked.size() - explained.size());
    }
}
