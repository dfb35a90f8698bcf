package imes.analysis;

import imes.model.Scenario;
import imes.model.Stock;
import imes.model.StockGroup;
import imes.model.Terms;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.queueing.model.ServiceCurves;
import imes.result.ClassResult;
import imes.result.ItemResult;
import imes.result.Plan;
import imes.result.Result;
import imes.result.ServiceLevel;
import imes.wording.Warnings;
import imes.work.Parallel;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The cost curve of all bases together: from the plan, spares are added or removed where that costs least. */
public final class CombinedCurve {
    private static final int STEPS_EACH_WAY = 16;

    /** Each step measures every item again, so a large catalogue gets fewer, down to three. */
    private static final int ROWS_MEASURED = 200_000;

    private static final double ROUNDING = 1e-9;

    private CombinedCurve() {}

    private record Move(int item, int base, double cost) {}

    /** Covers the items that have a plan; there must be one. */
    public static CostCurve of(Result result, SolverOptions options, Progress progress) {
        return of(result, Warnings.requirePlan(result).scenario(), options, progress);
    }

    /** {@code ofToday} has the items that have a plan, as today's stock is to be measured. */
    public static CostCurve of(Result result, Scenario ofToday, SolverOptions options, Progress progress) {
        List<ItemResult> items = Warnings.requirePlan(result).items();
        List<Plan> plans = result.plans();
        CostCurve.Point best = total(items, plans);
        int span = Math.max(Math.min(Math.max(6, best.spares()), 16), (int) (0.4 * best.spares()));
        List<CostCurve.Point> points = new ArrayList<>(walk(items, -1, span, progress.part(0, 2)));
        Collections.reverse(points);
        points.add(best);
        points.addAll(walk(items, 1, span, progress.part(1, 2)));
        List<Plan> today = Planner.evaluate(ofToday, options, Progress.NONE).plans();
        return new CostCurve(
                Optional.empty(),
                points,
                best,
                today.size() == plans.size() ? Optional.of(among(points, total(items, today))) : Optional.empty());
    }

    /** The curve's own point, if it has this one. Two measurements of one stock can differ in their last digits. */
    private static CostCurve.Point among(List<CostCurve.Point> points, CostCurve.Point sought) {
        return points.stream()
                .filter(point -> point.spares() == sought.spares()
                        && point.feasible() == sought.feasible()
                        && Math.abs(point.cost() - sought.cost()) <= ROUNDING * sought.cost()
                        && Math.abs(point.fillRate() - sought.fillRate()) <= ROUNDING)
                .findFirst()
                .orElse(sought);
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
        int stride = (moves.size() - 1) / Math.max(3, Math.min(STEPS_EACH_WAY, ROWS_MEASURED / Math.max(1, rows))) + 1;
        List<Map<Integer, List<Move>>> steps = IntStream.iterate(0, done -> done < moves.size(), done -> done + stride)
                .mapToObj(done -> moves.subList(done, Math.min(moves.size(), done + stride)).stream()
                        .collect(Collectors.groupingBy(Move::item)))
                .toList();
        List<List<Plan>> paths = Parallel.ALL_PROCESSORS.map(
                indexes, (i, part) -> path(items.get(i), i, steps, direction), progress.part(1, 2));
        return IntStream.range(0, steps.size())
                .mapToObj(step ->
                        total(items, paths.stream().map(path -> path.get(step)).toList()))
                .toList();
    }

    /** One item after each step. The steps share a model, which takes longer to make than to use. */
    private static List<Plan> path(ItemResult result, int index, List<Map<Integer, List<Move>>> steps, int direction) {
        Neighborhood neighborhood = new Neighborhood(result);
        int[] spares = neighborhood.plan().stock().levels(neighborhood.plan().size());
        Plan point = neighborhood.plan();
        List<Plan> path = new ArrayList<>();
        for (Map<Integer, List<Move>> step : steps) {
            List<Move> own = step.get(index);
            if (own != null) {
                own.forEach(move -> spares[move.base()] += direction);
                point = neighborhood.with(neighborhood.plan().stock().withLevels(spares));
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
            int place = i;
            StockGroup group = groups.get(i);
            List<Terms> terms = group.terms(result.item().objective());
            Function<int[], List<ServiceLevel>> measure = group.lends()
                    ? split -> curves.ofPool(place, split)
                    : split -> List.of(curves.base(group.members().get(0)).at(split[0]));
            int[] split = group.split(stock);
            List<ServiceLevel> service = measure.apply(split);
            double cost = ServiceLevel.cost(service, split, terms);
            int most = Math.max(group.size() * (direction < 0 ? 12 : 6), group.total(stock) / 2);
            for (int step = 0; step < most; step++) {
                int member = nextMember(split, service, terms, direction);
                if (member < 0) {
                    break;
                }
                split[member] += direction;
                service = measure.apply(split);
                double next = ServiceLevel.cost(service, split, terms);
                // Spares are added evenly, since far above the plan each one costs just its holding.
                double rank = direction > 0
                        ? step / (double) group.size()
                                + (next - cost)
                                        / Math.max(1e-300, terms.get(member).holdingCost())
                        : next - cost;
                moves.add(new Move(index, group.members().get(member), rank));
                cost = next;
            }
        }
        return moves;
    }

    /** A pool's spare goes to the base that borrows most, and comes from the one that borrows least. It is −1 if none can step. */
    private static int nextMember(int[] split, List<ServiceLevel> service, List<Terms> terms, int direction) {
        return IntStream.range(0, split.length)
                .filter(member -> terms.get(member).levels().allows(split[member] + direction))
                .boxed()
                .max(Comparator.comparingDouble(
                        member -> direction * service.get(member).loans()))
                .orElse(-1);
    }

    /** {@code plans} has a stock for each of the items. */
    private static CostCurve.Point total(List<ItemResult> items, List<Plan> plans) {
        Map<ClassResult, Double> moreUnmet = new HashMap<>();
        for (int i = 0; i < items.size(); i++) {
            double more = plans.get(i).unmetDemand()
                    - items.get(i).plan().orElseThrow().unmetDemand();
            items.get(i).inClass().ifPresent(whole -> moreUnmet.merge(whole, more, Double::sum));
        }
        boolean feasible = plans.stream().allMatch(plan -> plan.missedTargets() == 0)
                && moreUnmet.entrySet().stream().allMatch(each -> each.getKey().meetsTargetWith(each.getValue()));
        ToDoubleFunction<ToDoubleFunction<Plan>> sum =
                figure -> plans.stream().mapToDouble(figure).sum();
        return new CostCurve.Point(
                (int) sum.applyAsDouble(plan -> plan.stock().total()),
                sum.applyAsDouble(Plan::holdingCost),
                sum.applyAsDouble(Plan::shortageCost),
                sum.applyAsDouble(Plan::loanCost),
                sum.applyAsDouble(Plan::channelCost),
                sum.applyAsDouble(Plan::cost),
                Double.NaN,
                plans.stream()
                        .filter(plan -> plan.size() > 0)
                        .mapToDouble(Plan::lowestFillRate)
                        .min()
                        .orElse(Double.NaN),
                feasible);
    }
}
