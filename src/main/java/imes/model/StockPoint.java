package imes.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The facts of one part at one site. Flows and work are for one time unit, while the fleet is whole.
 *
 * @param holdsStock whether spares here can be used. Spares that are owned elsewhere only cost their holding
 * @param operating m, the most units that run at once; 0 where the part does not run
 * @param failureRate λ, per running unit
 * @param varianceRatio v, the variance of its removals in any span of time over their mean; above 1 they come in batches
 * @param repairShare q, the share of the units that reach the site that it repairs itself
 * @param repairRate μ, per channel; may be empty where nothing is repaired
 * @param shop the shared shop that does its repairs
 * @param installations the types that carry the part here; empty where the site does not tell types apart
 * @param pool empty unless another base of the pool runs the part too
 * @param inflow what reaches it as a hub, or as a sub-part. Its {@link Part} keeps a hub's up to date
 */
public record StockPoint(
        Site site,
        boolean holdsStock,
        int operating,
        double failureRate,
        double varianceRatio,
        double repairShare,
        OptionalDouble repairRate,
        Optional<ShopId> shop,
        double timeToSupplier,
        double timeFromSupplier,
        Scrap scrap,
        List<Installation> installations,
        Optional<Pool> pool,
        Inflow inflow) {
    public StockPoint {
        installations = List.copyOf(installations);
    }

    /** With no inflow. */
    public StockPoint(
            Site site,
            boolean holdsStock,
            int operating,
            double failureRate,
            double varianceRatio,
            double repairShare,
            OptionalDouble repairRate,
            Optional<ShopId> shop,
            double timeToSupplier,
            double timeFromSupplier,
            Scrap scrap,
            List<Installation> installations,
            Optional<Pool> pool) {
        this(
                site,
                holdsStock,
                operating,
                failureRate,
                varianceRatio,
                repairShare,
                repairRate,
                shop,
                timeToSupplier,
                timeFromSupplier,
                scrap,
                installations,
                pool,
                Inflow.NONE);
    }

    /** The depot repairs all that reaches it, and has no fleet. */
    public static StockPoint depot(boolean holdsStock, OptionalDouble repairRate, Optional<ShopId> shop) {
        return depot(holdsStock, repairRate, shop, Scrap.NONE);
    }

    /** The depot of a sub-part, which may scrap the units that it removes itself. */
    public static StockPoint depot(boolean holdsStock, OptionalDouble repairRate, Optional<ShopId> shop, Scrap scrap) {
        return new StockPoint(
                Site.DEPOT, holdsStock, 0, 0, 1, 1, repairRate, shop, 0, 0, scrap, List.of(), Optional.empty());
    }

    /** A site that stocks a part without running it: a hub, or any site of a sub-part. */
    public static StockPoint store(
            Site site,
            double repairShare,
            OptionalDouble repairRate,
            Optional<ShopId> shop,
            double timeToSupplier,
            double timeFromSupplier,
            Scrap scrap) {
        return new StockPoint(
                site,
                true,
                0,
                0,
                1,
                repairShare,
                repairRate,
                shop,
                timeToSupplier,
                timeFromSupplier,
                scrap,
                List.of(),
                Optional.empty());
    }

    /** A site that has spares of a part which it does not run, such as a closed base. */
    public static StockPoint idle(Site site) {
        return new StockPoint(
                site,
                false,
                0,
                0,
                1,
                0,
                OptionalDouble.empty(),
                Optional.empty(),
                0,
                0,
                Scrap.NONE,
                List.of(),
                Optional.empty());
    }

    /** The mean size of a batch of removals. */
    public static double meanBatch(double varianceRatio) {
        return varianceRatio == 1 ? 1 : (varianceRatio - 1) / Math.log1p(varianceRatio - 1);
    }

    public String name() {
        return site.name();
    }

    public boolean runs() {
        return operating > 0;
    }

    /** Whether it is a {@link #store}. */
    public boolean isStore() {
        return holdsStock && !runs() && !site.isDepot();
    }

    public StockPoint withInflow(Inflow other) {
        return with(holdsStock, other);
    }

    public StockPoint withStockHeld(boolean allowed) {
        return with(allowed, inflow);
    }

    private StockPoint with(boolean held, Inflow reaching) {
        return new StockPoint(
                site,
                held,
                operating,
                failureRate,
                varianceRatio,
                repairShare,
                repairRate,
                shop,
                timeToSupplier,
                timeFromSupplier,
                scrap,
                installations,
                pool,
                reaching);
    }

    public StockPoint withFleet(int units, double rate) {
        return copy(site, units, rate, repairRate, pool);
    }

    public StockPoint withRepairTimes(double factor) {
        return copy(site, operating, failureRate, OptionalDouble.of(repairRate.orElse(1) / factor), pool);
    }

    /** Repairing for itself, outside any shared shop. */
    public StockPoint withoutShop() {
        return new StockPoint(
                site,
                holdsStock,
                operating,
                failureRate,
                varianceRatio,
                repairShare,
                repairRate,
                Optional.empty(),
                timeToSupplier,
                timeFromSupplier,
                scrap,
                installations,
                pool,
                inflow);
    }

    public StockPoint withSingleRemovals() {
        return new StockPoint(
                site,
                holdsStock,
                operating,
                failureRate,
                1,
                repairShare,
                repairRate,
                shop,
                timeToSupplier,
                timeFromSupplier,
                scrap,
                installations,
                pool,
                inflow);
    }

    public StockPoint withoutPool() {
        return copy(site, operating, failureRate, repairRate, Optional.empty());
    }

    /** Whether the two differ in nothing but their site. */
    public boolean isLike(StockPoint other) {
        return failureRate == other.failureRate
                && other.equals(copy(other.site, operating, failureRate, repairRate, pool));
    }

    private StockPoint copy(Site at, int units, double rate, OptionalDouble repairs, Optional<Pool> lending) {
        return new StockPoint(
                at,
                holdsStock,
                units,
                rate,
                varianceRatio,
                repairShare,
                repairs,
                shop,
                timeToSupplier,
                timeFromSupplier,
                scrap,
                installations,
                lending,
                inflow);
    }

    /** Roughly the spares that its batches call for, however seldom they come. A small fleet skips most of a large one. */
    public double batchCover() {
        return Math.min(varianceRatio - 1, 10.0 * operating);
    }

    /** Its removals, by its own fleet or by its parents' repairs. */
    public double removals() {
        return demand() + inflow.removals();
    }

    /** Its own fleet's removals. */
    public double demand() {
        return operating * failureRate;
    }

    /** The units that it sends to its supplier for repair. */
    public double upstreamFlow() {
        return repairFlow() * (1 - repairShare);
    }

    /** The units that it repairs itself. The depot's are its {@link Part#repairs}. */
    public double shopFlow() {
        return repairFlow() * repairShare;
    }

    public double scrapFlow() {
        return removals() * scrap.share();
    }

    /** The units that its supplier must send, repaired or new. */
    public double orderFlow() {
        return upstreamFlow() + scrapFlow() + inflow.replacements();
    }

    /** The mean number of its units that are on order or on their way to its supplier. */
    public double inboundWork() {
        return upstreamFlow() * timeToSupplier + scrapFlow() * scrap.leadTime();
    }

    /** The mean number of its units that are on order or travelling either way. */
    public double travelWork() {
        return upstreamFlow() * roundTrip() + scrapFlow() * (scrap.leadTime() + timeFromSupplier);
    }

    /** The channels that its own repairs keep busy. */
    public double shopWork() {
        return work(shopFlow());
    }

    /** The channels that a flow of units keeps busy here. */
    public double work(double flow) {
        return flow == 0 ? 0 : flow / repairRate.orElseThrow();
    }

    /** τ, the time to its supplier and back. */
    public double roundTrip() {
        return timeToSupplier + timeFromSupplier;
    }

    /** Its removals that are not scrapped. */
    public double repairableFlow() {
        return removals() * (1 - scrap.share());
    }

    private double repairFlow() {
        return repairableFlow() + inflow.failed();
    }
}
