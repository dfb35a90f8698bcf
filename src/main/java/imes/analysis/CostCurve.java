package imes.analysis;

import static java.util.stream.Collectors.joining;

import imes.model.Base;
import imes.model.Heading;
import imes.model.ItemResult;
import imes.model.Plan;
import imes.model.Service;
import imes.queueing.Outlook;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
     * @param feasible whether the fill rate meets its floor
     */
    public record Point(
            int spares,
            double holding,
            double shortage,
            double cost,
            double elsewhere,
            double fillRate,
            boolean feasible) {}

    /** One base, with the effect of each level on the others. */
    public static CostCurve of(ItemResult result, int index) {
        Nearby nearby = new Nearby(result);
        double others = nearby.plan().cost() - nearby.plan().cost(index);
        return curve(result, nearby, index, level -> {
            Plan plan = nearby.with(index, level);
            return point(plan, index, level, plan.service().get(index), plan.cost() - plan.cost(index) - others);
        });
    }

    /** Every base's own cost, from a single pass. */
    public static List<CostCurve> ofEachBase(ItemResult result) {
        Nearby nearby = new Nearby(result);
        Outlook outlook = nearby.outlook();
        return IntStream.range(0, nearby.plan().size())
                .mapToObj(i -> curve(
                        result,
                        nearby,
                        i,
                        level -> point(nearby.plan(), i, level, outlook.base(i).at(level), Double.NaN)))
                .toList();
    }

    private static CostCurve curve(ItemResult result, Nearby nearby, int index, IntFunction<Point> measure) {
        Base base = result.item().bases().get(index);
        List<Point> points = Arrays.stream(nearby.levels(index, base.spares(), MOST_LEVELS))
                .mapToObj(measure)
                .toList();
        return new CostCurve(
                Optional.of(base.name()),
                points,
                find(points, nearby.plan().spares(index)).orElseThrow(),
                find(points, base.spares()));
    }

    private static Optional<Point> find(List<Point> points, int spares) {
        return points.stream().filter(point -> point.spares() == spares).findFirst();
    }

    private static Point point(Plan plan, int index, int level, Service service, double elsewhere) {
        Base base = plan.stocked().bases().get(index);
        double holding = base.holdingCost() * level;
        double shortage = base.shortageCost() * service.expectedBackorders();
        return new Point(
                level,
                holding,
                shortage,
                holding + shortage + plan.channelCost(index),
                elsewhere,
                service.fillRate(),
                service.meets(base));
    }

    /** The highest level below the plan that misses the fill-rate floor. */
    public OptionalInt highestInfeasible() {
        return points.stream()
                .filter(point -> !point.feasible() && point.spares() < best.spares())
                .mapToInt(Point::spares)
                .max();
    }

    public static Table table(List<CostCurve> curves, Heading heading) {
        record Row(CostCurve curve, Point point) {
            String mark() {
                return Stream.of(
                                point.equals(curve.best) ? "plan" : "",
                                curve.today.equals(Optional.of(point)) ? "today" : "",
                                point.feasible() ? "" : "misses target")
                        .filter(word -> !word.isEmpty())
                        .collect(joining(", "));
            }
        }
        String unit = heading.costUnit();
        return Table.of(
                        "Cost curve",
                        curves.stream()
                                .flatMap(curve -> curve.points.stream().map(point -> new Row(curve, point)))
                                .toList())
                .text("base", "Base", row -> row.curve().name().orElse(""))
                .number("spares", "Spares", Style.COUNT, row -> row.point().spares())
                .money("holding", "Holding", unit, row -> row.point().holding())
                .money("shortage", "Shortage", unit, row -> row.point().shortage())
                .money("cost", "Cost", unit, row -> row.point().cost())
                .value(
                        "elsewhere",
                        "At other bases",
                        unit,
                        row -> Value.of(row.point().elsewhere(), Style.MONEY_CHANGE))
                .number(
                        "fillRate",
                        "Fill rate",
                        Style.PERCENT,
                        row -> row.point().fillRate())
                .text("note", "Note", Row::mark)
                .build();
    }
}
