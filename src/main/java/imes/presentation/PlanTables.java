package imes.presentation;

import static java.util.stream.Collectors.joining;

import imes.analysis.SiteResult;
import imes.analysis.Totals;
import imes.analysis.overview.BusinessCase;
import imes.model.CostBasis;
import imes.model.TargetMeasure;
import imes.result.ItemResult;
import imes.result.Plan;
import imes.result.Result;
import imes.result.ServiceLevel;
import imes.result.Status;
import imes.result.Supply;
import imes.text.Numbers;
import imes.wording.Labels;
import imes.wording.Units;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A result as tables. */
public final class PlanTables {
    private PlanTables() {}

    /** One row for each base and the depot: the form for people. */
    public static Table sites(Result result) {
        Units units = Units.of(result);
        boolean hubs = result.items().stream().anyMatch(item -> item.part().hasHubs());
        boolean networked = result.items().stream().anyMatch(item -> item.part().isNetworked());
        Table table = Table.of(
                        "Plan", result.items().stream().flatMap(SiteResult::all).toList())
                .text("item", "Part", SiteResult::itemName)
                .text("site", "Site", SiteResult::name)
                .text("supplier", "Hub", site -> site.hub().orElse(""))
                .number("spares", "Spares", NumberStyle.COUNT, site -> stocks(site) ? site.spares() : Double.NaN)
                .text("fixed", "Level", site -> site.isFixed() ? "fixed" : "")
                .number(
                        "change",
                        "Change",
                        NumberStyle.COUNT_CHANGE,
                        site -> stocks(site) && site.result().status() != Status.EVALUATED ? site.change() : Double.NaN)
                .number(
                        "channels",
                        "Benches",
                        NumberStyle.COUNT,
                        site -> Double.isNaN(site.channelCost()) ? Double.NaN : site.channels())
                .number("fillRate", shelfLabel(result), NumberStyle.PERCENT, SiteResult::fillRate)
                .number("shelfFillRate", "In stock", NumberStyle.PERCENT, PlanTables::inStock)
                .number("demandFillRate", "Removals met", NumberStyle.PERCENT, PlanTables::removalsMet)
                .number(
                        "protection",
                        "Protection",
                        NumberStyle.PERCENT,
                        site -> site.terms().measure() == TargetMeasure.PROTECTION ? site.served() : Double.NaN)
                .text(
                        "missed",
                        "Target",
                        site -> site.missesTarget() ? "misses " + Numbers.target(site.target()) : "",
                        SiteResult::missesTarget)
                .number(
                        "ownFillRate",
                        "Own fill rate",
                        NumberStyle.PERCENT,
                        site -> site.lending(ServiceLevel::ownFillRate))
                .value(
                        "loans",
                        "Loans",
                        "per " + units.timeUnit().key(),
                        site -> Value.of(site.lending(ServiceLevel::loans), NumberStyle.ROUGH))
                .number(
                        "availability",
                        "Availability",
                        NumberStyle.FINE_PERCENT,
                        site -> site.service(ServiceLevel::availability))
                .cost("holding", "Holding", units, site -> stocks(site) ? site.holding() : Double.NaN)
                .cost("shortage", "Shortage", units, SiteResult::shortage)
                .cost("loanCost", "Loan cost", units, SiteResult::loanCost)
                .cost("channelCost", "Bench cost", units, SiteResult::channelCost)
                .cost(
                        "cost",
                        costLabel(units),
                        units,
                        site -> units.costBasis() != CostBasis.COUNT && (stocks(site) || site.cost() > 0)
                                ? site.cost()
                                : Double.NaN)
                .number("load", "Shop load", NumberStyle.PERCENT, SiteResult::load)
                .build()
                .without(hubs ? "" : "supplier")
                .without(networked ? "" : "shelfFillRate")
                .withoutBlankColumns();
        return result.items().size() == 1 ? table.without("item") : table;
    }

    /** Elsewhere a fill rate is what the target counts, so the shelf needs a name of its own where that differs. */
    private static String shelfLabel(Result result) {
        return result.countsOnlyShelves() ? "Fill rate" : "Shelf stocked";
    }

    /** For people, to whom a shortage cost that no part states would read as 0. */
    public static Table withStatedCosts(Table table, List<ItemResult> items) {
        return items.stream().anyMatch(item -> BusinessCase.pricesShortage(item.item()))
                ? table
                : table.without("shortage");
    }

    /** The share of time with a spare on a shelf that serves only other sites or repairs. */
    private static double inStock(SiteResult site) {
        return !site.isBase() && site.spares() > 0 && site.point().holdsStock()
                ? site.supply(Supply::fillRate)
                : Double.NaN;
    }

    /** Shown where the target counts it, or where it is clearly worse than the fill rate suggests. */
    private static double removalsMet(SiteResult site) {
        double met = site.service(ServiceLevel::demandFillRate);
        return site.terms().measure() == TargetMeasure.REMOVALS || met < site.fillRate() - 0.01 ? met : Double.NaN;
    }

