package imes.optimize.network;

/**
 * How good a stock is. Meeting the targets outweighs any cost.
 *
 * @param shortfall the sum, over the bases, of how far each is below its target
 */
record Score(double shortfall, double cost) {
    static final Score ZERO = new Score(0, 0);

    /** Differences below this share are rounding. */
    private static final double TIE = 1e-9;

    Score plus(Score other) {
        return new Score(shortfall + other.shortfall, cost + other.cost);
    }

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
