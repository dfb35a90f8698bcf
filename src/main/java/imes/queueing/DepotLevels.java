package imes.queueing;

import imes.model.Item;
import imes.queueing.exact.ExactModel;
import imes.queueing.model.StockModel;
import imes.result.Method;
import org.jspecify.annotations.Nullable;

/** Makes the models of one item at its depot's levels. Any level above 0 leaves each base's own stages as they are, so those are shared. */
public final class DepotLevels {
    private final Method method;
    private @Nullable ExactModel stocked;

    public DepotLevels(Method method) {
        this.method = method;
    }

    /** From one call to the next, the item may differ only in its spares. */
    public StockModel model(Item item) {
        if (!method.exact()
                || item.isUncertain()
                || item.lends()
                || item.depot().spares() == 0) {
            return StockModels.of(method, item);
        }
        stocked = stocked == null ? new ExactModel(item) : new ExactModel(item, stocked);
        return stocked;
    }
}
