package imes.queueing;

import imes.model.Item;
import imes.result.Method;
import imes.result.ServiceLevel;
import java.util.List;

/** Measures the base stocks of one item. A model caches its work, so one thread uses it at a time. */
public interface StockModel {

    /** The state of the system when the bases own these spares. */
    ServiceCurves at(int[] spares);

    default List<ServiceLevel> measure(int[] spares) {
        return at(spares).measure(spares);
    }

    /** The method's model of the item, with the depot stock that the item states. */
    static StockModel of(Method method, Item item) {
        return switch (method) {
            case EXACT, ENUMERATION -> new ExactModel(item);
            case KIM -> new KimModel(item);
            case METRIC -> new MetricModel(item, false);
            case VARI_METRIC -> new MetricModel(item, true);
        };
    }
}
