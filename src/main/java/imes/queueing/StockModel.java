package imes.queueing;

import imes.model.Item;
import imes.result.Caution;
import imes.result.Method;
import imes.result.RefusedException;
import imes.result.ServiceLevel;
import java.util.List;
import java.util.OptionalInt;

/** Measures the base stocks of one item. A model caches its work, so one thread uses it at a time. */
public interface StockModel {

    /** The state of the system when the bases own these spares. */
    ServiceCurves at(int[] spares);

    /** The same with other channels at the bases. A model in which channels are not chosen keeps its own. */
    default ServiceCurves at(int[] spares, List<OptionalInt> channels) {
        return at(spares);
    }

    /** Makes a numerical model accurate at this stock too. Returns whether its figures have changed. */
    default boolean refineFor(Item stocked) {
        return false;
    }

    default List<ServiceLevel> measure(int[] spares) {
        return at(spares).measure(spares);
    }

    /** The method's model of the item, with the depot stock that the item states. */
    static StockModel of(Method method, Item item) {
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
