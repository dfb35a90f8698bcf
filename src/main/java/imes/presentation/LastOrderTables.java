package imes.presentation;

import imes.analysis.time.LastOrderChoices;
import imes.analysis.time.Timeline;

/** A last order against quantities around it. */
public record LastOrderTables(LastOrderChoices choices, Timeline timeline) {

    public Table table() {
        int planned = choices.order().quantity();
        return Table.of(ScheduleTables.LAST_ORDER_OF + choices.order().item().name(), choices.choices())
                .number(
                        "quantity",
                        "Quantity",
                        NumberStyle.COUNT,
                        each -> each.outcome().quantity())
                .money(
                        "price",
                        "Price",
                        timeline.units().currency(),
                        each -> each.outcome().price())
                .number(
                        "runOutChance",
                        "Chance of running out",
                        NumberStyle.PERCENT,
                        each -> each.outcome().runOut())
                .number(
                        "leftOver",
                        "Left over",
                        NumberStyle.TENTHS,
                        each -> each.outcome().leftOver())
                .number(
                        "lowestFillRate",
                        "Lowest fill rate",
                        NumberStyle.PERCENT,
                        LastOrderChoices.Choice::lowestFillRate)
                .text(
                        "note",
                        "Note",
                        each -> each.outcome().quantity() == planned
                                        && choices.order().isPlanned()
                                ? "The plan"
                                : "")
                .build();
    }

    public String note() {
        return new LastOrderText(choices.order(), timeline).summary()
                + " To run out is to scrap more units than there are spares. The lowest fill rate is that of the worst base and month once the order has come, as its target measures it; "
                + "it falls sooner where spares are also needed to cover repairs and travel.";
    }
}
