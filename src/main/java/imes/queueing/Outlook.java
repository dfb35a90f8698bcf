package imes.queueing;

import imes.model.Service;
import java.util.Arrays;
import java.util.List;

/** What each base would get from any stock of its own, while the other bases keep theirs. */
@FunctionalInterface
public interface Outlook {
    ServiceCurve base(int index);

    /** The multiplications that it took, roughly. Searches budget by this, so that their results repeat. */
    default long work() {
        return 0;
    }

    /** Each base's service at its own level. */
    default List<Service> measure(int[] spares) {
        Service[] service = new Service[spares.length];
        Arrays.setAll(service, i -> base(i).at(spares[i]));
        return List.of(service);
    }
}
