package imes.simulation;

import imes.text.InputException;
import imes.text.NumberText;
import imes.text.Words;

/**
 * How to simulate.
 *
 * @param halfWidth the run ends when every fill rate's 95% interval is this narrow
 * @param mostEvents or when it has taken about this many events for one item, or for the items that share shops
 */
public record SimulationOptions(long seed, RepairTimes repairTimes, double halfWidth, long mostEvents) {
    public static final double HALF_WIDTH = 0.005;
    public static final long MOST_EVENTS = 200_000_000;

    public SimulationOptions {
        if (!(halfWidth > 0 && halfWidth < 1)) {
            throw new InputException(
                    "half-width",
                    Words.quote(NumberText.plain(halfWidth)) + " is not allowed. Enter a number above 0 and below 1.");
        }
        if (mostEvents < 10_000) {
            throw new InputException("events", mostEvents + " is too few. Enter at least 10000.");
        }
    }

    public static SimulationOptions of(long seed, RepairTimes repairTimes) {
        return new SimulationOptions(seed, repairTimes, HALF_WIDTH, MOST_EVENTS);
    }
}
