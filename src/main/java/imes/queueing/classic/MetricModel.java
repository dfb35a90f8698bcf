package imes.queueing.classic;

import imes.model.Base;
import imes.model.Item;
import imes.queueing.model.ServiceCurve;
import imes.queueing.model.ServiceCurves;
import imes.queueing.model.StockModel;
import imes.queueing.stages.Weights;
import java.util.ArrayList;
import java.util.List;

/**
 * Sherbrooke's METRIC, and VARI-METRIC: an endless fleet and ample repair, so channels play no part.
 *
 * <p>METRIC takes each base's pipeline as Poisson. VARI-METRIC also carries the variance of the depot's backorders,
 * and fits a negative binomial. With no depot stock the two agree.
 */
public final class MetricModel implements StockModel {
    private final List<ServiceCurve> curves = new ArrayList<>();

    public MetricModel(Item item, boolean withVariance) {
        OpenPipeline.checkSize(item);
        int stock = item.depot().spares();
        double flow = item.orderFlow();
        Weights atDepot = Weights.poisson(item.bases().stream()
                .mapToDouble(base -> base.inboundWork() + item.depot().work(base.depotFlow()))
                .sum());
        double owed = atDepot.expect(count -> Math.max(0, count - stock));
        double owedVariance = atDepot.expect(count -> Math.pow(Math.max(0, count - stock) - owed, 2));
        for (Base base : item.bases()) {
            double share = flow == 0 ? 0 : base.orderFlow() / flow;
            double mean = base.shopWork() + base.orderFlow() * base.timeFromDepot() + share * owed;
            double excess = withVariance && stock > 0 ? share * share * Math.max(0, owedVariance - owed) : 0;
            double spread = excess == 0 ? 0 : excess / (mean + excess);
            Weights pipeline = Weights.fromRatios(
                    count -> (count * spread + mean * (1 - spread)) / (count + 1),
                    Integer.MAX_VALUE,
                    Weights.NEGLIGIBLE);
            curves.add(spares -> OpenPipeline.serve(pipeline, base.operating(), spares, Integer.MAX_VALUE));
        }
    }

    @Override
    public ServiceCurves at(int[] spares) {
        return curves::get;
    }
}
