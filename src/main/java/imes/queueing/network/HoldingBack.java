package imes.queueing.network;

/**
 * How empty positions hold back the orders that come to one stock point.
 *
 * @param running the share of the orders of whole fleets that come
 * @param pairs how much more often two orders are away together than if they came independently. It is 0 or below, since the first
 *     may leave a position empty
 */
record HoldingBack(double running, double pairs) {
    /** {@code throughput} is the share that comes while none waits there. */
    static HoldingBack at(Law.Shelf shelf, double throughput) {
        double[] units = shelf.away();
        int level = shelf.level();
        double[] throttle = shelf.claimants().upTo(Math.max(0, units.length + 1 - level));
        int unhindered = Math.max(0, level - 1);
        double all = Counts.total(units, unhindered);
        double withOne = all;
        double withTwo = all;
        for (int count = unhindered; count < units.length; count++) {
            all += units[count] * Counts.at(throttle, Math.max(0, count - level));
            withOne += units[count] * Counts.at(throttle, count - level + 1);
            withTwo += units[count] * Counts.at(throttle, count - level + 2);
        }
        return withOne > 0
                ? new HoldingBack(throughput * withOne / all, withTwo / withOne * all / withOne - 1)
                : new HoldingBack(0, 0);
    }
}
