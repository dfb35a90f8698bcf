package imes.queueing.network;

import imes.model.Limits;
import imes.model.Stock;
import imes.model.StockPoint;
import imes.queueing.classic.OpenPipeline;
import imes.queueing.stages.Weights;
import imes.result.ServiceLevel;

/** METRIC's endless fleets and ample shops. It fits each node's units away by their mean, and VARI-METRIC by their variance too. */
record MetricLaw(boolean withVariance) implements Law {

    @Override
    public Throttle fleet(Node node, Stock stock) {
        return Throttle.ofFleet(Limits.NETWORK_QUEUE, empty -> 1);
    }

    @Override
    public boolean knowsQueues() {
        return false;
    }

    @Override
    public double[] inShop(Node node, int point, int channels, double throughput, int most) {
        return Counts.poisson(node.part().work(point));
    }

    @Override
    public double[] fitted(double[] away) {
        double mean = Counts.mean(away);
        double variance = Counts.mean(away, count -> 1, count -> (count - mean) * (count - mean));
        double spread = withVariance && variance > mean ? 1 - mean / variance : 0;
        return Counts.fromRatios(count -> (count * spread + mean * (1 - spread)) / (count + 1), Integer.MAX_VALUE);
    }

    @Override
    public ServiceLevel serve(double[] away, int level, StockPoint fleet) {
        return OpenPipeline.serve(Weights.of(0, away), fleet.operating(), level, Integer.MAX_VALUE);
    }
}
