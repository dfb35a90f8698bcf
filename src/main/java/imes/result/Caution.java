package imes.result;

import imes.model.ShopId;
import imes.model.Site;

/** What a planner should know about a result beyond its numbers, or why there is none. */
public sealed interface Caution
        permits Caution.General,
                Caution.ApproximateMethod,
                Caution.Overload,
                Caution.FreeSpares,
                Caution.NeverFails,
                Caution.Unproven,
                Caution.MayOverload,
                Caution.ClassOutOfReach,
                Caution.OutOfRange,
                Caution.ChannelsNotSized,
                Caution.TooManyPlans,
                Caution.KimOverload,
                Caution.KimDepotStock,
                Caution.PipelineTooLong,
                Caution.SharingRefused,
                Caution.LendingIgnored,
                Caution.BatchesIgnored,
                Caution.SharedOverload,
                Caution.NetworkCaution,
                Bottleneck,
                FixedLevels {
    /** The cautions that carry no figure. */
    enum General implements Caution {
        /** Depot stock has no product form, so the figures are approximate. */
        DEPOT_STOCK,
        /** Nor has a shop that several items share. */
        SHARED_SHOP,
        /** Nor has lending. */
        LENDING,
        /** Nor have removals that come in batches. */
        BATCHES,
        /** Nor have hubs and sub-parts. */
        NETWORK,
        /** No model covers batches at bases that lend, once there are hubs or sub-parts. */
        POOLED_BATCHES_IN_NETWORK,
        /** A usual batch is larger than the units running at some base. */
        BATCHES_EXCEED_FLEET,
        /** Its removals were still rising at the end of its history. */
        RISING_RATE,
        /** No base has a target or a shortage cost. */
        NOTHING_ASKS_FOR_STOCK,
        /** Other items have a holding cost, and this one has none. */
        NO_HOLDING_COST,
        /** The searches reached their limit of work, and this is the best plan that they had found. */
        WORK_LIMIT,
        /** The part is in a class with a target, and some of its spares cost nothing to hold. */
        FREE_IN_CLASS,
        /** The rate is uncertain, the target counts removals, and the bases queue at the depot. */
        REMOVALS_UNPROVEN,
        /** The parts that share shops have too many stock points, months and uncertain rates to be followed through a horizon. */
        TOO_MUCH_TO_FOLLOW,
        KIM_HOLDS_NO_DEPOT_STOCK,
        KIM_START_TOO_HIGH,
        KIM_NEEDS_CERTAIN_RATES,
        ENUMERATION_ENDLESS,
        DEPOT_QUEUE_TOO_LONG
    }

    /** The method's figures are estimates. */
    record ApproximateMethod(Method method) implements Caution {}

    /** A shop is offered its whole capacity or more. */
    record Overload(ShopLoad shop) implements Caution {}

    /** Spares cost nothing to hold at a base, so no level is the cheapest. */
    record FreeSpares(String base) implements Caution {}

    /** A base where nothing fails has a spare only for its target. */
    record NeverFails(String base) implements Caution {}

    /** The search reached its limit with a plan, but no proof. */
    record Unproven(double cost, double lowerBound) implements Caution {}

    /** No plan was found, as the true rates may overload a shop. With {@code channelsNeeded} there surely is one. */
    record MayOverload(ShopLoad shop, double probability, int channelsNeeded) implements Caution {}

    /**
     * No plan was found for a class's target.
     *
     * @param ceiling a fill rate that no stock passes if {@code proven}, and else the best that was reached
     * @param item the one whose {@code shop} holds the class back most
     */
    record ClassOutOfReach(String name, double ceiling, boolean proven, String item, ShopLoad shop, int channelsNeeded)
            implements Caution {}

    /** Capacity allows the targets, but no plan was found. The bound is infinite if they need too many spares. */
    record OutOfRange(double lowerBound, ShopLoad busiest) implements Caution {}

    /** The method cannot choose channels. */
    record ChannelsNotSized(Method method) implements Caution {}

    /** Enumeration could not measure this many plans. */
    record TooManyPlans(double plans) implements Caution {}

    /** Step 1 of Kim's method refuses an overloaded shop. */
    record KimOverload(ShopLoad shop) implements Caution {}

    /** Kim's method cannot measure spares at the depot. */
    record KimDepotStock(int spares) implements Caution {}

    /** More units of a base are away than any allowed stock covers. */
    record PipelineTooLong(String base) implements Caution {}

    /** The method can take neither shared shops nor pools. */
    record SharingRefused(Method method) implements Caution {}

    /** The method plans and measures each base as if it were in no pool. */
    record LendingIgnored(Method method) implements Caution {}

    /** The method plans and measures as if removals came one at a time. */
    record BatchesIgnored(Method method) implements Caution {}

    /**
     * A shared shop cannot keep up or, at a load below 1, may not. All its items carry the same caution.
     *
     * @param channelsNeeded the fewest that bring the load below 1 and, with uncertain rates, very likely keep it there
     */
    record SharedOverload(ShopId shop, int parts, int channels, double load, int channelsNeeded) implements Caution {}

    /** Why a part with hubs or sub-parts has no result. */
    sealed interface NetworkCaution extends Caution {}

    /** The method can take neither hubs nor sub-parts. */
    record NetworkRefused(Method method) implements NetworkCaution {}

    /** A base both supplies others and lends in a pool. */
    record HubInPool(String hub, String pool) implements NetworkCaution {}

    /** More units of a part are away from one site than the model follows. */
    record NetworkTooLarge(String part, Site site) implements NetworkCaution {}

    /** Another part of its family has no plan, and says why. */
    record RelativeUnplanned(String part) implements NetworkCaution {}

    /** The search of a family found no stock that meets its targets. {@code uncertain} says whether some rate is. */
    record NoPlanFound(ShopLoad busiest, boolean uncertain) implements NetworkCaution {}
}
