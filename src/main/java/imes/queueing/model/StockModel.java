package imes.queueing.model;

import imes.model.Item;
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
}
