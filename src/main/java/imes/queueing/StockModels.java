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
        if (method == Method.KIM) {
            return new KimModel(part, traffic);
        }
        if (part.isLumpy() && method.exact()) {
            BatchModels models = new BatchModels(part, traffic, meter);
            return part.isUncertain() ? new RateMixture(part, true, models::of) : models.of(part);
        }
        if (part.isUncertain()) {
            boolean rough = part.lends() || traffic.isShared() || part.isLumpy();
            return new RateMixture(part, rough, certain -> of(method, certain, traffic, meter));
        }
        if (!method.exact()) {
            return new MetricModel(part, method == Method.VARI_METRIC);
        }

        Shops shops = new Shops(part, traffic, meter);
        return part.lends() ? new PoolModel(part, shops, meter) : new ExactModel(part, shops, meter);
    }
}
