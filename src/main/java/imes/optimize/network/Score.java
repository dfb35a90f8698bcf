package imes.optimize.network;

/**
 * How good a stock is. Meeting the targets outweighs any cost.
 *
 * @param shortfall the sum, over the bases, of how far each is below its target
 * @param unmetCost the part of the cost that is a class's price on unmet demand
 */
record Score(double shortfall, double cost, double unmetCost) {
    static final Score ZERO = new Score(0, 0, 0);

    /** Differences below this share are rounding. */
    private static final double TIE = 1e-9;

    boolean meetsTargets() {
        return shortfall == 0;
    }

    boolean beats(Score other) {
        if (meetsTargets() != other.meetsTargets() || Math.abs(shortfall - other.shortfall) > TIE) {
            return shortfall < other.shortfall;
        }
        return cost < other.cost * (1 - TIE);
    }
}
