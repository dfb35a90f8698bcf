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

    /** Whether it can stretch over thousands of levels and no proof rests on it, so that a search need not try each. */
    default boolean isWide() {
        return false;
    }
}
