package imes.queueing.network;

/**
 * One of the ways by which a stock point's units come back to it. Times are in months.
 *
 * @param share of its orders
 * @param route the time on its own routes of fixed length
 * @param owed the mean time for which another stock point owes the unit
 * @param inShop the repair time in one of its own shops that is followed. It is exponential
 */
record Leg(double share, double route, double owed, double inShop) {
    double time() {
        return route + owed + inShop;
    }

    boolean isAsLongAs(Leg other) {
        return route == other.route && owed == other.owed && inShop == other.inShop;
    }

    /** Of a flow of one order a month that ended so many months ago, the units that are still away. */
    double stillAway(double months) {
        return stillAway(route + owed, inShop, months);
    }

    /** The same for a fixed time and then an exponential stay, in any one unit of time. */
    static double stillAway(double fixed, double stay, double elapsed) {
        return Math.max(0, fixed - elapsed) + (stay == 0 ? 0 : stay * Math.exp(-Math.max(0, elapsed - fixed) / stay));
    }
}
