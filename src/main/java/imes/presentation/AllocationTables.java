package imes.presentation;

import imes.analysis.MissedTarget;
import imes.analysis.SiteResult;
import imes.analysis.budget.Allocation;
import imes.optimize.budget.Budget;
import imes.result.ItemResult;
import imes.text.Numbers;
import imes.text.Words;
import imes.wording.Units;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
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
                .text("item", "Part", i -> allocation.purchases().get(i).site().itemName())
                .text("site", "Site", i -> allocation.purchases().get(i).site().name())
                .number(
                        "quantity",
                        allocation.budget().fromOwned() ? "Buy" : "Hold",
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
                .estimate(
                        "shortageCostRemoved",
                        "Shortage cost removed",
                        Units.of(allocation.plan()).runningUnit(),
                        i -> allocation.purchases().get(i).lossRemoved())
                .build();
        return allocation.budget().ranksByCost() ? table : table.without("shortageCostRemoved");
    }

    /** The same for people, with each part's description. */
    public Table described() {
        Map<String, String> descriptions = allocation.plan().items().stream()
                .collect(Collectors.toMap(
                        each -> each.item().name(), each -> each.item().description()));
        return table().described(name -> descriptions.getOrDefault(name, ""));
    }

    public String summary() {
        boolean approximate = allocation.plan().items().stream().anyMatch(ItemResult::approximate);
        return Units.of(allocation.plan()).price(allocation.point().spend())
                + (isAfresh() ? ", spent as if no spare were owned, buys " : " buys ")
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
                                        .roughRunning(allocation.point().loss()) + "."
                        : "")
                + (" " + new ActionTables(allocation.plan()).summary()).stripTrailing() + idleStock() + givenUp();
    }

    private boolean isAfresh() {
        return !allocation.budget().fromOwned()
                && allocation.plan().items().stream()
                        .anyMatch(item -> item.item().owned().total() > 0);
    }

    /** The least-cost plan moves or releases such spares by other rules, and the two would seem to disagree. */
    private String idleStock() {
        List<String> sites = allocation.plan().items().stream()
                .flatMap(SiteResult::all)
                .filter(site -> site.isSurplus() && site.change() < 0)
                .map(SiteResult::name)
                .distinct()
                .toList();
        if (sites.isEmpty() || !allocation.budget().fromOwned()) {
            return "";
        }
        return " The spares that cannot be used at " + Words.list(sites, 3) + " are moved before any is bought. "
                + (allocation.budget().start() == Budget.Start.OWNED_IN_PLACE
                        ? "All others stay where they are. The least-cost plan may move any spare, and releases those that it does not need, so it may buy elsewhere."
                        : "The least-cost plan releases those that it does not need, so it may buy elsewhere.");
    }

    /** Why it may seem to beat the least-cost plan. */
    String givenUp() {
        MissedTarget.Tally missed =
                MissedTarget.Tally.of(allocation.plan(), allocation.plan().scenario());
        return missed.count() == 0
                ? ""
                : " A budget pays no heed to targets, and this stock misses " + TargetsText.of(missed) + ".";
    }
}
