package imes.queueing.model;

import imes.result.ServiceLevel;

/** One base's service against its own spares. More spares never serve it worse. */
@FunctionalInterface
public interface ServiceCurve {
    ServiceLevel at(int spares);

    /** Expected backorders that no stock removes, because a shop cannot keep up. */
    default double backorderFloor() {
        return 0;
    }
}
