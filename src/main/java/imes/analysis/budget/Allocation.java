package imes.analysis.budget;

import imes.analysis.Site;
import imes.analysis.Style;
import imes.analysis.Table;
import imes.model.Item;
import imes.model.ItemResult;
import imes.model.Method;
import imes.model.Numbers;
import imes.model.Plan;
import imes.model.Result;
import imes.model.Status;
import imes.model.Words;
import imes.optimize.Approach;
import imes.optimize.Planner;
import imes.queueing.Outlook;
import imes.queueing.StockModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** One chosen point of the budget curve: its plan, and what to buy for it, best value first. */
public record Allocation(Frontier.Point point, Result plan, List<Purchase> purchases) {
    public Allocation {
        purchases = purchases.stream()
                .sorted(Comparator.comparingDouble(purchase -> -purchase.backordersRemoved() / purchase.price()))
                .toList();
    }

    /** {@code backordersRemoved} is what would come back if the plan went without these spares. */
    public record Purchase(Site site, int quantity, double price, double backordersRemoved) {}

    record Part(ItemResult result, List<Purchase> purchases) {}

    /** Measures {@code stocked}, and lists what it has over {@code start}. */
    static Part part(Item given, Item start, Item stocked, Method method) {
        ItemResult measured = Planner.evaluate(stocked, Approach.of(method));
        Plan plan = measured.plan().orElseThrow();
        ItemResult result = ItemResult.of(given, method, Status.EVALUATED, plan).withWarnings(measured.warnings());
        double price = given.unitPrice().orElseThrow();
        Outlook outlook = StockModel.of(method, stocked).at(stocked.spares());
        List<Purchase> purchases = new ArrayList<>();
        for (int i = 0; i < plan.size(); i++) {
            int had = start.bases().get(i).spares();
            if (plan.spares(i) > had) {
                double removed = outlook.base(i).at(had).expectedBackorders()
                        - plan.service().get(i).expectedBackorders();
                purchases.add(new Purchase(
                        new Site(result, i), plan.spares(i) - had, price * (plan.spares(i) - had), removed));
            }
        }
        int pooled = stocked.depot().spares() - start.depot().spares();
        if (pooled > 0) {
            Plan without = Planner.evaluate(stocked.withDepot(start.depot()), Approach.of(method))
                    .plan()
                    .orElseThrow();
            purchases.add(new Purchase(
                    new Site(result, Site.DEPOT),
                    pooled,
                    price * pooled,
                    without.expectedBackorders() - plan.expectedBackorders()));
        }
        return new Part(result, purchases);
    }

    public Table table() {
        String currency = plan.heading().currency();
        double[] running = purchases.stream().mapToDouble(Purchase::price).toArray();
        Arrays.parallelPrefix(running, Double::sum);
        return Table.of(
                        "Ranked purchase list",
                        IntStream.range(0, running.length).boxed().toList())
                .number("rank", "Rank", Style.COUNT, i -> i + 1)
                .text("item", "Item", i -> purchases.get(i).site().itemName())
                .text("site", "Site", i -> purchases.get(i).site().name())
                .number("quantity", "Buy", Style.COUNT, i -> purchases.get(i).quantity())
                .money("price", "Price", currency, i -> purchases.get(i).price())
                .money("runningTotal", "Running total", currency, i -> running[i])
                .number(
                        "backordersRemoved",
                        "Backorders removed",
                        Style.BACKORDERS,
                        i -> purchases.get(i).backordersRemoved())
                .build();
    }

    public String summary() {
        boolean approximate = plan.items().stream().anyMatch(ItemResult::approximate);
        return plan.heading().price(point.spend()) + " buys "
                + Words.count(purchases.stream().mapToLong(Purchase::quantity).sum(), "spare")
                + " for a fleet availability of "
                + (approximate ? "about " : "") + Numbers.percent(point.availability(), 2) + ", with "
                + Style.BACKORDERS.show(point.expectedBackorders()) + " backorders expected.";
    }
}
