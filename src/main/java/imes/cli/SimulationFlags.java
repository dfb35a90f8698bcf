package imes.cli;

import imes.simulation.RepairTimes;
import imes.simulation.SimulationOptions;
import imes.text.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of a simulation. */
final class SimulationFlags {
    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same run. Default: 1.")
    private long seed = 1;

    @Option(names = "--repair-times", paramLabel = "SHAPE", description = "exponential (default), fixed or lognormal.")
    private RepairTimes.Shape shape = RepairTimes.Shape.EXPONENTIAL;

    @Option(
            names = "--variability",
            paramLabel = "X",
            description = "A lognormal's standard deviation over its mean. Default: 1.")
    private @Nullable Double variability;

    @Option(
            names = "--half-width",
            paramLabel = "X",
            description = "Run until each fill rate is this precise. Default: 0.005.")
    private double halfWidth = SimulationOptions.HALF_WIDTH;

    @Option(
            names = "--events",
            paramLabel = "N",
            description = "Or until a part has had this many events. Default: 200000000.")
    private long events = SimulationOptions.MOST_EVENTS;

    SimulationOptions simulation() {
        if (variability != null && shape != RepairTimes.Shape.LOGNORMAL) {
            throw new InputException(
                    "--variability", "only lognormal repair times have one. Add --repair-times lognormal.");
        }
        return new SimulationOptions(
                seed, new RepairTimes(shape, variability == null ? 1 : variability), halfWidth, events);
    }
}
