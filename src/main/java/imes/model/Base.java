package imes.model;

import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * One item at one base.
 *
 * @param operating m, the most units that run at once
 * @param failureRate λ, per running unit
 * @param baseRepairShare q, the share of failures that the base repairs itself
 * @param repairRate μ, per channel; may be empty where q is 0
 * @param channels c; empty means ample
 * @param holdingCost h, per spare
 * @param shortageCost e, per backorder
 * @param spares r
 */
public record Base(
        String name,
        int operating,
        double failureRate,
        double baseRepairShare,
        OptionalDouble repairRate,
        OptionalInt channels,
        double timeToDepot,
        double timeFromDepot,
        double holdingCost,
        double shortageCost,
        double minFillRate,
        int spares,
        OptionalDouble channelCost) {

    public Base withSpares(int replacement) {
        return replacement == spares ? this : with(replacement, channels);
    }

    public Base with(int newSpares, OptionalInt newChannels) {
        return copy(name, newSpares, newChannels, holdingCost, shortageCost);
    }

    public Base withCosts(double holding, double shortage) {
        return copy(name, spares, channels, holding, shortage);
    }

    private Base copy(String newName, int newSpares, OptionalInt newChannels, double holding, double shortage) {
        return new Base(
                newName,
                operating,
                failureRate,
                baseRepairShare,
                repairRate,
                newChannels,
                timeToDepot,
                timeFromDepot,
                holding,
                shortage,
                minFillRate,
                newSpares,
                channelCost);
    }

    /** Whether the base has a shop whose channels may be chosen. */
    public boolean channelsSizable() {
        return channelCost.isPresent() && baseRepairShare > 0;
    }

    /** What the shop's channels cost; 0 where they have no price or no number. */
    public double capacityCost() {
        return channelsSizable() ? channelCost.getAsDouble() * channels.orElse(0) : 0;
    }

    /** Whether the two differ in nothing that a plan depends on. */
    public boolean interchangeableWith(Base other) {
        return failureRate == other.failureRate
                && equals(other.copy(name, spares, other.channels, other.holdingCost, other.shortageCost));
    }

    /** Units sent to the depot in one time unit while the fleet is whole. */
    public double depotFlow() {
        return operating * failureRate * (1 - baseRepairShare);
    }

    /** Channels that the base's own repairs keep busy while the fleet is whole. */
    public double shopWork() {
        return baseRepairShare == 0 ? 0 : operating * failureRate * baseRepairShare / repairRate.orElseThrow();
    }

    /** Work offered to the base's shop as a share of its capacity; empty where channels are ample. */
    public OptionalDouble shopLoad() {
        return Channels.load(shopWork(), channels);
    }

    /** τ, the time to the depot and back. */
    public double roundTrip() {
        return timeToDepot + timeFromDepot;
    }

    /** Kim's equation 18: h·r + e·backorders. */
    public double cost(int level, double backorders) {
        return holdingCost * level + shortageCost * backorders;
    }
}
