package imes.queueing;

import imes.model.Item;
import imes.queueing.classic.KimModel;
import imes.queueing.classic.MetricModel;
import imes.queueing.exact.ExactModel;
import imes.queueing.lending.PoolModel;
import imes.queueing.model.StockModel;
import imes.queueing.rates.RateMixture;
import imes.result.Caution;
import imes.result.Method;
import imes.result.RefusedException;

/** Composes the model that a method has of a part. */
public final class StockModels {
    private StockModels() {}

    /** The method's model of the item, with the depot stock that the item states. */
    public static StockModel of(Method method, Item item) {
        if (method == Method.KIM && (item.lends() || item.sharesShop())) {
            throw new RefusedException(new Caution.SharingRefused(method));
        }
        if (item.isUncertain() && method == Method.KIM) {
            throw new RefusedException(Caution.General.KIM_NEEDS_CERTAIN_RATES);
        }
        if (item.isUncertain()) {
            return new RateMixture(item, certain -> of(method, certain));
        }
        return switch (method) {
            case EXACT, ENUMERATION -> item.lends() ? new PoolModel(item) : new ExactModel(item);
            case KIM -> new KimModel(item);
            case METRIC -> new MetricModel(item, false);
            case VARI_METRIC -> new MetricModel(item, true);
        };
    }
}
