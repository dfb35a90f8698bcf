package imes.analysis;

import imes.model.Stock;
import imes.model.StockGroup;
import imes.model.Terms;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.queueing.model.ServiceCurves;
import imes.result.ItemResult;
import imes.result.Plan;
import imes.result.Result;
import imes.result.ServiceLevel;
import imes.tables.Range;
import imes.wording.Warnings;
import imes.work.Parallel;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
        CostCurve.Point best = total(plans.stream().map(CombinedCurve::point));
        int span = Math.max(Math.min(Math.max(6, best.spares()), 16), (int) (0.4 * best.spares()));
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
                today.size() == plans.size()
                        ? Optional.of(total(today.stream().map(CombinedCurve::point)))
                        : Optional.empty());
    }

    private static List<CostCurve.Point> walk(List<ItemResult> items, int direction, int span, Progress progress) {
        List<Integer> indexes = IntStream.range(0, items.size()).boxed().toList();
        List<Move> moves = Parallel.ALL_PROCESSORS
                .map(indexes, (i, part) -> moves(items.get(i), i, direction), progress.part(0, 2))
                .stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingDouble(Move::cost))
                .limit(span)
                .toList();
        int rows = items.stream()
                .mapToInt(item -> item.item().part().bases().size())
                .sum();
        int stride = (moves.size() - 1) / Math.max(3, Math.min(STEPS_EACH_WAY, ROWS_MEASURED / rows)) + 1;
        List<Map<Integer, List<Move>>> steps = IntStream.iterate(0, done -> done < moves.size(), done -> done + stride)
                .mapToObj(done -> moves.subList(done, Math.min(moves.size(), done + stride)).stream()
                        .collect(Collectors.groupingBy(Move::item)))
                .toList();
        List<List<CostCurve.Point>> paths = Parallel.ALL_PROCESSORS.map(
                indexes, (i, part) -> path(items.get(i), i, steps, direction), progress.part(1, 2));
        return IntStream.range(0, steps.size())
                .mapToObj(step -> total(paths.stream().map(path -> path.get(step))))
                .toList();
    }

    /** One item after each step. The steps share a model, which takes longer to make than to use. */
    private static List<CostCurve.Point> path(
            ItemResult result, int index, List<Map<Integer, List<Move>>> steps, int direction) {
        Neighborhood neighborhood = new Neighborhood(result);
        int[] spares = neighborhood.plan().stock().levels(neighborhood.plan().size());
        CostCurve.Point point = point(neighborhood.plan());
        List<CostCurve.Point> path = new ArrayList<>();
        for (Map<Integer, List<Move>> step : steps) {
            List<Move> own = step.get(index);
            if (own != null) {
                own.forEach(move -> spares[move.base()] += direction);
                point = point(neighborhood.with(neighborhood.plan().stock().withLevels(spares)));
            }
            path.add(point);
        }
        return path;
    }

    /** Each base's or pool's next steps in one direction, by what each adds to its own cost. */
    private static List<Move> moves(ItemResult result, int index, int direction) {
        Neighborhood neighborhood = new Neighborhood(result);
        ServiceCurves curves = neighborhood.serviceCurves();
        Stock stock = neighborhood.plan().stock();
        List<StockGroup> groups = StockGroup.of(result.part(), result.method().exact());
        List<Move> moves = new ArrayList<>();
        for (int i = 0; i < groups.size(); i++) {
            StockGroup group = groups.get(i);
            List<Terms> terms = group.terms(result.item().objective());
            Function<int[], List<ServiceLevel>> measure = group.lends()
                    ? curves.pool(i)::at
                    : split -> List.of(curves.base(group.members().get(0)).at(split[0]));
            ToDoubleFunction<int[]> costOf = split -> ServiceLevel.cost(measure.apply(split), split, terms);
            int[] split = group.split(stock);
            double cost = costOf.applyAsDouble(split);
            int most = Math.max(group.size() * (direction < 0 ? 12 : 6), group.total(stock) / 2);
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
                                                        terms.get(member).holdingCost())
                                : next - cost));
                cost = next;
            }
        }
        return moves;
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

    private static CostCurve.Point point(Plan plan) {
        return new CostCurve.Point(
                plan.stock().total(),
                plan.holdingCost(),
                plan.shortageCost(),
                plan.loanCost(),
                plan.cost(),
                Double.NaN,
                plan.lowestFillRate(),
                plan.missedTargets() == 0);
    }

    private static CostCurve.Point total(Stream<CostCurve.Point> ofItems) {
        List<CostCurve.Point> points = ofItems.toList();
        return new CostCurve.Point(
                points.stream().mapToInt(CostCurve.Point::spares).sum(),
                points.stream().mapToDouble(CostCurve.Point::holding).sum(),
                points.stream().mapToDouble(CostCurve.Point::shortage).sum(),
                points.stream().mapToDouble(CostCurve.Point::loans).sum(),
                points.stream().mapToDouble(CostCurve.Point::cost).sum(),
                Double.NaN,
                points.stream().mapToDouble(CostCurve.Point::fillRate).min().orElseThrow(),
                points.stream().allMatch(CostCurve.Point::feasible));
    }
}
