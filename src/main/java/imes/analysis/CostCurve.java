package imes.analysis;

import imes.model.Terms;
import imes.queueing.model.ServiceCurves;
import imes.result.ItemResult;
import imes.result.Plan;
import imes.result.ServiceLevel;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Cost against spare level around a plan, for one base or for all together.
 *
 * @param name the base; empty for all bases together
 * @param best the planned level
 * @param today the stock owned today
 */
public record CostCurve(Optional<String> name, List<Point> points, Point best, Optional<Point> today) {
    private static final int MOST_LEVELS = 60;

    public CostCurve {
        points = List.copyOf(points);
    }

    /**
     * One level.
     *
     * @param elsewhere the change in cost at the other bases; NaN where it was not computed
     * @param feasible whether the fill rate meets its floor, and the class's its target
     */
    public record Point(
            int spares,
            double holding,
            double shortage,
            double loans,
            double channels,
            double cost,
            double elsewhere,
            double fillRate,
            boolean feasible) {}

    /** One base, with the effect of each level on the others. */
    public static CostCurve of(ItemResult result, int index) {
        Neighborhood neighborhood = new Neighborhood(result);
        double others = neighborhood.plan().cost() - neighborhood.plan().cost(index);
        return curve(result, neighborhood, index, level -> {
            Plan plan = neighborhood.with(index, level);
            return point(
                    neighborhood, index, level, plan.service().get(index), plan.cost() - plan.cost(index) - others);
        });
    }

    /** Every base's own cost, from a single pass. */
    public static List<CostCurve> ofEachBase(ItemResult result) {
        Neighborhood neighborhood = new Neighborhood(result);
        ServiceCurves serviceCurves = neighborhood.serviceCurves();
        return IntStream.range(0, neighborhood.plan().size())
                .mapToObj(i -> curve(
                        result,
                        neighborhood,
                        i,
                        level -> point(
                                neighborhood, i, level, serviceCurves.base(i).at(level), Double.NaN)))
                .toList();
    }

    private static CostCurve curve(
            ItemResult result, Neighborhood neighborhood, int index, IntFunction<Point> measure) {
        int owned = result.item().owned().level(index);
        List<Point> points = Arrays.stream(neighborhood.levels(index, owned, MOST_LEVELS))
                .mapToObj(measure)
                .toList();
        return new CostCurve(
                Optional.of(result.part().point(index).name()),
                points,
                find(points, neighborhood.plan().spares(index)).orElseThrow(),
                find(points, owned));
    }

    private static Optional<Point> find(List<Point> points, int spares) {
        return points.stream().filter(point -> point.spares() == spares).findFirst();
    }

    private static Point point(
            Neighborhood neighborhood, int index, int level, ServiceLevel service, double elsewhere) {
        Plan plan = neighborhood.plan();
        double moreUnmet = plan.part().point(index).demand()
                * (plan.service().get(index).demandFillRate() - service.demandFillRate());
        Terms base = plan.item().objective().at(index);
        double holding = base.holdingCost() * level;
        double shortage = base.shortageCost() * service.expectedBackorders();
        double loans = base.loanCost() * service.loans();
        return new Point(
                level,
                holding,
                shortage,
                loans,
                plan.channelCost(index),
                holding + shortage + loans + plan.channelCost(index),
                elsewhere,
                service.of(base.measure()),
                service.of(base.measure()) >= base.minFillRate() && neighborhood.keepsClassTarget(moreUnmet));
    }

    /** The highest level below the plan that misses the fill-rate floor. */
    public OptionalInt highestInfeasible() {
        return points.stream()
                .filter(point -> !point.feasible() && point.spares() < best.spares())
                .mapToInt(Point::spares)
                .max();
    }
}
