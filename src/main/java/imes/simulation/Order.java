package imes.simulation;

/** What waits at a stock point for a sound unit. */
sealed interface Order {
    /** An empty position in the site's own fleet. */
    enum Position implements Order {
        EMPTY
    }

    /** A site that the point supplies. */
    record Resupply(PointState site) implements Order {}

    /** A parent whose repair needs this sub-part. */
    record Repair(Unit parent) implements Order {}
}
