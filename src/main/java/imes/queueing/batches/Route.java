package imes.queueing.batches;

import imes.model.StockPoint;
import java.util.ArrayList;
import java.util.List;

/** The share of a base's removals that stay away for one fixed time. */
public record Route(double share, double time) {
    /** A batch keeps its units on all routes at first, and on fewer as it ages. Each such stretch of ages is a window. */
    static List<UnitCounts.Window> windows(StockPoint base, Route... routes) {
        return windows(base.demand(), base.varianceRatio(), routes);
    }

    static List<UnitCounts.Window> windows(double flow, double varianceRatio, Route... routes) {
        List<Route> longestFirst = new ArrayList<>(routes.length);
        for (Route route : routes) {
            if (route.share > 0) {
                int place = longestFirst.size();
                while (place > 0 && longestFirst.get(place - 1).time < route.time) {
                    place--;
                }
                longestFirst.add(place, route);
            }
        }
        List<UnitCounts.Window> windows = new ArrayList<>();
        double away = 0;
        for (int i = 0; i < longestFirst.size(); i++) {
            away += longestFirst.get(i).share;
            double length = longestFirst.get(i).time - (i + 1 < longestFirst.size() ? longestFirst.get(i + 1).time : 0);
            if (length > 0) {
                windows.add(new UnitCounts.Window(flow * away * length, Batch.thinned(varianceRatio, away)));
            }
        }
        return windows;
    }

    /** Of the units of one flow from a base. */
    static Route of(StockPoint base, double flow, double time) {
        return new Route(flow == 0 ? 0 : flow / base.demand(), time);
    }
}
