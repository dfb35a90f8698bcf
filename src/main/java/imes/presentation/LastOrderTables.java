package imes.presentation;

import imes.analysis.time.LastOrder;
import imes.analysis.time.LastOrderChoices;
import imes.analysis.time.Timeline;
import java.util.function.Function;

/** A last order against quantities around it. */
public record LastOrderTables(LastOrderChoices choices, Timeline timeline) {

    public Table table() {
        int planned = choices.order().quantity();
        Table.Builder<LastOrderChoices.Choice> table = Table.of(
                        ScheduleTables.LAST_ORDER_OF + choices.order().item().name(), choices.choices())
                .number(
                        "quantity",
                        "Quantity",
                        NumberStyle.COUNT,
                        each -> each.outcome().quantity())
                .money(
                        "price",
                        "Price",
                        timeline.units().currency(),
                        each -> each.outcome().price());
        return withRisks(table, LastOrderChoices.Choice::outcome)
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

    /** Adds the columns for having too few and too many. */
    static <R> Table.Builder<R> withRisks(Table.Builder<R> table, Function<R, LastOrder.Outcome> outcome) {
        return table.number(
                        "runOutChance",
                        "Chance of running out",
                        NumberStyle.PERCENT,
                        row -> outcome.apply(row).runOut())
                .number(
                        "leftOver",
                        "Left over",
                        NumberStyle.TENTHS,
                        row -> outcome.apply(row).leftOver());
    }

    public String note() {
        return new LastOrderText(choices.order(), timeline).summary()
                + " To run out is to scrap more units than there are spares. The lowest fill rate is that of the worst base and month once the order has come, as its target measures it; "
                + "it falls sooner where spares are also needed to cover repairs and travel.";
    }
}
