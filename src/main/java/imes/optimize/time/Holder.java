package imes.optimize.time;

import imes.model.Bounds;
import imes.model.Limits;
import imes.model.Stock;
import imes.model.Succession;
import imes.model.Terms;
import imes.model.TimedItem;
import imes.optimize.solver.SolverOptions;
import imes.optimize.solver.Task;
import imes.queueing.network.FamilyModel;
import imes.queueing.network.FamilyTimeline;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One stock whose level a search chooses for each month: that of a site, or the total of a pool.
 *
 * @param node its place among the family's stock points
 * @param atPoints the bounds at each point of its part
 */
record Holder(
        int node, FamilyModel.NodeView view, TimedItem item, List<Bounds> atPoints, Bounds bounds, PathRule rule) {

    /** {@code successions} are those of the family that the search counts on. */
    static List<Holder> of(FamilyTimeline family, List<Succession> successions) {
        // With no stock at the depot, the bases themselves go short of the scrap that is not replaced.
        int allHold = family.members().stream()
                .filter(member -> !member.part().depot().holdsStock())
                .mapToInt(Holder::lastFall)
                .min()
                .orElse(PathRule.ALWAYS);
        List<List<Bounds>> byMember =
                family.members().stream().map(Holder::boundsOf).toList();
        List<Holder> holders = new ArrayList<>();
        for (FamilyModel.NodeView view : family.nodes()) {
            TimedItem item = family.members().get(view.member());
            List<Bounds> atPoints = byMember.get(view.member());
            boolean isDepot = view.points().get(0) == item.part().root();
            int min = 0;
            int max = 0;
            int owned = 0;
            for (int point : view.points()) {
                min += atPoints.get(point).min();
                max += atPoints.get(point).max();
                owned += item.item().owned().level(point);
            }
            // A depot with no stock could not pool a last order.
            min = isDepot && item.firstUnreplaced().isPresent() ? Math.max(min, Math.min(1, max)) : min;
            boolean used = view.runs() || view.supplies();
            Bounds bounds = used ? new Bounds(min, Math.max(min, Math.min(max, Limits.SPARES))) : Bounds.fixed(min);
            int lastFall = max == 0 ? PathRule.ALWAYS : Math.min(allHold, isDepot ? lastFall(item) : PathRule.ALWAYS);
            holders.add(new Holder(
                    holders.size(),
                    view,
                    item,
                    atPoints,
                    bounds,
                    new PathRule(
                            Math.min(owned, bounds.max()),
                            lastRise(item, family),
                            lastFall,
                            months(successions, view, Succession::base).stream()
                                    .findAny()
                                    .orElse(PathRule.ALWAYS),
                            months(successions, view, Succession::successor))));
        }
        return holders;
    }

    /** Those of the successions in which a node has some role. */
    private static Set<Integer> months(
            List<Succession> successions, FamilyModel.NodeView view, ToIntFunction<Succession> role) {
        return successions.stream()
                .filter(each -> view.points().contains(role.applyAsInt(each)))
                .map(Succession::month)
                .collect(Collectors.toUnmodifiableSet());
    }

    private static int lastRise(TimedItem item, FamilyTimeline family) {
        int first = item.firstUnreplaced().orElse(-1);
        return first < 0 ? PathRule.ALWAYS : first == 0 ? 0 : first - 1 + Provision.lead(item, family.monthLength());
    }

    private static int lastFall(TimedItem item) {
        return item.firstUnreplaced().orElse(PathRule.ALWAYS);
    }

    /** At each of a part's points, as in a long-run plan. */
    static List<Bounds> boundsOf(TimedItem item) {
        Task task = Task.of(item.item(), SolverOptions.EXACT);
        return IntStream.range(0, item.part().size()).mapToObj(task::levels).toList();
    }

    /** For one of its points alone. */
    PathRule rule(int point) {
        return rule.from(
                Math.min(item.item().owned().level(point), atPoints.get(point).max()));
    }

    int member() {
        return view.member();
    }

    List<Integer> points() {
        return view.points();
    }

    Terms terms(int point) {
        return item.item().objective().at(point);
    }

    /** The stock with this total at its points. A pool's spares go by its bases' units running, each to the base that has fewest for them. */
    Stock set(Stock stock, int total, int month) {
        if (points().size() == 1) {
            return stock.withLevel(points().get(0), total);
        }
        Stock split = stock;
        for (int point : points()) {
            split = split.withLevel(point, atPoints.get(point).min());
            total -= split.level(point);
        }
        for (; total > 0; total--) {
            int next = neediest(split, month);
            split = split.withLevel(next, split.level(next) + 1);
        }
        return split;
    }

    private int neediest(Stock stock, int month) {
        int neediest = points().get(0);
        double highest = -1;
        for (int point : points()) {
            double removals = item.usage(month).at(point).operating()
                    * item.part().point(point).failureRate();
            double claim = removals / (stock.level(point) + 0.5);
            if (claim > highest && stock.level(point) < atPoints.get(point).max()) {
                highest = claim;
                neediest = point;
            }
        }
        return neediest;
    }
}
