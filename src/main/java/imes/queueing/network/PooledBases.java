package imes.queueing.network;

import imes.model.Stock;
import imes.model.StockGroup;
import imes.queueing.lending.Lending;
import imes.queueing.stages.Congestion;
import imes.queueing.stages.Pipeline;
import imes.result.ServiceLevel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Splits the service of a pool in a network among its bases, as {@link Lending} does for any other. */
final class PooledBases {
    private PooledBases() {}

    static List<ServiceLevel> split(
            Law.Shelf pool, ServiceLevel merged, RateCase rates, Stock[] stocks, double[][] owed) {
        Node node = pool.node();
        Stock stock = stocks[node.member()];
        StockGroup group = new StockGroup(node.points());
        List<Pipeline> own = new ArrayList<>();
        for (int point : node.points()) {
            double elsewhere = 0;
            for (Claim claim : node.sources()) {
                double[] waiting = owed[claim.id()];
                double mean = Counts.mean(waiting, units -> units <= pool.level() + 1 ? 1 : 0, units -> units);
                elsewhere += rates.graph().share(claim, point)
                        * (mean + claim.travelling(rates.graph().returnsUnits(claim, stocks)));
            }
            Congestion shop = rates.shops().get(node.member()).congestion(point, stock.channels(point));
            own.add(Pipeline.shop(node.part().work(point), shop).plus(Pipeline.ample(elsewhere)));
        }
        double[] ratios = new double[pool.away().length - 1];
        Arrays.setAll(ratios, units -> pool.away()[units] == 0 ? 1 : pool.away()[units + 1] / pool.away()[units]);
        rates.meter().add(8L * group.size() * (pool.level() + 14) * (pool.level() + 14));
        return new Lending(group.bases(node.part()), own, Pipeline.ofRatios(ratios), pool.level(), merged)
                .at(group.split(stock));
    }
}
