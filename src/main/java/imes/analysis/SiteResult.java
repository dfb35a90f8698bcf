package imes.analysis;

import imes.model.CostBasis;
import imes.model.Item;
import imes.model.OldShopUse;
import imes.model.Pool;
import imes.model.ShopTraffic;
import imes.model.Surplus;
import imes.result.ItemResult;
import imes.result.Plan;
import imes.result.ServiceLevel;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One row of an item's result: a base, the depot, or a site that only has spares left over. A number that does not
 * apply is NaN.
 *
 * @param index the base's place in the item, or {@link #DEPOT}; the item's surplus follows its bases
 */
public record SiteResult(ItemResult result, int index) {
    public static final int DEPOT = -1;

    public static Stream<SiteResult> bases(ItemResult result) {
        return IntStream.range(0, result.item().bases().size()).mapToObj(index -> new SiteResult(result, index));
    }

    public static Stream<SiteResult> surplus(ItemResult result) {
        return IntStream.range(0, result.item().surplus().size())
                .mapToObj(index -> new SiteResult(result, result.item().bases().size() + index));
    }

    /** The bases, then the depot, then any surplus. */
    public static Stream<SiteResult> all(ItemResult result) {
        return Stream.concat(Stream.concat(bases(result), Stream.of(new SiteResult(result, DEPOT))), surplus(result));
    }

    public boolean isDepot() {
        return index == DEPOT;
    }

    /** Whether the item runs here. */
    public boolean isBase() {
        return !isDepot() && index < result.item().bases().size();
    }

    public String itemName() {
        return result.item().name();
    }

    /** Empty at the depot. */
    public Optional<String> base() {
        return isDepot()
                ? Optional.empty()
                : isBase()
                        ? Optional.of(result.item().bases().get(index).name())
                        : leftOver().base();
    }

    public String name() {
        return base().orElse("Depot");
    }

    public int owned() {
        return spares(result.item());
    }

    public double spares() {
        return planned(plan -> spares(plan.stocked()));
    }

    /** The plan's spares less those owned. {@link Action} says how the difference is made up. */
    public double change() {
        return spares() - owned();
    }

    /** Whether the planner has decided on its level. */
    public boolean isFixed() {
        return isDepot()
                ? result.item().depot().fixedSpares().isPresent()
                : isBase() && result.item().bases().get(index).fixedSpares().isPresent();
    }

    public double channels() {
        OptionalInt channels = isDepot()
                ? stocked().depot().channels()
                : isBase() ? stocked().bases().get(index).channels() : OptionalInt.empty();
        return channels.isPresent() ? channels.getAsInt() : Double.NaN;
    }

    /** The shared shop that it sends work to. */
    public Optional<OldShopUse> shop() {
        return isDepot()
                ? stocked().shopUses().stream()
                        .filter(use -> use.id().base().isEmpty())
                        .findFirst()
                : isBase() ? stocked().bases().get(index).shopUse() : Optional.empty();
    }

    public Optional<Pool> pool() {
        return isBase() ? result.item().bases().get(index).pool() : Optional.empty();
    }

    /** In a shared shop, that of all its items. */
    public double load() {
        Optional<OldShopUse> shop = shop();
        if (shop.isPresent()) {
            return shop.get().shop().traffic().map(ShopTraffic::offered).orElse(Double.NaN)
                    / shop.get().channels();
        }
        return (isDepot()
                        ? stocked().depotLoad()
                        : isBase() ? stocked().bases().get(index).shopLoad() : OptionalDouble.empty())
                .orElse(Double.NaN);
    }

    /** A measure that only a base in a pool has. */
    public double lending(ToDoubleFunction<ServiceLevel> measure) {
        return pool().isPresent() ? service(measure) : Double.NaN;
    }

    public double loanCost() {
        return pool().isPresent() ? running(costed(plan -> plan.loanCost(index))) : Double.NaN;
    }

    public double target() {
        return isBase() ? result.item().bases().get(index).minFillRate() : Double.NaN;
    }

    public double service(ToDoubleFunction<ServiceLevel> measure) {
        return isBase() ? planned(plan -> measure.applyAsDouble(plan.service().get(index))) : Double.NaN;
    }

    public double fillRate() {
        return service(ServiceLevel::fillRate);
    }

    public boolean missesTarget() {
        return fillRate() < target();
    }

    public double holding() {
        return running(costed(plan -> isDepot() ? plan.stocked().depot().stockCost() : plan.holdingCost(index)));
    }

    public double shortage() {
        return running(costed(plan -> isDepot() ? Double.NaN : plan.shortageCost(index)));
    }

    public double channelCost() {
        return costed(plan ->
                !plan.paysForChannels() ? Double.NaN : isDepot() ? plan.depotChannelCost() : plan.channelCost(index));
    }

    /** On the item's {@link CostBasis}. */
    public double cost() {
        return costed(plan -> isDepot() ? plan.depotCost() : plan.cost(index));
    }

    /** The figure if the item's costs are running costs, and otherwise NaN. */
    public double running(double cost) {
        return result.item().costBasis() == CostBasis.RUNNING_COST ? cost : Double.NaN;
    }

    public double planned(ToDoubleFunction<Plan> measure) {
        return result.plan().isPresent() ? measure.applyAsDouble(result.plan().get()) : Double.NaN;
    }

    private double costed(ToDoubleFunction<Plan> cost) {
        return result.item().costBasis() != CostBasis.NONE && (isDepot() || isBase()) ? planned(cost) : Double.NaN;
    }

    private Item stocked() {
        return result.stocked();
    }

    private Surplus leftOver() {
        return result.item().surplus().get(index - result.item().bases().size());
    }

    private int spares(Item item) {
        return isDepot()
                ? item.depot().spares()
                : isBase()
                        ? item.bases().get(index).spares()
                        : item.surplus().isEmpty() ? 0 : leftOver().spares();
    }
}
