package imes.analysis.budget;

import static java.util.Objects.requireNonNull;

import imes.model.Base;
import imes.model.Item;
import imes.model.Limits;
import imes.queueing.DepotLevels;
import imes.queueing.ServiceCurves;
import imes.queueing.StockModel;
import imes.result.Method;
import imes.result.ServiceLevel;
import imes.work.Cancellation;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Adds an item's spares to its bases one by one, each where it removes the most backorders, at one depot level. */
final class MarginalAllocation {
    /** Up to this many bases, every candidate is measured with its effect on the others. */
    static final int FEW_BASES = 6;

    private final Item start;
    private final int addedAtDepot;

    private final GroupBackorders backorders;
    private int[] order = new int[32];
    private double[] left = new double[32];
    private final Map<Integer, EfficientCurve.Point> points = new HashMap<>();
    private @Nullable StockModel model;
    private int steps;

    MarginalAllocation(Item start, int addedAtDepot, Method method, DepotLevels levels) {
        backorders = new GroupBackorders(start, method);
        this.start = start.withDepot(start.depot().withSpares(start.depot().spares() + addedAtDepot));
        this.addedAtDepot = addedAtDepot;
        model = levels.model(this.start);
    }

    Item after(int count) {
        return start.withSpares(sparesAfter(count));
    }

    private int[] sparesAfter(int count) {
        int[] spares = start.spares();
        for (int step = 0; step < count; step++) {
            spares[order[step]]++;
        }
        return spares;
    }

    /** Chooses the order, until only {@code enough} backorders are left. It measures after every {@code stride} spares. */
    void allocate(double enough, int stride) {
        int[] spares = start.spares();

        double crowding = 0;
        double promised = 0;
        double extraFlow = 0;
        while (true) {
            Cancellation.check();
            ServiceCurves serviceCurves = model().at(spares);
            List<ServiceLevel> service = serviceCurves.measure(spares);
            double now = total(service);
            if (steps > 0) {
                double removed = left[steps - stride] - now;
                // What the last spares cost the other bases, for each failure that they let reach the depot.
                crowding = extraFlow > 0 ? Math.max(0, (promised - removed) / extraFlow) : crowding;
                spread(stride, promised > 0 ? removed / promised : 0);
            }
            left[steps] = now;

            points.put(steps, point(steps, service));
            if (finished(enough, spares, stride)) {
                return;
            }
            if (stride == 1 && spares.length <= FEW_BASES) {
                add(bestByMeasuring(model(), spares), spares);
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
                left[steps] = promised;
                gains.advance(base);
            }
        }
    }

    /** Turns what the last spares promised into the backorders left, given the share of it that they kept. */
    private void spread(int stride, double kept) {
        for (int step = steps - stride + 1; step < steps; step++) {
            left[step] = left[steps - stride] - kept * left[step];
        }
    }

    /** The spares that it adds at the depot and at the bases, at the most. */
    int mostUnits() {
        return addedAtDepot + steps;
    }

    /** With so many spares added in all. It is an estimate between two measurements. */
    double backorders(int units) {
        return left[units - addedAtDepot];
    }

    /** With so many spares added in all, measured. */
    EfficientCurve.Point measure(int units) {
        int count = units - addedAtDepot;
        return points.containsKey(count) ? points.get(count) : point(count, model().measure(sparesAfter(count)));
    }

    /** Lets go of all but the order, since a catalogue keeps thousands of these. */
    void forget() {
        model = null;
        points.clear();
        left = new double[0];
    }

    private StockModel model() {
        return requireNonNull(model);
    }

    /** An overloaded shop keeps some backorders for good, so the allocation also ends once more spares remove almost none. */
    private boolean finished(double enough, int[] spares, int stride) {
        double now = left[steps];
        int earlier = steps - stride * ((spares.length - 1) / stride + 2);
        return now <= enough
                || (earlier >= 0 && left[earlier] - now <= Math.max(enough / 100, now * 1e-5))
                || Arrays.stream(spares).max().orElseThrow() + Math.max(stride, spares.length) >= Limits.SPARES;
    }

    private static int bestByMeasuring(StockModel model, int[] spares) {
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
        left = steps + 1 < left.length ? left : Arrays.copyOf(left, 2 * left.length);
        order[steps++] = base;
        spares[base]++;
    }

    private double flowPerUnit(int index) {
        Base base = start.bases().get(index);
        return base.depotFlow() / base.operating();
    }

    private EfficientCurve.Point point(int count, List<ServiceLevel> service) {
        float[] logAvailability = new float[service.size()];
        for (int i = 0; i < logAvailability.length; i++) {
            logAvailability[i] = (float) FleetAvailability.logAvailability(start, service.get(i));
        }
        return new EfficientCurve.Point(addedAtDepot + count, total(service), this, count, logAvailability);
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
