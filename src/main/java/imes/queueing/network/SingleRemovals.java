package imes.queueing.network;

import imes.model.Stock;
import imes.model.StockPoint;
import imes.queueing.shops.Shops;
import imes.queueing.stages.Congestion;
import imes.queueing.stages.Pipeline;
import imes.result.ServiceLevel;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Units that are removed one at a time, from finite fleets, and wait their turn in the shops. */
record SingleRemovals(List<Shops> shops) implements Law {

    /** Every pass asks for each fleet's throttle, so those of small fleets are shared. They are worked out in full, and never change. */
    private static final List<Throttle> SMALL_FLEETS = IntStream.rangeClosed(0, 64)
            .mapToObj(units -> {
                Throttle whole = ofFleet(units);
                whole.upTo(units);
                return whole;
            })
            .toList();

    @Override
    public Throttle fleet(Node node, Stock stock) {
        int units = node.facts().operating();
        return units < SMALL_FLEETS.size() ? SMALL_FLEETS.get(units) : ofFleet(units);
    }

    private static Throttle ofFleet(int units) {
        return Throttle.ofFleet(units, empty -> 1 - (double) empty / units);
    }

    @Override
    public double[] inShop(Node node, int point, int channels, double throughput, int most) {
        Congestion shop = shops.get(node.member()).congestion(point, OptionalInt.of(channels));
        return Counts.fromRatios(Pipeline.shop(throughput * node.part().work(point), shop)::ratio, most);
    }

    @Override
    public ServiceLevel serve(double[] away, int level, StockPoint fleet) {
        int units = fleet.operating();
        double stocked = Counts.total(away, level);
        double total = stocked;
        double backorders = 0;
        double kept = 1;
        for (int empty = 0; empty <= units && level + empty < away.length; empty++) {
            double weight = kept * away[level + empty];
            total += weight;
            backorders += weight * empty;
            kept *= (double) (units - empty) / units;
        }
        if (total == 0) {
            return new ServiceLevel(0, 0, 0, units, 0);
        }
        double fill = stocked / total;
        double availability = Math.max(0, 1 - backorders / total / units);
        return new ServiceLevel(
                fill,
                fill == 0 ? 0 : Math.min(1, fill / availability),
                Math.min(1, fill + Counts.at(away, level) / total),
                backorders / total,
                availability);
    }
}
