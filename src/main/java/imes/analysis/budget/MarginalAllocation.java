package imes.analysis.budget;

import imes.model.Base;
import imes.model.Item;
import imes.model.Limits;
import imes.queueing.ItemModel;
import imes.queueing.StockModels;
import imes.queueing.model.ServiceCurves;
import imes.result.Method;
import imes.result.ServiceLevel;
import imes.work.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Adds an item's spares to its bases one by one, each where it removes the most backorders, at one depot level. */
final class MarginalAllocation {
    /** Up to this many bases, every candidate is measured with its effect on the others. */
    private static final int FEW_BASES = 6;

    private final Item start;
    private final int addedAtDepot;

    private final GroupBackorders backorders;
    private int[] order = new int[32];
    private int steps;

    MarginalAllocation(Item start, int addedAtDepot, Method method) {
        backorders = new GroupBackorders(start, method);
        this.start = start.withDepot(start.depot().withSpares(start.depot().spares() + addedAtDepot));
        this.addedAtDepot = addedAtDepot;
    }

    Item after(int count) {
        int[] spares = start.spares();
        Arrays.stream(order, 0, count).forEach(base -> spares[base]++);
        return start.withSpares(spares);
    }

    List<EfficientCurve.Point> points(Method levels, double enough, int stride) {
        ItemModel model = StockModels.of(levels, start);
        int[] spares = start.spares();
        List<EfficientCurve.Point> points = new ArrayList<>();
        double crowding = 0;
        double promised = 0;
        double extraFlow = 0;
        while (true) {
            Cancellation.check();
            ServiceCurves serviceCurves = model.at(spares);
            List<ServiceLevel> service = serviceCurves.measure(spares);
            EfficientCurve.Point point = point(service);
            if (extraFlow > 0) {
                // What the last spares cost the other bases, for each failure that they let reach the depot.
                crowding = Math.max(
                        0, (promised - (points.get(points.size() - 1).backorders() - point.backorders())) / extraFlow);
            }
            points.add(point);
            if (finished(points, enough, spares)) {
                return points;
            }
            if (stride == 1 && spares.length <= FEW_BASES) {
                add(bestByMeasuring(model, spares), spares);
                continue;
            }
            Gains gains = new Gains(serviceCurves, service, spares);
            promised = 0;
            extraFlow = 0;
            for (int i = 0; i < stride; i++) {
                int base = gains.best(crowding);
                promised += gains.of(base);
                extraFlow += gains.of(base) * flowPerUnit(base);
                add(base, spares);
                gains.advance(base);
            }
        }
    }

    /** An overloaded shop keeps some backorders for good, so the allocation also ends once more spares remove almost none. */
    private boolean finished(List<EfficientCurve.Point> points, double enough, int[] spares) {
        double left = points.get(points.size() - 1).backorders();
        int earlier = points.size() - 2 - spares.length;
        return left <= enough
                || (earlier >= 0 && points.get(earlier).backorders() - left <= Math.max(enough / 100, left * 1e-5))
                || Arrays.stream(spares).max().orElseThrow() + spares.length >= Limits.SPARES;
    }

    private static int bestByMeasuring(ItemModel model, int[] spares) {
        int best = 0;
        double fewest = Double.POSITIVE_INFINITY;
        for (int base = 0; base < spares.length && spares.length > 1; base++) {
            spares[base]++;
            double backorders = total(model.measure(spares));
            spares[base]--;
            if (backorders < fewest) {
                best = base;
                fewest = backorders;
            }
        }
        return best;
    }

    private void add(int base, int[] spares) {
        order = steps < order.length ? order : Arrays.copyOf(order, 2 * steps);
        order[steps++] = base;
        spares[base]++;
    }

    private double flowPerUnit(int index) {
        Base base = start.bases().get(index);
        return base.depotFlow() / base.operating();
    }

    private EfficientCurve.Point point(List<ServiceLevel> service) {
        float[] logAvailability = new float[service.size()];
        for (int i = 0; i < logAvailability.length; i++) {
            logAvailability[i] = (float) FleetAvailability.logAvailability(start, service.get(i));
        }
        return new EfficientCurve.Point(addedAtDepot + steps, total(service), this, steps, logAvailability);
    }

    private static double total(List<ServiceLevel> service) {
        double sum = 0;
        for (ServiceLevel base : service) {
            sum += base.expectedBackorders();
        }
        return sum;
    }

    /** What each base's next spare removes of its own backorders, or its pool's. */
    private final class Gains {
        private final ServiceCurves serviceCurves;
        private final int[] spares;
        private final double[] now;
        private final double[] next;

        Gains(ServiceCurves serviceCurves, List<ServiceLevel> service, int[] spares) {
            this.serviceCurves = serviceCurves;
            this.spares = spares;
            now = new double[spares.length];
            next = new double[spares.length];
            for (int base = 0; base < spares.length; base++) {
                for (int mate : backorders.mates(base)) {
                    now[base] += service.get(mate).expectedBackorders();
                }
                next[base] = backorders.with(serviceCurves, spares, base, 1);
            }
        }

        void advance(int base) {
            double reached = next[base];
            for (int mate : backorders.mates(base)) {
                now[mate] = reached;
                next[mate] = backorders.with(serviceCurves, spares, mate, 1);
            }
        }

        double of(int base) {
            return now[base] - next[base];
        }

        int best(double crowding) {
            int best = 0;
            for (int base = 1; base < spares.length; base++) {
                best = of(base) * (1 - crowding * flowPerUnit(base)) > of(best) * (1 - crowding * flowPerUnit(best))
                        ? base
                        : best;
            }
            return best;
        }
    }
}
