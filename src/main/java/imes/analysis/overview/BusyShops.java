package imes.analysis.overview;

import imes.analysis.SiteResult;
import imes.model.Ties;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.ItemResult;
import imes.result.Plan;
import imes.result.Result;
import imes.work.Progress;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * With fewer spares a part sends less work to its shop. In a busy one that helps the other parts enough to decide whether their
 * class meets its target, so they are measured together.
 *
 * @param tied the parts whose units meet those of others
 */
record BusyShops(Result tied, SolverOptions options) {
    private static final double BUSY = 0.8;

    /** Each purchase measures them all, so the work grows with the square of their number. */
    private static final int MOST_PARTS = 30;

    static BusyShops of(Result result, SolverOptions options) {
        List<ItemResult> tied = result.all().stream()
                .filter(item -> !Ties.physical(item.part()).isEmpty())
                .toList();
        return new BusyShops(
                new Result(result.info(), result.method(), tied.size() <= MOST_PARTS ? tied : List.of()), options);
    }

    /** How many more of its class's removals find the shelf empty with this level. Empty if the part is not one to measure so. */
    OptionalDouble moreUnmetInClass(ItemResult part, int base, int level) {
        List<ItemResult> before = tied.items();
        if (before.isEmpty()
                || SiteResult.all(part).noneMatch(site -> site.shop().isPresent() && site.load() >= BUSY)) {
            return OptionalDouble.empty();
        }
        List<ItemResult> after = Planner.evaluate(
                        tied.scenario(),
                        before.stream()
                                .map(item ->
                                        item.item().name().equals(part.item().name())
                                                ? item.stock().withLevel(base, level)
                                                : item.stock())
                                .toList(),
                        options,
                        Progress.NONE)
                .items();
        return OptionalDouble.of(IntStream.range(0, before.size())
                .filter(i -> before.get(i).plan().isPresent()
                        && before.get(i).inClass().equals(part.inClass()))
                .mapToDouble(i -> unmet(after.get(i)) - unmet(before.get(i)))
                .sum());
    }

    private static double unmet(ItemResult item) {
        return item.plan().map(Plan::unmetDemand).orElse(item.part().demand());
    }
}
