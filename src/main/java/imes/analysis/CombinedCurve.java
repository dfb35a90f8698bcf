package imes.analysis;

import imes.model.Base;
import imes.model.Item;
import imes.model.StockGroup;
import imes.optimize.Planner;
import imes.optimize.SolverOptions;
import imes.queueing.ServiceCurves;
import imes.result.ItemResult;
import imes.result.Plan;
import imes.result.Result;
import imes.result.ServiceLevel;
import imes.tables.Range;
import imes.wording.Warnings;
import imes.work.Parallel;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The cost curve of all bases together: from the plan, spares are added or removed where that costs least. */
public final class CombinedCurve {
    private static final int STEPS_EACH_WAY = 16;

    /** Each step measures every item again, so a large catalogue gets fewer, down to three. */
    private static final int ROWS_MEASURED = 200_000;

    private CombinedCurve() {}

    private record Move(int item, int base, double cost) {}

    /** Covers the items that have a plan; there must be one. */
    public static CostCurve of(Result result, SolverOptions options, Progress progress) {
        List<ItemResult> items = Warnings.requirePlan(result).items();
        List<Plan> plans = result.plans();
        int total =
                plans.stream().mapToInt(plan -> plan.stocked().totalSpares()).sum();
        int span = Math.max(Math.min(Math.max(6, total), 16), (int) (0.4 * total));
        CostCurve.Point best = point(plans);
        List<CostCurve.Point> points = new ArrayList<>(walk(items, -1, span, progress.part(0, 2)));
        Collections.reverse(points);
        points.add(best);
        points.addAll(walk(items, 1, span, progress.part(1, 2)));
        List<Plan> today = Planner.evaluate(Warnings.requirePlan(result).scenario(), options, Progress.NONE)
                .plans();
        return new CostCurve(
                Optional.empty(),
                points,
                best,
                today.size() == plans.size() ? Optional.of(point(today)) : Optional.empty());
    }

    private static List<CostCurve.Point> walk(List<ItemResult> items, int direction, int span, Progress progress) {
        List<Integer> indexes = IntStream.range(0, items.size()).boxed().toList();
        List<Move> moves =
                Parallel.ALL_PROCESSORS
                        .map(indexes, (i, part) -> moves(items.get(i), i, direction), Progress.NONE)
                        .stream()
                        .flatMap(List::stream)
                        .sorted(Comparator.comparingDouble(Move::cost))
                        .limit(span)
                        .toList();
        List<Plan> plans = items.stream().map(item -> item.plan().orElseThrow()).toList();
        List<int[]> spares = plans.stream().map(plan -> plan.stocked().spares()).toList();
        List<CostCurve.Point> points = new ArrayList<>();
        int steps = Math.max(
                3,
                Math.min(
                        STEPS_EACH_WAY,
                        ROWS_MEASURED / plans.stream().mapToInt(Plan::size).sum()));
        int stride = (moves.size() - 1) / steps + 1;
        for (int done = 0; done < moves.size(); done += stride) {
            moves.subList(done, Math.min(moves.size(), done + stride))
                    .forEach(move -> spares.get(move.item())[move.base()] += direction);
            List<Plan> before = plans;
            plans = Parallel.ALL_PROCESSORS.map(
                    indexes,
                    (i, part) ->
                            Arrays.equals(spares.get(i), before.get(i).stocked().spares())
                                    ? before.get(i)
                                    : new Neighborhood(items.get(i)).with(spares.get(i)),
                    Progress.NONE);
            points.add(point(plans));
            progress.at((double) done / moves.size());
        }
        return points;
    }

    /** Each base's or pool's next steps in one direction, by what each adds to its own cost. */
    private static List<Move> moves(ItemResult result, int index, int direction) {
        Neighborhood neighborhood = new Neighborhood(result);
        ServiceCurves curves = neighborhood.serviceCurves();
        Item item = neighborhood.plan().stocked();
        List<StockGroup> groups = StockGroup.of(item, result.method().exact());
        List<Move> moves = new ArrayList<>();
        for (int i = 0; i < groups.size(); i++) {
            StockGroup group = groups.get(i);
            List<Base> bases = group.bases(item);
            ToDoubleFunction<int[]> costOf = cost(
                    bases,
                    group.lends()
                            ? curves.pool(i)::at
                            : split ->
                                    List.of(curves.base(group.members().get(0)).at(split[0])));
            int[] split = group.split(item.spares());
            double cost = costOf.applyAsDouble(split);
            int most = Math.max(group.size() * (direction < 0 ? 12 : 6), group.total(item.spares()) / 2);
            for (int step = 0; step < most; step++) {
                int member = cheapest(split, direction, costOf);
                if (member < 0) {
                    break;
                }
                split[member] += direction;
                double next = costOf.applyAsDouble(split);
                // Spares are added evenly, since far above the plan each one costs just its holding.
                moves.add(new Move(
                        index,
                        group.members().get(member),
                        direction > 0
                                ? step / (double) group.size()
                                        + (next - cost)
                                                / Math.max(
                                                        1e-300,
                                                        bases.get(member).holdingCost())
                                : next - cost));
                cost = next;
            }
        }
        return moves;
    }

    private static ToDoubleFunction<int[]> cost(List<Base> bases, Function<int[], List<ServiceLevel>> measure) {
        return split -> {
            List<ServiceLevel> service = measure.apply(split);
            return IntStream.range(0, split.length)
                    .mapToDouble(i -> service.get(i).cost(bases.get(i), split[i]))
                    .sum();
        };
    }

    /** The member whose step costs least; −1 if none can step. */
    private static int cheapest(int[] split, int direction, ToDoubleFunction<int[]> cost) {
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int member = 0; member < split.length; member++) {
            split[member] += direction;
            double tried =
                    !Range.SPARES.allows(split[member]) ? least : split.length == 1 ? 0 : cost.applyAsDouble(split);
            split[member] -= direction;
            best = tried < least ? member : best;
            least = Math.min(least, tried);
        }
        return best;
    }

    private static CostCurve.Point point(List<Plan> plans) {
        return new CostCurve.Point(
                plans.stream().mapToInt(plan -> plan.stocked().totalSpares()).sum(),
                plans.stream().mapToDouble(Plan::holdingCost).sum(),
                plans.stream().mapToDouble(Plan::shortageCost).sum(),
                plans.stream().mapToDouble(Plan::loanCost).sum(),
                plans.stream().mapToDouble(Plan::cost).sum(),
                Double.NaN,
                plans.stream().mapToDouble(Plan::lowestFillRate).min().orElseThrow(),
                plans.stream().allMatch(plan -> plan.missedTargets() == 0));
    }
}
