package imes.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * One item at one base.
 *
 * @param operating m, the most units that run at once
 * @param failureRate λ, per running unit
 * @param baseRepairShare q, of the removals that are not scrapped, the share that the base repairs itself
 * @param repairRate μ, per channel; may be empty where q is 0
 * @param channels c; empty means ample
 * @param holdingCost h, per spare
 * @param shortageCost e, per backorder
 * @param unmetCost of meeting none of its removals from the shelf; 0 but while a class's target is being priced
 * @param spares r
 * @param fixedSpares the level that the planner has decided on; empty where a plan chooses it
 * @param installations the types that carry the item here; empty where the base does not tell types apart
 * @param shop the shared shop that does its repairs, and has the {@code channels}
 * @param pool empty unless another base of the pool runs the item too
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
        double unmetCost,
        double minFillRate,
        int spares,
        OptionalInt fixedSpares,
        OptionalDouble channelCost,
        Scrap scrap,
        List<Installation> installations,
        Optional<Shop> shop,
        Optional<Pool> pool) {
    public Base {
        installations = List.copyOf(installations);
    }

    public Base withSpares(int replacement) {
        return replacement == spares ? this : with(replacement, channels);
    }

    public Base withFailureRate(double rate) {
        return withDemand(operating, rate, unmetCost);
    }

    /** The same demand, from a fleet of another size. */
    public Base withFleet(int units) {
        return withDemand(units, demand() / units, unmetCost);
    }

    /** With a price on each removal that finds the shelf empty. */
    public Base withUnmetPrice(double price) {
        return withDemand(operating, failureRate, price * demand());
    }

    private Base withDemand(int units, double rate, double unmet) {
        return new Base(
                name,
                units,
                rate,
                baseRepairShare,
                repairRate,
                channels,
                timeToDepot,
                timeFromDepot,
                holdingCost,
                shortageCost,
                unmet,
                minFillRate,
                spares,
                fixedSpares,
                channelCost,
                scrap,
                installations,
                shop,
                pool);
    }

    /** Removals in one time unit while the fleet is whole. */
    public double demand() {
        return operating * failureRate;
    }

    public Base with(int newSpares, OptionalInt newChannels) {
        return copy(name, newSpares, newChannels, holdingCost, shortageCost, minFillRate, fixedSpares);
    }

    public Base withCosts(double holding, double shortage) {
        return copy(name, spares, channels, holding, shortage, minFillRate, fixedSpares);
    }

    public Base withSharing(Optional<Shop> newShop, Optional<Pool> newPool) {
        return withRepairs(repairRate, newShop, newPool);
    }

    Base withRepairs(OptionalDouble rate, Optional<Shop> newShop, Optional<Pool> newPool) {
        return new Base(
                name,
                operating,
                failureRate,
                baseRepairShare,
                rate,
                channels,
                timeToDepot,
                timeFromDepot,
                holdingCost,
                shortageCost,
                unmetCost,
                minFillRate,
                spares,
                fixedSpares,
                channelCost,
                scrap,
                installations,
                newShop,
                newPool);
    }

    public double loanCost() {
        return pool.isPresent() ? pool.get().loanCost() : 0;
    }

    /** Empty where it sends nothing to a shared shop. */
    public Optional<OldShopUse> shopUse() {
        return shop.filter(used -> shopWork() > 0)
                .map(used -> new OldShopUse(used, channels.orElseThrow(), shopWork(), 1 / repairRate.orElseThrow()));
    }

    public Base withTarget(double target) {
        return copy(name, spares, channels, holdingCost, shortageCost, target, fixedSpares);
    }

    public Base withFixedSpares(OptionalInt level) {
        return copy(name, spares, channels, holdingCost, shortageCost, minFillRate, level);
    }

    /** The least that a plan may give it. */
    public int fewestSpares() {
        return fixedSpares.orElse(0);
    }

    public int mostSpares() {
        return fixedSpares.orElse(Limits.SPARES);
    }

    private Base copy(
            String newName,
            int newSpares,
            OptionalInt newChannels,
            double holding,
            double shortage,
            double target,
            OptionalInt fixed) {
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
                unmetCost,
                target,
                newSpares,
                fixed,
                channelCost,
                scrap,
                installations,
                shop,
                pool);
    }

    /** Whether the base has a shop whose channels may be chosen. */
    public boolean channelsSizable() {
        return channelCost.isPresent() && baseRepairShare > 0;
    }

    /** What the shop's channels cost; 0 where they have no price or no number. */
    public double capacityCost() {
        if (shop.isPresent()) {
            return shopWork() > 0 ? shop.get().capacityCost(channels.orElseThrow()) : 0;
        }
        return channelsSizable() ? channelCost.getAsDouble() * channels.orElse(0) : 0;
    }

    /** Whether the two differ in nothing that a plan depends on. */
    public boolean interchangeableWith(Base other) {
        return failureRate == other.failureRate
                && equals(other.copy(
                        name,
                        spares,
                        other.channels,
                        other.holdingCost,
                        other.shortageCost,
                        other.minFillRate,
                        other.fixedSpares));
    }

    /** Units sent to the depot for repair in one time unit while the fleet is whole. */
    public double depotFlow() {
        return repairFlow() * (1 - baseRepairShare);
    }

    /** Units that the base repairs itself in one time unit while the fleet is whole. */
    public double shopFlow() {
        return repairFlow() * baseRepairShare;
    }
    /** Units scrapped in one time unit while the fleet is whole. */
    public double scrapFlow() {
        return operating * failureRate * scrap.share();
    }

    /** Units that the depot must send in one time unit, repaired or new. */
    public double orderFlow() {
        return depotFlow() + scrapFlow();
    }

    /** Units on order or on their way to the depot, while the fleet is whole. */
    public double inboundWork() {
        return depotFlow() * timeToDepot + scrapFlow() * scrap.leadTime();
    }

    /** Units on order or travelling either way, while the fleet is whole. */
    public double travelWork() {
        return depotFlow() * roundTrip() + scrapFlow() * (scrap.leadTime() + timeFromDepot);
    }

    private double repairFlow() {
        return operating * failureRate * (1 - scrap.share());
    }

    /** Channels that the base's own repairs keep busy while the fleet is whole. */
    public double shopWork() {
        return baseRepairShare == 0 || scrap.share() == 1 ? 0 : shopFlow() / repairRate.orElseThrow();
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
