package imes.optimize.shops;

import imes.model.ScenarioInfo;
import imes.model.Stock;
import imes.optimize.solver.StartingStock;
import imes.result.ItemResult;
import imes.result.Method;
import imes.result.Plan;
import imes.result.Result;
import java.util.ArrayList;
import java.util.List;

/** Takes one spare away at a time, measuring all the parts together, while that pays. */
record SpareDescent(JointMeasure joint, List<ItemResult> answers) {
    /** Empty positions count once the work that they keep from a shop is this share of its idle time. */
    private static final double THROTTLED = 0.1;

    /** The parts measured, over all trials. An uncertain one counts as twenty. */
    private static final int MOST_MEASURED = 600;

    private record Point(int part, int base) {}

    /** Whether empty positions keep so much work from a shop that one part's spares cost the others something. */
    static boolean mayPay(List<ItemResult> results) {
        return new Result(ScenarioInfo.BLANK, Method.EXACT, results)
                .shops().stream()
                        .anyMatch(shop -> shop.parts().size() > 1
                                && shop.load() - shop.utilization() > THROTTLED * (1 - shop.utilization()));
    }

    List<ItemResult> from(List<ItemResult> start) {
        List<Point> points = new ArrayList<>();
        for (int part = 0; part < start.size(); part++) {
            for (int base = 0; base < start.get(part).plan().map(Plan::size).orElse(0); base++) {
                points.add(new Point(part, base));
            }
        }
        int effort = joint.given().stream()
                .mapToInt(task -> task.part().isUncertain() ? 20 : 1)
                .sum();
        List<ItemResult> best = start;
        for (int trial = 0, sinceGain = 0;
                sinceGain < points.size()
                        && trial * effort < MOST_MEASURED
                        && !joint.limit().mustStop();
                trial++, sinceGain++) {
            Point point = points.get(trial % points.size());
            List<Stock> stocks = new ArrayList<>();
            for (int i = 0; i < best.size(); i++) {
                stocks.add(best.get(i)
                        .plan()
                        .map(Plan::stock)
                        .orElse(StartingStock.owned(joint.given().get(i))));
            }
            int lower = stocks.get(point.part).level(point.base) - 1;
            if (joint.given().get(point.part).levels(point.base).allows(lower)) {
                stocks.set(point.part, stocks.get(point.part).withLevel(point.base, lower));
                List<ItemResult> tried = joint.measure(joint.inTraffic(stocks::get), answers);
                if (JointMeasure.cost(tried) < JointMeasure.cost(best) && joint.meetsTargets(tried, answers)) {
                    best = tried;
                    sinceGain = -1;
                }
            }
        }
        return best;
    }
}
