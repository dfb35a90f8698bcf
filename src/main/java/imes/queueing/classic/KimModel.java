package imes.queueing.classic;

import imes.model.Part;
import imes.model.Stock;
import imes.model.Traffic;
import imes.queueing.model.PipelineSize;
import imes.queueing.model.ServiceCurves;
import imes.queueing.model.StockModel;
import imes.result.Approximation;
import imes.result.Caution;
import imes.result.Method;
import imes.result.RefusedException;
import imes.result.ShopLoad;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Kim's approximation as a model of any stock. It refuses what the paper does not cover. */
public final class KimModel implements StockModel {
    private final Part part;
    private final Map<Stock, KimNetwork> byChannels = new HashMap<>();

    public KimModel(Part part, Traffic traffic) {
        if (part.isUncertain()) {
            throw new RefusedException(Caution.General.KIM_NEEDS_CERTAIN_RATES);
        }
        if (part.lends() || traffic.isShared()) {
            throw new RefusedException(new Caution.SharingRefused(Method.KIM));
        }
        this.part = part;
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
        return network(stock).at(stock.levels(part.root()));
    }

    /** Step 2: each base's curve if its fleet were endless. */
    public ServiceCurves endlessFleet(Stock stock) {
        return network(stock).endlessFleet();
    }

    private KimNetwork network(Stock stock) {
        KimNetwork network = byChannels.computeIfAbsent(stock.withLevels(new int[part.size()]), this::inSteadyState);
        if (part.depotLevel(stock) > 0) {
            throw new RefusedException(new Caution.KimDepotStock(part.depotLevel(stock)));
        }
        return network;
    }

    /** Step 1. */
    private KimNetwork inSteadyState(Stock channels) {
        for (int point : part.depotFirst()) {
            double load = part.load(point, channels);
            if (load >= 1) {
                throw new RefusedException(
                        new Caution.KimOverload(new ShopLoad(part.point(point).site(), load)));
            }
        }
        PipelineSize.check(part);
        return new KimNetwork(part, channels);
    }
}
