package imes.presentation;

import imes.analysis.ShopValues;
import imes.wording.Units;

/** The value of channels and of depot stock, as tables and a summary. */
public record ShopValueTables(ShopValues values, Units units) {

    public Table channelTable() {
        String unit = units.costUnit();
        return Table.of("One more channel", values.channels())
                .text("item", "Item", channel -> channel.site().itemName())
                .text("site", "Shop", channel -> channel.site().name())
                .number(
                        "channels",
                        "Channels",
                        NumberStyle.COUNT,
                        channel -> channel.site().channels())
                .number(
                        "load",
                        "Load",
                        NumberStyle.PERCENT,
                        channel -> channel.site().load())
                .number("sparesFreed", "Spares freed", NumberStyle.COUNT, ShopValues.Channel::sparesFreed)
                .money("saving", "Saves", unit, ShopValues.Channel::saving)
                .money("channelCost", "Channel costs", unit, ShopValues.Channel::price)
                .value(
                        "net",
                        "Net gain",
                        unit,
                        channel -> Value.of(channel.saving() - channel.price(), NumberStyle.MONEY_CHANGE))
                .build();
    }

    public Table poolingTable() {
        String unit = units.costUnit();
        return Table.of("Pooling at the depot (approximate)", values.pooling())
                .text("item", "Item", row -> row.pooled().stocked().name())
                .number(
                        "depotSpares",
                        "Depot spares",
                        NumberStyle.COUNT,
                        row -> row.pooled().stocked().depot().spares())
                .number(
                        "spares",
                        "Spares, pooled",
                        NumberStyle.COUNT,
                        row -> row.pooled().stocked().totalSpares())
                .number(
                        "sparesUnpooled",
                        "Spares, unpooled",
                        NumberStyle.COUNT,
                        row -> row.unpooled().stocked().totalSpares())
                .money("cost", "Cost, pooled", unit, row -> row.pooled().cost())
                .money(
                        "costUnpooled",
                        "Cost, unpooled",
                        unit,
                        row -> row.unpooled().cost())
                .money("saving", "Saves", unit, ShopValues.Pooling::saving)
                .build();
    }

    public String summary() {
        String channel = values.channels().stream()
                .filter(best -> best.saving() > 0)
                .findFirst()
                .map(best -> "One more channel saves most at "
                        + (best.site().isDepot() ? "the depot" : best.site().name()) + " for "
                        + best.site().itemName() + ": " + units.amount(best.saving()) + ", before its own cost.")
                .orElse("One more channel would save nothing at any shop.");
        return channel
                + (values.pooling().isEmpty()
                        ? " Give the depot a holding cost to see what stock there would save."
                        : " Pooling stock at the depot saves about "
                                + units.amount(values.pooling().stream()
                                        .mapToDouble(ShopValues.Pooling::saving)
                                        .sum()) + ".");
    }
}
