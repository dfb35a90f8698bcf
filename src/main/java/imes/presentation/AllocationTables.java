package imes.presentation;

import imes.analysis.budget.Allocation;
import imes.result.ItemResult;
import imes.text.Numbers;
import imes.text.Words;
import imes.wording.Units;
import java.util.Arrays;
import java.util.stream.IntStream;

/** What a budget buys, as a table and a summary. */
public record AllocationTables(Allocation allocation) {

    public Table table() {
        String currency = allocation.plan().info().currency();
        double[] running = allocation.purchases().stream()
                .mapToDouble(Allocation.Purchase::price)
                .toArray();
        Arrays.parallelPrefix(running, Double::sum);
        Table table = Table.of(
                        "Ranked purchase list",
                        IntStream.range(0, running.length).boxed().toList())
                .number("rank", "Rank", NumberStyle.COUNT, i -> i + 1)
                .text("item", "Item", i -> allocation.purchases().get(i).site().itemName())
                .text("site", "Site", i -> allocation.purchases().get(i).site().name())
                .number(
                        "quantity",
                        "Buy",
                        NumberStyle.COUNT,
                        i -> allocation.purchases().get(i).quantity())
                .money(
                        "price",
                        "Price",
                        currency,
                        i -> allocation.purchases().get(i).price())
                .money("runningTotal", "Running total", currency, i -> running[i])
                .number(
                        "backordersRemoved",
                        "Backorders removed",
                        NumberStyle.BACKORDERS,
                        i -> allocation.purchases().get(i).backordersRemoved())
                .money(
                        "shortageCostRemoved",
                        "Shortage cost removed",
                        Units.of(allocation.plan()).runningUnit(),
                        i -> allocation.purchases().get(i).lossRemoved())
                .build();
        return allocation.budget().ranksByCost() ? table : table.without("shortageCostRemoved");
    }

    public String summary() {
        boolean approximate = allocation.plan().items().stream().anyMatch(ItemResult::approximate);
        return Units.of(allocation.plan()).price(allocation.point().spend()) + " buys "
                + Words.count(
                        allocation.purchases().stream()
                                .mapToLong(Allocation.Purchase::quantity)
                                .sum(),
                        "spare")
                + " for a fleet availability of "
                + (approximate ? "about " : "")
                + Numbers.percent(allocation.point().availability(), 2) + ", with "
                + NumberStyle.BACKORDERS.show(allocation.point().expectedBackorders()) + " backorders expected."
                + (allocation.budget().ranksByCost()
                        ? " The shortage cost is "
                                + Units.of(allocation.plan())
                                        .running(allocation.point().loss()) + "."
                        : "")
                + (" " + new ActionTables(allocation.plan()).summary()).stripTrailing();
    }
}
