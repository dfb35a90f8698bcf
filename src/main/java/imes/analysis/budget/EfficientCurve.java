package imes.analysis.budget;

import imes.model.Item;
import imes.model.Limits;
import imes.result.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** For one item, the allocation with the fewest backorders for each number of spares added. */
final class EfficientCurve {
    /** The depot's level is raised until this many in a row have improved no point. */
    private static final int LEVELS_WITHOUT_GAIN = 3;

    private final Item start;
    private final List<Point> points;

    /**
     * One allocation.
     *
     * @param units spares added, at the bases and the depot together
     * @param steps how many steps of its allocation it takes
     * @param logAvailability for each base; single precision, since a catalogue has millions
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or shared beyond this package.
    record Point(int units, double backorders, MarginalAllocation allocation, int steps, float[] logAvailability) {}

    /**
     * Adds spares to {@code start} until only {@code enough} backorders are left.
     *
     * @param stride spares added between two points
     */
    EfficientCurve(Item start, Method method, double enough, int stride) {
        this.start = start;
        Map<Integer, Point> best = new TreeMap<>();
        boolean pools = start.depot().holdingCost().isPresent() && method != Method.KIM;
        Method levels = method;
        int idle = 0;
        for (int added = 0;
                idle < LEVELS_WITHOUT_GAIN
                        && (added == 0 || pools)
                        && start.depot().spares() + added <= Limits.SPARES;
                added += stride) {
            idle++;
            for (Point point : new MarginalAllocation(start, added, method).points(levels, enough, stride)) {
                Point known = best.get(point.units());
                if (known == null || point.backorders() < known.backorders()) {
                    best.put(point.units(), point);
                    idle = known != null && known.backorders() - point.backorders() > enough / 10 ? 0 : idle;
                }
            }
        }
        points = new ArrayList<>();
        for (Point point : best.values()) {
            if (points.isEmpty()
                    || point.backorders() < points.get(points.size() - 1).backorders()) {
                points.add(point);
            }
        }
    }

    /** Spares at a site with no use for them cost nothing to move, so they go where they help most before any is bought. */
    static Item withSurplusPlaced(Item item, Method method, double enough) {
        int surplus = item.surplusSpares();
        if (surplus == 0) {
            return item;
        }
        EfficientCurve curve = new EfficientCurve(item.withoutSurplus(), method, enough, 1);
        return curve.stocked((int) curve.points.stream()
                        .filter(point -> point.units() <= surplus)
                        .count()
                - 1);
    }

    Item start() {
        return start;
    }

    int size() {
        return points.size();
    }

    Point point(int index) {
        return points.get(index);
    }

    Item stocked(int index) {
        return points.get(index).allocation().after(points.get(index).steps());
    }

    double spend(int index) {
        return points.get(index).units() * start.unitPrice().orElseThrow();
    }

    double backorders(int index) {
        return points.get(index).backorders();
    }

    /** Backorders removed for each unit of money between two points. */
    double payoff(int from, int to) {
        return (backorders(from) - backorders(to)) / (spend(to) - spend(from));
    }

    /** The points on the lower convex hull, along which the payoff only falls. */
    int[] hull() {
        int[] hull = new int[size()];
        int count = 0;
        for (int index = 0; index < size(); index++) {
            while (count > 1 && payoff(hull[count - 2], hull[count - 1]) < payoff(hull[count - 1], index)) {
                count--;
            }
            hull[count++] = index;
        }
        return Arrays.copyOf(hull, count);
    }
}
