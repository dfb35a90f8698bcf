package imes.optimize.time;

import imes.model.Item;
import imes.model.Limits;
import imes.model.Objective;
import imes.model.Part;
import imes.model.Problem;
import imes.model.Stock;
import imes.model.StockPoint;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.queueing.network.FamilyTimeline;
import imes.queueing.network.Outlook;
import imes.result.ItemResult;
import imes.result.Method;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Where the search starts for the holders that supply others. The long-run plan of a typical month says how far above its usual units away
 * each should stand. In other months that margin grows with the root of the units away.
 */
final class StartingPaths {
    private final Steering steering;
    private final int typical;
    private final Optional<List<Stock>> longRun;

    StartingPaths(Steering steering) {
        this.steering = steering;
        FamilyTimeline timeline = steering.family().timeline;
        double[] demand = IntStream.range(0, timeline.months())
                .mapToDouble(month -> timeline.members().stream()
                        .mapToDouble(member -> member.usage(month).demand())
                        .sum())
                .toArray();
        // The long run knows nothing of scrap that is never replaced.
        int replacedUntil = timeline.members().stream()
                .mapToInt(member -> member.firstUnreplaced().orElse(demand.length))
                .min()
                .orElseThrow();
        List<Integer> running = IntStream.range(0, demand.length)
                .filter(month -> demand[month] > 0 && month <= replacedUntil)
                .boxed()
                .sorted(Comparator.comparingDouble(month -> demand[month]))
                .toList();
        typical = running.isEmpty() ? 0 : running.get(running.size() / 2);
        boolean chosen = steering.family().holders.stream()
                .anyMatch(holder -> holder.view().supplies() && !holder.bounds().isFixed());
        longRun = chosen && !running.isEmpty() ? plan(timeline) : Optional.empty();
    }

    /** With certain rates and ample shops, which is quick and always has a plan. The search adds what the queues call for. */
    private Optional<List<Stock>> plan(FamilyTimeline timeline) {
        List<Part> parts = timeline.parts(
                (member, base) -> timeline.members().get(member).usage(typical).at(base));
        List<Item> items = new ArrayList<>();
        for (Part part : parts) {
            Item item = timeline.members().get(items.size()).item();
            Objective objective = item.objective()
                    .with(point -> point < part.root() && part.point(point).demand() == 0
                            ? item.objective().at(point).withTarget(0)
                            : item.objective().at(point));
            items.add(new Item(
                    part.withCertainRates(1).map(StockPoint::withoutShop), Stock.empty(part.size()), objective));
        }
        List<ItemResult> results =
                Planner.solve(new Problem(items), SolverOptions.toCompare(Method.EXACT), Progress.NONE);
        return results.stream().allMatch(result -> result.plan().isPresent())
                ? Optional.of(results.stream().map(ItemResult::stock).toList())
                : Optional.empty();
    }

    /** The holder's node must have been gathered in every month. */
    int[] of(Holder holder) {
        if (holder.bounds().isFixed()) {
            return IntStream.range(0, steering.months())
                    .map(month -> holder.bounds().min())
                    .toArray();
        }
        int[] usual = IntStream.range(0, steering.months())
                .map(month -> median(steering.outlook(month), holder))
                .toArray();
        if (longRun.isEmpty()) {
            return usual;
        }
        int planned = longRun.get().get(holder.member()).level(holder.points().get(0));
        double margin = planned - usual[typical];
        return Arrays.stream(usual)
                .map(units -> (int) Math.round(units + margin * Math.sqrt((units + 0.5) / (usual[typical] + 0.5))))
                .toArray();
    }

    private static int median(Outlook outlook, Holder holder) {
        int level = 0;
        while (level < Limits.SPARES && outlook.chanceShort(holder.node(), level) > 0.5) {
            level++;
        }
        return level;
    }
}