    /** An item, which may not have a result yet. */
    public record ItemRow(String name, String description, String status, boolean warns, Optional<ItemResult> result) {
        public static ItemRow of(ItemResult result) {
            return new ItemRow(
                    result.item().name(),
                    result.item().description(),
                    Labels.status(result),
                    result.plan().isEmpty(),
                    Optional.of(result));
        }
    }

    public static Table items(Result result) {
        return items(result.items().stream().map(ItemRow::of).toList(), Units.of(result));
    }

    /** One row for each item. */
    public static Table items(List<ItemRow> rows, Units units) {
        return Table.of("Plan by part", rows)
                .text("item", "Part", ItemRow::name)
                .text("description", "Description", ItemRow::description)
                .text("status", "Status", ItemRow::status, ItemRow::warns)
                .number("spares", "Spares", NumberStyle.COUNT, total(Totals::spares))
                .number(
                        "toMove",
                        "To move",
                        NumberStyle.COUNT,
                        total(totals -> totals.actions().toMove()))
                .number(
                        "toBuy",
                        "To buy",
                        NumberStyle.COUNT,
                        total(totals -> totals.actions().toBuy()))
                .number(
                        "toRelease",
                        "To release",
                        NumberStyle.COUNT,
                        total(totals -> totals.actions().toRelease()))
                .number("lowestFillRate", "Lowest fill rate", NumberStyle.PERCENT, total(Totals::lowestFillRate))
                .cost("holding", "Holding", units, cost(Totals::holding, CostBasis.RUNNING_COST))
                .cost("shortage", "Shortage", units, cost(Totals::shortage, CostBasis.RUNNING_COST))
                .cost(
                        "loanCost",
                        "Loan cost",
                        units,
                        row -> row.result()
                                        .filter(item -> item.item().part().lends())
                                        .isPresent()
                                ? cost(Totals::loans, CostBasis.RUNNING_COST).applyAsDouble(row)
                                : Double.NaN)
                .cost(
                        "channelCost",
                        "Bench cost",
                        units,
                        row -> row.result()
                                .flatMap(ItemResult::plan)
                                .filter(Plan::paysForChannels)
                                .map(Plan::channelCost)
                                .orElse(Double.NaN))
                .cost("cost", costLabel(units), units, cost(Totals::cost, CostBasis.RUNNING_COST, CostBasis.PRICE))
                .estimate(
                        "replacementSpend",
                        "Scrap replaced",
                        units.runningUnit(),
                        row -> row.result()
                                .flatMap(ItemResult::plan)
                                .filter(plan -> plan.part().scraps())
                                .map(Plan::replacementSpend)
                                .orElse(Double.NaN))
                .number(
                        "depotLoad",
                        "Depot load",
                        NumberStyle.PERCENT,
                        row -> row.result()
                                .map(item -> SiteResult.depot(item).load())
                                .orElse(Double.NaN))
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
                        .mapToObj(i -> "one less at "
                                + item.item().part().bases().get(i).name())
                        .findFirst()
                        .orElse("start: endless fleet");
            }
        }
        List<Step> steps = result.items().stream()
                .flatMap(item -> IntStream.range(0, item.descent().size())
                        .mapToObj(i -> new Step(item, i, item.descent().get(i))))
                .toList();
        return Table.of("Kim's descent", steps)
                .text("item", "Part", step -> step.item().item().name())
                .number("iteration", "Iteration", NumberStyle.COUNT, step -> step.number() + 1)
                .text("step", "Step", Step::lowered)
                .text("spares", "Spares", step -> levels(step.plan()))
                .cost("cost", "Cost", Units.of(result), step -> step.plan().cost())
                .number(
                        "lowestFillRate",
                        "Lowest fill rate",
                        NumberStyle.PERCENT,
                        step -> step.plan().lowestFillRate())
                .build();
    }

    /** Such as "8, 7". */
    public static String levels(Plan plan) {
        int atDepot = plan.part().depotLevel(plan.stock());
        return Arrays.stream(plan.stock().levels(plan.size()))
                        .mapToObj(String::valueOf)
                        .collect(joining(", "))
                + (atDepot > 0 ? "; depot " + atDepot : "");
    }

    private static String costLabel(Units units) {
        return units.hasRunningCosts() ? "Cost" : "Value";
    }

    private static ToDoubleFunction<ItemRow> cost(ToDoubleFunction<Totals> figure, CostBasis... shown) {
        return row -> row.result()
                        .filter(item -> List.of(shown).contains(item.item().costBasis()))
                        .isPresent()
                ? total(figure).applyAsDouble(row)
                : Double.NaN;
    }

    private static boolean stocks(SiteResult site) {
        return site.point().holdsStock() || site.isSurplus();
    }

    private static ToDoubleFunction<ItemRow> total(ToDoubleFunction<Totals> figure) {
        return row -> row.result()
                .filter(item -> item.plan().isPresent())
                .map(item -> figure.applyAsDouble(Totals.of(item)))
                .orElse(Double.NaN);
    }
}
