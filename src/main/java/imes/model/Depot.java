package imes.model;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * The repair shop that all bases of an item share.
 *
 * @param repairRate μ_d, repairs per channel; may be empty where nothing is sent for repair
 * @param channels c_d; empty means ample
 * @param holdingCost per depot spare; empty means that the depot holds no stock
 * @param fixedSpares the level that the planner has decided on; empty where a plan chooses it
 * @param shop the shared shop that does the repairs, and has the {@code channels}
 */
public record Depot(
        OptionalDouble repairRate,
        OptionalInt channels,
        OptionalDouble holdingCost,
        int spares,
        OptionalInt fixedSpares,
        OptionalDouble channelCost,
        Optional<Shop> shop) {

    /** The channels that a flow of units keeps busy. */
    public double work(double flow) {
        return flow == 0 ? 0 : flow / repairRate.orElseThrow();
    }

    public Depot withHoldingCost(OptionalDouble replacement) {
        return new Depot(repairRate, channels, replacement, spares, fixedSpares, channelCost, shop);
    }

    public Depot withChannels(OptionalInt replacement) {
        return new Depot(repairRate, replacement, holdingCost, spares, fixedSpares, channelCost, shop);
    }

    /** What holding the depot's spares costs. */
    public double stockCost() {
        return holdingCost.orElse(0) * spares;
    }

    /** What the depot's channels cost; 0 where they have no price or no number. */
    public double capacityCost() {
        return shop.map(used -> used.capacityCost(channels.orElseThrow()))
                .orElse(channelCost.orElse(0) * channels.orElse(0));
    }

    Depot withRepairRate(double rate) {
        return new Depot(OptionalDouble.of(rate), channels, holdingCost, spares, fixedSpares, channelCost, shop);
    }

    public Depot withShop(Optional<Shop> replacement) {
        return new Depot(repairRate, channels, holdingCost, spares, fixedSpares, channelCost, replacement);
    }

    public Depot withSpares(int replacement) {
        return new Depot(repairRate, channels, holdingCost, replacement, fixedSpares, channelCost, shop);
    }

    public Depot withFixedSpares(OptionalInt level) {
        return new Depot(repairRate, channels, holdingCost, spares, level, channelCost, shop);
    }

    /** Whether a plan may keep spares here, which makes it approximate. */
    public boolean mayHoldStock() {
        return holdingCost.isPresent() && fixedSpares.orElse(1) > 0;
    }
}
