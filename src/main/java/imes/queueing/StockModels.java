package imes.queueing;

import imes.model.Part;
import imes.model.Stock;
import imes.model.Traffic;
import imes.queueing.batches.BatchModels;
import imes.queueing.classic.KimModel;
import imes.queueing.classic.MetricModel;
import imes.queueing.exact.ExactModel;
import imes.queueing.lending.PoolModel;
import imes.queueing.model.Meter;
import imes.queueing.model.StockModel;
import imes.queueing.network.MemberModel;
import imes.queueing.rates.RateMixture;
import imes.queueing.shops.Shops;
import imes.result.Method;
import java.util.function.Function;

/** Composes the model that a method has of a part. */
public final class StockModels {
    private StockModels() {}

    /** A model that is accurate at and around a stock. */
    public static StockModel around(Stock stock, Method method, Part part, Traffic traffic) {
        return of(method, part, traffic, new Meter()).accurateAt(stock);
    }

    public static StockModel of(Method method, Part part, Traffic traffic, Meter meter) {
        if (part.isNetworked()) {
            return new MemberModel(method, part, traffic, meter);
        }
        return switch (method) {
            case EXACT, ENUMERATION -> exact(part, traffic, meter);
            case METRIC, VARI_METRIC ->
                overRates(part, traffic, certain -> new MetricModel(certain, method == Method.VARI_METRIC));
            case KIM -> new KimModel(part, traffic);
        };
    }

    private static StockModel exact(Part part, Traffic traffic, Meter meter) {
        if (part.isLumpy()) {
            return overRates(part, traffic, new BatchModels(part, traffic, meter)::of);
        }
        return overRates(part, traffic, certain -> {
            Shops shops = new Shops(certain, traffic, meter);
            return certain.lends() ? new PoolModel(certain, shops, meter) : new ExactModel(certain, shops, meter);
        });
    }

    /** {@code ofCertain} makes the model of the part at one known rate. */
    private static StockModel overRates(Part part, Traffic traffic, Function<Part, StockModel> ofCertain) {
        boolean rough = part.lends() || traffic.isShared() || part.isLumpy();
        return part.isUncertain() ? new RateMixture(part, rough, ofCertain) : ofCertain.apply(part);
    }
}
