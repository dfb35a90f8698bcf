package imes.analysis.budget;

import imes.model.Base;
import imes.model.Item;
import imes.model.Limits;
import imes.model.Method;
import imes.model.Service;
import imes.queueing.Outlook;
import imes.queueing.StockModel;
import imes.work.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Adds an item's spares to its bases one by one, each where it removes the most backorders, at one depot level. */
final class Climb {
    /** Up to this many bases, every candidate is measured with its effect on the others. */
    private static final int FEW_BASES = 6;

    private final Item start;
    private final int addedAtDepot;
    private int[] order = new int[32];
    private int steps;

    Climb(Item start, int addedAtDepot) {
        this.start = start.withDepot(start.depot().withSpares(start.depot().spares() + addedAtDepot));
        this.addedAtDepot = addedAtDepot;
    }

    Item after(int count) {
        int[] spares = start.spares();
        Arrays.stream(order, 0, count).forEach(base -> spares[base]++);
        return start.withSpares(spares);
    }

    List<Ladder.Rung> rungs(Method method, double enough, int stride) {
        StockModel model = StockModel.of(method, start);
        int[] spares = start.spares();
        List<Ladder.Rung> rungs = new ArrayList<>();
        double crowding = 0;
        double promised = 0;
        double extraFlow = 0;
        while (true) {
            Cancellation.check();
            Outlook outlook = model.at(spares);
            List<Service> service = outlook.measure(spares);
            Ladder.Rung rung = rung(service);
            if (extraFlow > 0) {
                // What the last spares cost the other bases, for each failure that they let reach the depot.
                crowding = Math.max(
                        0, (promised - (rungs.get(rungs.size() - 1).backorders() - rung.backorders())) / extraFlow);
            }
            rungs.add(rung);
            if (finished(rungs, enough, spares)) {
                return rungs;
            }
            if (stride == 1 && spares.length <= FEW_BASES) {
                add(bestByMeasuring(model, spares), spares);
                continue;
            }
            Gains gains = new Gains(outlook, service, spares);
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

    /** An overloaded shop keeps some backorders for good, so a climb also ends where it has stopped paying. */
    private boolean finished(List<Ladder.Rung> rungs, double enough, int[] spares) {
        double left = rungs.get(rungs.size() - 1).backorders();
        int earlier = rungs.size() - 2 - spares.length;
        return left <= enough
                || (earlier >= 0 && rungs.get(earlier).backorders() - left <= Math.max(enough / 100, left * 1e-5))
                || Arrays.stream(spares).max().orElseThrow() + spares.length >= Limits.SPARES;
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
        order[steps++] = base;
        spares[base]++;
    }

    private double flowPerUnit(int index) {
        Base base = start.bases().get(index);
        return base.depotFlow() / base.operating();
    }

    private Ladder.Rung rung(List<Service> service) {
        float[] logAvailability = new float[service.size()];
        for (int i = 0; i < logAvailability.length; i++) {
            logAvailability[i] = (float) Fleet.logAvailability(start, service.get(i));
        }
        return new Ladder.Rung(addedAtDepot + steps, total(service), this, steps, logAvailability);
    }

    private static double total(List<Service> service) {
        double sum = 0;
        for (Service base : service) {
            sum += base.expectedBackorders();
        }
        return sum;
    }

    /** What each base's next spare removes of its own backorders. */
    private final class Gains {
        private final Outlook outlook;
        private final int[] spares;
        private final double[] now;
        private final double[] next;

        Gains(Outlook outlook, List<Service> service, int[] spares) {
            this.outlook = outlook;
            this.spares = spares;
            now = new double[spares.length];
            next = new double[spares.length];
            for (int base = 0; base < spares.length; base++) {
                next[base] = service.get(base).expectedBackorders();
                advance(base);
            }
        }

        void advance(int base) {
            now[base] = next[base];
            next[base] = outlook.base(base).at(spares[base] + 1).expectedBackorders();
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
