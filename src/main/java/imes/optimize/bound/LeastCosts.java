package imes.optimize.bound;

import java.util.Arrays;

/** For each level of each base in a box, a cost that no plan in the box with that level is below. */
final class LeastCosts {
    private final LevelBox box;
    private final double[][] withLevel;

    /** {@code withLevel} is by base and level above the lowest. */
    LeastCosts(LevelBox box, double[][] withLevel) {
        this.box = box;
        this.withLevel = withLevel;
    }

    /** No plan in the box costs less. */
    double bound() {
        return Arrays.stream(withLevel[0]).min().orElseThrow();
    }

    double with(int base, int level) {
        return withLevel[base][level - box.low(base)];
    }

    /** With a share of some other costs in the same box. */
    LeastCosts plus(double share, LeastCosts other) {
        return new LeastCosts(
                box, box.table((base, above) -> withLevel[base][above] + share * other.withLevel[base][above]));
    }

    /** The box without the levels at either end that no plan under {@code cost} has. That must be above the bound. */
    LevelBox under(double cost) {
        int[] low = box.lowest();
        int[] high = box.highest();
        for (int base = 0; base < low.length; base++) {
            while (low[base] < high[base] && with(base, low[base]) >= cost) {
                low[base]++;
            }
            while (low[base] < high[base] && with(base, high[base]) >= cost) {
                high[base]--;
            }
        }
        return new LevelBox(low, high);
    }
}
