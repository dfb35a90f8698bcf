package imes.analysis;

import imes.model.CostBasis;
import imes.model.Pool;
import imes.model.ShopTraffic;
import imes.model.ShopUse;
import imes.model.Site;
import imes.model.StockPoint;
import imes.model.Terms;
import imes.result.ItemResult;
import imes.result.Plan;
import imes.result.ServiceLevel;
import imes.result.Supply;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One stock point of an item's result. A number that does not apply there is NaN.
 *
 * @param index the point's place in the part
 */
public record SiteResult(ItemResult result, int index) {
    public static Stream<SiteResult> bases(ItemResult result) {
        return all(result).limit(result.part().root());
    }

    /** The bases, and then the stores. Files list these as a part's bases. */
    public static Stream<SiteResult> supplied(ItemResult result) {
        return all(result).filter(site -> site.isBase() || site.isStore());
    }

    public static SiteResult depot(ItemResult result) {
        return new SiteResult(result, result.part().root());
    }

    /** The bases, then the depot, then any stores and idle sites. */
    public static Stream<SiteResult> all(ItemResult result) {
        return IntStream.range(0, result.part().size()).mapToObj(index -> new SiteResult(result, index));
    }

    public StockPoint point() {
        return result.part().point(index);
    }

    public Site site() {
        return point().site();
    }

    public Terms terms() {
        return result.item().objective().at(index);
    }

    public boolean isDepot() {
        return site().isDepot();
    }

    /** Whether the item runs here. */
    public boolean isBase() {
        return point().runs();
    }

    /** Whether it stocks the item for other sites or for its parents' repairs, and does not run it. */
    public boolean isStore() {
        return point().isStore();
    }

    /** The hub that supplies it; empty where the depot does, and where nothing is supplied. */
    public Optional<String> hub() {
        return isBase() || isStore() ? site().supplier().flatMap(Site::baseName) : Optional.empty();
    }

    /** Whether it is a depot with no stock, which returns each unit to whoever ordered it and so keeps no queue of its own. */
    public boolean returnsUnits() {
        return isDepot() && result.part().depotLevel(result.stock()) == 0;
    }

    /** A measure that only a part with hubs or sub-parts has. */
    public double supply(ToDoubleFunction<Supply> measure) {
        return planned(plan -> plan.supply().isEmpty()
                ? Double.NaN
                : measure.applyAsDouble(plan.supply().get(index)));
    }

    /** Whether it has spares, today or by a fixed level, that cannot be used there. */
    public boolean isSurplus() {
        return !point().holdsStock() && (owned() > 0 || isFixed());
    }

    public String itemName() {
        return result.item().name();
    }

    public String name() {
        return site().name();
    }

    public int owned() {
        return result.item().owned().level(index);
    }

    public double spares() {
        return planned(plan -> plan.spares(index));
    }

    /** The plan's spares less those owned. {@link Action} says how the difference is made up. */
    public double change() {
        return spares() - owned();
    }

    /** Whether the planner has decided on its level. */
    public boolean isFixed() {
        return terms().levels().isFixed();
    }

    public double channels() {
        OptionalInt channels = result.stock().channels(index);
        return channels.isPresent() ? channels.getAsInt() : Double.NaN;
    }

    /** The shared shop that it sends work to. */
    public Optional<ShopUse> shop() {
        return result.part().shopUse(index);
    }

    public Optional<Pool> pool() {
        return point().pool();
    }

    /** In a shared shop, that of all its items. */
    public double load() {
        if (shop().isEmpty()) {
            return result.part().work(index) / channels();
        }
        return planned(plan ->
                        plan.traffic().at(point()).map(ShopTraffic::offered).orElse(Double.NaN))
                / channels();
    }

    /** A measure that only a base in a pool has. */
    public double lending(ToDoubleFunction<ServiceLevel> measure) {
        return pool().isPresent() ? service(measure) : Double.NaN;
    }

    public double loanCost() {
        return pool().isPresent() ? running(planned(plan -> plan.loanCost(index))) : Double.NaN;
    }

    public double target() {
        return isBase() ? terms().minFillRate() : Double.NaN;
    }

    public double service(ToDoubleFunction<ServiceLevel> measure) {
        return isBase() ? planned(plan -> measure.applyAsDouble(plan.service().get(index))) : Double.NaN;
    }

    public double fillRate() {
        return service(ServiceLevel::fillRate);
    }

    /** The fill rate as the site's target measures it. */
    public double served() {
        return service(level -> level.of(terms().measure()));
    }

    public boolean missesTarget() {
        return served() < target();
    }

    public double holding() {
        return running(planned(plan -> plan.holdingCost(index)));
    }

    public double shortage() {
        return isBase() ? running(planned(plan -> plan.shortageCost(index))) : Double.NaN;
    }

    public double channelCost() {
        return running(planned(plan -> plan.paysForChannels() ? plan.channelCost(index) : Double.NaN));
    }

    /** On the item's {@link CostBasis}. */
    public double cost() {
        return result.item().costBasis() == CostBasis.NONE ? Double.NaN : planned(plan -> plan.cost(index));
    }

    /** Its cost without that of its channels. */
    public double stockCost() {
        return cost() - planned(plan -> plan.channelCost(index));
    }

    /** The figure if the item's costs are running costs, and otherwise NaN. */
    public double running(double cost) {
        return result.item().costBasis() == CostBasis.RUNNING_COST ? cost : Double.NaN;
    }

    public double planned(ToDoubleFunction<Plan> measure) {
        return result.plan().isPresent() ? measure.applyAsDouble(result.plan().get()) : Double.NaN;
    }
}
