package imes.queueing.model;

import imes.model.StockGroup;
import imes.result.ServiceLevel;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;

/** What each base would get from any stock of its own, while the other bases keep theirs. */
@FunctionalInterface
public interface ServiceCurves {
    ServiceCurve base(int index);

    /** The same state, made ready to be asked about other channels at some bases. */
    default ServiceCurves resizing(Set<Integer> bases) {
        return this;
    }

    /** The curve of a base that is {@link #resizing}, if its shop had these channels while the other bases keep theirs. */
    default ServiceCurve base(int index, OptionalInt channels) {
        return base(index);
    }

    /** The curve of the {@link StockGroup} at this place among the part's. Only a model of lending has one. */
    default PoolCurve pool(int group) {
        throw new IllegalStateException("The model has no pools");
    }

    /** The service of a pool's bases with other levels of their own. */
    default List<ServiceLevel> ofPool(int group, int[] split) {
        return pool(group).at(split);
    }

    /** Each base's service at its own level. */
    default List<ServiceLevel> measure(int[] spares) {
        ServiceLevel[] service = new ServiceLevel[spares.length];
        Arrays.setAll(service, i -> base(i).at(spares[i]));
        return List.of(service);
    }
}
