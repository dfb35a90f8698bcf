package imes.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What reaches a stock point from anywhere but its own fleet, in one time unit while all fleets are whole.
 *
 * @param removals of a sub-part, which its parents' repairs at this site take out
 * @param failed the units that the bases of a hub send up to it
 * @param replacements the orders for scrapped units that a hub passes on
 */
public record Inflow(double removals, double failed, double replacements) {
    public static final Inflow NONE = new Inflow(0, 0, 0);

    /** The points, with what each hub receives worked out from those below it. */
    static List<StockPoint> throughHubs(List<StockPoint> points) {
        int deepest = 0;
        for (StockPoint point : points) {
            deepest = point.holdsStock() ? Math.max(deepest, point.site().depth()) : deepest;
        }
        if (deepest < 2) {
            return List.copyOf(points);
        }
        List<StockPoint> fed = new ArrayList<>(points);
        Map<Site, Inflow> sent = new HashMap<>();
        for (int depth = deepest; depth > 0; depth--) {
            for (int i = 0; i < fed.size(); i++) {
                StockPoint point = fed.get(i);
                if (point.site().depth() == depth) {
                    Inflow below = sent.getOrDefault(point.site(), NONE);
                    point = point.withInflow(new Inflow(point.inflow().removals, below.failed, below.replacements));
                    fed.set(i, point);
                    sent.merge(
                            point.site().supplier().orElseThrow(),
                            new Inflow(0, point.upstreamFlow(), point.scrapFlow() + below.replacements),
                            Inflow::plus);
                }
            }
        }
        return List.copyOf(fed);
    }

    private Inflow plus(Inflow other) {
        return new Inflow(removals + other.removals, failed + other.failed, replacements + other.replacements);
    }
}
