package imes.analysis;

import static java.util.stream.Collectors.joining;

import imes.model.Heading;
import imes.model.ItemResult;
import imes.model.Numbers;
import imes.model.Plan;
import imes.model.Result;
import imes.model.Service;
import imes.model.Status;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A result as tables. */
public final class PlanTables {
    private PlanTables() {}

    /** One row for each item and base, with the item's and the depot's figures on each: the form for programs. */
    public static Table flat(Result result) {
        String unit = result.heading().costUnit();
        return Table.of("Plan", result.items().stream().flatMap(Site::bases).toList())
                .text("item", "Item", Site::itemName)
                .text("base", "Base", Site::name)
                .text("status", "Status", site -> site.result().status().key())
                .number("spares", "Spares", Style.COUNT, Site::spares)
                .number("owned", "Owned", Style.COUNT, Site::owned)
                .number("change", "Buy or release", Style.COUNT_CHANGE, Site::change)
                .number("channels", "Channels", Style.COUNT, Site::channels)
                .number("fillRate", "Fill rate", Style.PERCENT, Site::fillRate)
                .number("minFillRate", "Target", Style.TARGET, Site::target)
                .number(
                        "demandFillRate",
                        "Demand fill rate",
                        Style.PERCENT,
                        site -> site.service(Service::demandFillRate))
                .number(
                        "expectedBackorders",
                        "Backorders",
                        Style.BACKORDERS,
                        site -> site.service(Service::expectedBackorders))
                .number("availability", "Availability", Style.FINE_PERCENT, site -> site.service(Service::availability))
                .money("holding", "Holding", unit, Site::holding)
                .money("shortage", "Shortage", unit, Site::shortage)
                .money("cost", "Cost", unit, Site::cost)
                .number("shopLoad", "Shop load", Style.PERCENT, Site::load)
                .number(
                        "depotSpares",
                        "Depot spares",
                        Style.COUNT,
                        site -> depot(site).spares())
                .number(
                        "depotChannels",
                        "Depot channels",
                        Style.COUNT,
                        site -> depot(site).channels())
                .number("depotUtilization", "Depot busy", Style.PERCENT, site -> site.planned(Plan::depotUtilization))
                .money("itemCost", "Item cost", unit, site -> site.planned(Plan::cost))
                .text("method", "Method", site -> site.result().method().key())
                .text(
                        "approximate",
                        "Approximate",
                        site -> String.valueOf(site.result().approximate()))
                .build();
    }

    /** One row for each base and the depot: the form for people. */
    public static Table sites(Result result) {
        String unit = result.heading().costUnit();
        Table table = Table.of(
                        "Plan", result.items().stream().flatMap(Site::all).toList())
                .text("item", "Item", Site::itemName)
                .text("site", "Site", Site::name)
                .number("spares", "Spares", Style.COUNT, site -> stocks(site) ? site.spares() : Double.NaN)
                .number(
                        "change",
                        "Buy or release",
                        Style.COUNT_CHANGE,
                        site -> stocks(site) && site.result().status() != Status.EVALUATED ? site.change() : Double.NaN)
                .number(
                        "channels",
                        "Channels",
                        Style.COUNT,
                        site -> Double.isNaN(site.channelCost()) ? Double.NaN : site.channels())
                .number("fillRate", "Fill rate", Style.PERCENT, Site::fillRate)
                .text(
                        "missed",
                        "Target",
                        site -> site.missesTarget() ? "misses " + Numbers.target(site.target()) : "",
                        Site::missesTarget)
                .number("availability", "Availability", Style.FINE_PERCENT, site -> site.service(Service::availability))
                .money("holding", "Holding", unit, site -> stocks(site) ? site.holding() : Double.NaN)
                .money("shortage", "Shortage", unit, Site::shortage)
                .money("channelCost", "Channel cost", unit, Site::channelCost)
                .money("cost", "Cost", unit, site -> stocks(site) || site.cost() > 0 ? site.cost() : Double.NaN)
                .number("load", "Shop load", Style.PERCENT, Site::load)
                .build()
                .withoutBlankColumns();
        return result.items().size() == 1 ? table.without("item") : table;
    }

    /** An item, which may not have a result yet. */
    public record ItemRow(String name, String description, String status, boolean warns, Optional<ItemResult> result) {
        public static ItemRow of(ItemResult result) {
            return new ItemRow(
                    result.item().name(),
                    result.item().description(),
                    PlanTables.status(result),
                    result.plan().isEmpty(),
                    Optional.of(result));
        }
    }

    public static Table items(Result result) {
        return items(result.items().stream().map(ItemRow::of).toList(), result.heading());
    }

