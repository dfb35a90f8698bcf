package imes.model;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** One repairable part as the planner states it: its facts, the stock that is owned today, and what a plan should achieve. */
public record Item(Part part, Stock owned, Objective objective) {
    public String name() {
        return part.name();
    }

    public String description() {
        return part.description();
    }

    public CostBasis costBasis() {
        return objective.costBasis();
    }

    public Item with(Part facts) {
        return new Item(facts, owned, objective);
    }

    public Item with(Stock stock) {
        return new Item(part, stock, objective);
    }

    public Item with(Objective other) {
        return new Item(part, owned, other);
    }

    /** The price of a channel at a point; empty where it has none, or the part is not repaired there. */
    public OptionalDouble channelCost(int point) {
        return part.repairsAt(point) ? objective.at(point).channelCost() : OptionalDouble.empty();
    }

    public boolean hasChannelCost() {
        return objective.pricesChannels()
                && IntStream.range(0, part.size())
                        .anyMatch(point -> channelCost(point).isPresent());
    }

    /** With other channels in one shared shop, if it uses that shop. */
    public Item withChannels(ShopId shop, int channels) {
        OptionalInt point = part.indexOf(shop.site());
        boolean uses = point.isPresent() && part.point(point.getAsInt()).shop().equals(Optional.of(shop));
        return uses ? with(owned.withChannels(point.getAsInt(), OptionalInt.of(channels))) : this;
    }

    /** With a depot that may or may not hold stock, and whose level is then not fixed. */
    public Item withDepotStock(boolean allowed) {
        StockPoint depot = part.depot().withStockHeld(allowed);
        return new Item(
                part.map(point -> point.site().isDepot() ? depot : point),
                owned,
                objective.with(point ->
                        point == part.root() ? objective.at(point).withLevels(Bounds.ANY) : objective.at(point)));
    }
}
