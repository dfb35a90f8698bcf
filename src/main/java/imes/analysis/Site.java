package imes.analysis;

import imes.model.Item;
import imes.result.ItemResult;
import imes.result.Plan;
import imes.result.ServiceLevel;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One base of an item's result, or its depot: a row in the tables. A number that does not apply is NaN.
 *
 * @param index the base's place in the item, or {@link #DEPOT}
 */
public record Site(ItemResult result, int index) {
    public static final int DEPOT = -1;

    public static Stream<Site> bases(ItemResult result) {
        return IntStream.range(0, result.item().bases().size()).mapToObj(index -> new Site(result, index));
    }

    /** The bases, then the depot. */
    public static Stream<Site> all(ItemResult result) {
        return Stream.concat(bases(result), Stream.of(new Site(result, DEPOT)));
    }

    public boolean isDepot() {
        return index == DEPOT;
    }

    public String itemName() {
        return result.item().name();
    }

    public String name() {
        return isDepot() ? "Depot" : result.item().bases().get(index).name();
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

    public double channels() {
        OptionalInt channels = isDepot()
                ? stocked().depot().channels()
                : stocked().bases().get(index).channels();
        return channels.isPresent() ? channels.getAsInt() : Double.NaN;
    }

    public double load() {
        return (isDepot() ? stocked().depotLoad() : stocked().bases().get(index).shopLoad()).orElse(Double.NaN);
    }

    public double target() {
        return isDepot() ? Double.NaN : result.item().bases().get(index).minFillRate();
    }

    public double service(ToDoubleFunction<ServiceLevel> measure) {
        return isDepot()
                ? Double.NaN
                : planned(plan -> measure.applyAsDouble(plan.service().get(index)));
    }

    public double fillRate() {
        return service(ServiceLevel::fillRate);
    }

    public boolean missesTarget() {
        return fillRate() < target();
    }

    public double holding() {
        return planned(plan -> isDepot() ? plan.stocked().depot().stockCost() : plan.holdingCost(index));
    }

    public double shortage() {
        return isDepot() ? Double.NaN : planned(plan -> plan.shortageCost(index));
    }

    public double channelCost() {
        return planned(plan ->
                !plan.paysForChannels() ? Double.NaN : isDepot() ? plan.depotChannelCost() : plan.channelCost(index));
    }

    public double cost() {
        return planned(plan -> isDepot() ? plan.depotCost() : plan.cost(index));
    }

    public double planned(ToDoubleFunction<Plan> measure) {
        return result.plan().isPresent() ? measure.applyAsDouble(result.plan().get()) : Double.NaN;
    }

    private Item stocked() {
        return result.plan().map(Plan::stocked).orElse(result.item());
    }

    private int spares(Item item) {
        return isDepot() ? item.depot().spares() : item.bases().get(index).spares();
    }
}