    /** One row for each item. */
    public static Table items(List<ItemRow> rows, Heading heading) {
        String unit = heading.costUnit();
        return Table.of("Items", rows)
                .text("item", "Item", ItemRow::name)
                .text("description", "Description", ItemRow::description)
                .text("status", "Status", ItemRow::status, ItemRow::warns)
                .number("spares", "Spares", Style.COUNT, total(Totals::spares))
                .number("toBuy", "To buy", Style.COUNT, total(Totals::toBuy))
                .number("toRelease", "To release", Style.COUNT, total(Totals::toRelease))
                .number("lowestFillRate", "Lowest fill rate", Style.PERCENT, total(Totals::lowestFillRate))
                .money("holding", "Holding", unit, total(Totals::holding))
                .money("shortage", "Shortage", unit, total(Totals::shortage))
                .money("cost", "Cost", unit, total(Totals::cost))
                .number(
                        "depotLoad",
                        "Depot load",
                        Style.PERCENT,
                        row -> row.result()
                                .map(item -> new Site(item, Site.DEPOT).load())
                                .orElse(Double.NaN))
                .build()
                .withoutBlankColumns();
    }

    /** Every site whose stock differs from the plan. */
    public static Table purchases(Result result) {
        String currency = result.heading().currency();
        return Table.of(
                        "Purchase list",
                        result.items().stream()
                                .flatMap(Site::all)
                                .filter(site -> Math.abs(site.change()) > 0)
                                .toList())
                .text("item", "Item", Site::itemName)
                .text("description", "Description", site -> site.result().item().description())
                .text("site", "Site", Site::name)
                .number("owned", "Owned", Style.COUNT, Site::owned)
                .number("spares", "Planned", Style.COUNT, Site::spares)
                .number("change", "Buy or release", Style.COUNT_CHANGE, Site::change)
                .money(
                        "unitPrice",
                        "Unit price",
                        currency,
                        site -> site.result().item().unitPrice().orElse(Double.NaN))
                .money("purchase", "Purchase", currency, site -> site.change() > 0 ? site.purchase() : Double.NaN)
                .build()
                .withoutBlankColumns();
    }

    /** The steps of Kim's method, for the items that it solved. */
    public static Table descent(Result result) {
        record Step(ItemResult item, int number, Plan plan) {
            String lowered() {
                Plan before = item.descent().get(Math.max(0, number - 1));
                return IntStream.range(0, plan.size())
                        .filter(i -> plan.spares(i) < before.spares(i))
                        .mapToObj(
                                i -> "one less at " + item.item().bases().get(i).name())
                        .findFirst()
                        .orElse("start: endless fleet");
            }
        }
        List<Step> steps = result.items().stream()
                .flatMap(item -> IntStream.range(0, item.descent().size())
                        .mapToObj(i -> new Step(item, i, item.descent().get(i))))
                .toList();
        return Table.of("Kim's descent", steps)
                .text("item", "Item", step -> step.item().item().name())
                .number("iteration", "Iteration", Style.COUNT, step -> step.number() + 1)
                .text("step", "Step", Step::lowered)
                .text("spares", "Spares", step -> levels(step.plan()))
                .money(
                        "cost",
                        "Cost",
                        result.heading().costUnit(),
                        step -> step.plan().cost())
                .number(
                        "lowestFillRate",
                        "Lowest fill rate",
                        Style.PERCENT,
                        step -> step.plan().lowestFillRate())
                .build();
    }

    /** Such as "8, 7". */
    public static String levels(Plan plan) {
        int atDepot = plan.stocked().depot().spares();
        return Arrays.stream(plan.stocked().spares()).mapToObj(String::valueOf).collect(joining(", "))
                + (atDepot > 0 ? "; depot " + atDepot : "");
    }

    /** The status in words, where an approximation says that it is one. */
    public static String status(ItemResult item) {
        boolean approximate = item.approximate()
                || (item.status() == Status.FEASIBLE && item.lowerBound().isEmpty());
        return approximate ? "Approximate" : item.status().label();
    }

    /** The status of all items together, such as "Proven optimal" or "28 proven optimal, 2 target unreachable". */
    public static String status(Result result) {
        return together(result.items().stream().map(PlanTables::status));
    }

    public static String together(Stream<String> statuses) {
        Map<String, Long> counts =
                statuses.collect(Collectors.groupingBy(status -> status, LinkedHashMap::new, Collectors.counting()));
        return counts.size() == 1
                ? counts.keySet().iterator().next()
                : counts.entrySet().stream()
                        .map(entry -> entry.getValue() + " " + entry.getKey().toLowerCase(Locale.ROOT))
                        .collect(joining(", "));
    }

    private static boolean stocks(Site site) {
        return !site.isDepot() || site.result().item().depot().holdingCost().isPresent();
    }

    private static Site depot(Site site) {
        return new Site(site.result(), Site.DEPOT);
    }

    private static ToDoubleFunction<ItemRow> total(ToDoubleFunction<Totals> figure) {
        return row -> row.result()
                .filter(item -> item.plan().isPresent())
                .map(item -> figure.applyAsDouble(Totals.of(item)))
                .orElse(Double.NaN);
    }
}
