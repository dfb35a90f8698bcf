package imes.queueing.classic;

import imes.model.Part;
import imes.model.Stock;
import imes.model.StockPoint;
import imes.queueing.model.PipelineSize;
import imes.queueing.model.ServiceCurve;
import imes.queueing.model.ServiceCurves;
import imes.queueing.model.StockModel;
import imes.queueing.stages.Weights;
import imes.result.Approximation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Sherbrooke's METRIC, and VARI-METRIC: an endless fleet and ample repair, so channels play no part.
 *
 * <p>METRIC takes each base's pipeline as Poisson. VARI-METRIC also carries the variance of the depot's backorders,
 * and fits a negative binomial. With no depot stock the two agree.
 */
public final class MetricModel implements StockModel {
    private final Part part;
    private final boolean withVariance;
    private final Map<Integer, List<ServiceCurve>> byDepotLevel = new HashMap<>();

    public MetricModel(Part part, boolean withVariance) {
        PipelineSize.check(part);
        this.part = part;
        this.withVariance = withVariance;
    }

    @Override
    public Part part() {
        return part;
    }

    @Override
    public Set<Approximation> approximations(Stock stock) {
        return Set.of(Approximation.METHOD);
    }

    @Override
    public ServiceCurves at(Stock stock) {
        return byDepotLevel.computeIfAbsent(part.depotLevel(stock), this::curves)::get;
    }

    private List<ServiceCurve> curves(int stock) {
        List<ServiceCurve> curves = new ArrayList<>();
        double flow = part.sum(StockPoint::orderFlow);
        Weights atDepot = Weights.poisson(part.bases().stream()
                .mapToDouble(base -> base.inboundWork() + part.depot().work(base.upstreamFlow()))
                .sum());
        double owed = atDepot.expect(count -> Math.max(0, count - stock));
        double owedVariance = atDepot.expect(count -> Math.pow(Math.max(0, count - stock) - owed, 2));
        for (StockPoint base : part.bases()) {
            double share = flow == 0 ? 0 : base.orderFlow() / flow;
            double mean = base.shopWork() + base.orderFlow() * base.timeFromSupplier() + share * owed;
            double excess = withVariance && stock > 0 ? share * share * Math.max(0, owedVariance - owed) : 0;
            double spread = excess == 0 ? 0 : excess / (mean + excess);
            Weights pipeline = Weights.fromRatios(
                    count -> (count * spread + mean * (1 - spread)) / (count + 1),
                    Integer.MAX_VALUE,
                    Weights.NEGLIGIBLE);
            curves.add(spares -> OpenPipeline.serve(pipeline, base.operating(), spares, Integer.MAX_VALUE));
        }
        return curves;
    }
}
