package imes.model;

import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * The repair shop that all bases of an item share.
 *
 * @param repairRate μ_d, repairs per channel; may be empty where nothing is sent for repair
 * @param channels c_d; empty means ample
 * @param holdingCost per depot spare; empty means that the depot holds no stock
 * @param fixedSpares the level that the planner has decided on; empty where a plan chooses it
 */
public record Depot(
        OptionalDouble repairRate,
        OptionalInt channels,
        OptionalDouble holdingCost,
        int spares,
        OptionalInt fixedSpares,
        OptionalDouble channelCost) {

    /** The channels that a flow of units keeps busy. */
    public double work(double flow) {
        return flow == 0 ? 0 : flow / repairRate.orElseThrow();
    }

    public Depot withHoldingCost(OptionalDouble replacement) {
        return new Depot(repairRate, channels, replacement, spares, fixedSpares, channelCost);
    }

    public Depot withChannels(OptionalInt replacement) {
        return new Depot(repairRate, replacement, holdingCost, spares, fixedSpares, channelCost);
    }

    /** What holding the depot's spares costs. */
    public double stockCost() {
        return holdingCost.orElse(0) * spares;
    }

    /** What the depot's channels cost; 0 where they have no price or no number. */
    public double capacityCost() {
        return channelCost.orElse(0) * channels.orElse(0);
    }

    public Depot withSpares(int replacement) {
        return new Depot(repairRate, channels, holdingCost, replacement, fixedSpares, channelCost);
    }

    public Depot withFixedSpares(OptionalInt level) {
        return new Depot(repairRate, channels, holdingCost, spares, level, channelCost);
    }

    /** Whether a plan may keep spares here, which makes it approximate. */
    public boolean mayHoldStock() {
        return holdingCost.isPresent() && fixedSpares.orElse(1) > 0;
    }
}
