package imes.optimize.budget;

import imes.model.Limits;
import imes.model.Stock;
import imes.queueing.model.ServiceCurves;
import imes.result.ServiceLevel;
import java.util.List;

/** What each base's next spare removes of its own backorders, or its pool's, while the depot stays as busy as it was. */
final class Gains {
    private final TracedPart part;
    private final ServiceCurves curves;
    private final Tracing tracing;
    private final double[] now;
    private final double[] next;
    private final double[] flows;
    private final int[] lots;

    Gains(TracedPart part, ServiceCurves curves, List<ServiceLevel> service, Stock stock, Tracing tracing) {
        this.part = part;
        this.curves = curves;
        this.tracing = tracing;
        now = new double[service.size()];
        next = new double[service.size()];
        flows = new double[service.size()];
        lots = new int[service.size()];
        for (int base : part.open()) {
            for (int mate : part.backorders().mates(base)) {
                now[base] += part.backorders().of(mate, service.get(mate));
            }
            flows[base] = part.flowPerUnit(base);
            lookAhead(base, stock);
        }
    }

    /** Once a base has got its lot, which {@code stock} holds. */
    void advance(int base, Stock stock) {
        double reached = next[base];
        for (int mate : part.backorders().mates(base)) {
            now[mate] = reached;
            lookAhead(mate, stock);
        }
    }

    private void lookAhead(int base, Stock stock) {
        lots[base] = Math.max(1, Math.min(tracing.lot(stock.level(base)), Limits.SPARES - stock.level(base)));
        next[base] = part.backorders().with(curves, stock, base, lots[base]);
    }

    int lot(int base) {
        return lots[base];
    }

    /** For each spare of its next lot. */
    double of(int base) {
        return (now[base] - next[base]) / lots[base];
    }

    /** {@code crowding} is what the other bases lose for each failure that a spare lets reach the depot. */
    int best(double crowding) {
        int best = part.open().get(0);
        double most = Double.NEGATIVE_INFINITY;
        for (int base : part.open()) {
            double net = of(base) * (1 - crowding * flows[base]);
            if (net > most) {
                best = base;
                most = net;
            }
        }
        return best;
    }
}
