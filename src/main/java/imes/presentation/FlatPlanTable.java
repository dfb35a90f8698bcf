package imes.presentation;

import imes.analysis.SiteResult;
import imes.model.Pool;
import imes.result.ItemResult;
import imes.result.Plan;
import imes.result.Result;
import imes.result.ServiceLevel;
import imes.result.Supply;
import imes.tables.NameList;
import imes.wording.Units;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A result in the form for programs: one row for each item and base, with the item's and the depot's figures on each. */
public final class FlatPlanTable {
    private static final Set<String> OF_A_BASE = Set.of(
            "base",
            "spares",
            "owned",
            "change",
            "channels",
            "holding",
            "cost",
            "shopLoad",
            "channelCost",
            "shelfFillRate");

    private FlatPlanTable() {}

    public static Table of(Result result) {
        String unit = Units.of(result).runningUnit();
        List<SiteResult> rows =
                result.items().stream().flatMap(FlatPlanTable::rows).toList();
        Table.Builder<SiteResult> table = Table.of("Plan", rows)
                .text("item", "Part", SiteResult::itemName)
                .text("base", "Base", SiteResult::name)
                .text("status", "Status", site -> site.result().status().key())
                .number("spares", "Spares", NumberStyle.COUNT, SiteResult::spares)
                .number("owned", "Owned", NumberStyle.COUNT, SiteResult::owned)
                .number("change", "Change", NumberStyle.COUNT_CHANGE, SiteResult::change)
                .number("channels", "Benches", NumberStyle.COUNT, SiteResult::channels)
                .number("fillRate", "Fill rate", NumberStyle.PERCENT, SiteResult::fillRate)
                .number("minFillRate", "Target", NumberStyle.TARGET, SiteResult::target)
                .number(
                        "demandFillRate",
                        "Removals met",
                        NumberStyle.PERCENT,
                        site -> site.service(ServiceLevel::demandFillRate))
                .number(
                        "expectedBackorders",
                        "Backorders",
                        NumberStyle.BACKORDERS,
                        site -> site.service(ServiceLevel::expectedBackorders))
                .number(
                        "availability",
                        "Availability",
                        NumberStyle.FINE_PERCENT,
                        site -> site.service(ServiceLevel::availability))
                .money("holding", "Holding", unit, SiteResult::holding)
                .money("shortage", "Shortage", unit, SiteResult::shortage)
                .money("cost", "Cost", unit, site -> site.running(site.cost()))
                .number("shopLoad", "Shop load", NumberStyle.PERCENT, SiteResult::load);
        withItem(table, unit, result.info().currency());
        if (result.items().stream().anyMatch(item -> item.part().lends())) {
            withLoans(table, unit);
        }
        if (result.plans().stream().anyMatch(Plan::paysForChannels)) {
            table.money("channelCost", "Bench cost", unit, SiteResult::channelCost);
        }
        if (!result.countsOnlyShelves()) {
            table.text(
                            "targetMeasure",
                            "Target measure",
                            site -> site.isBase() ? site.terms().measure().key() : "")
                    .number(
                            "protection",
                            "Protection",
                            NumberStyle.PERCENT,
                            site -> site.service(ServiceLevel::protection));
        }
        if (result.items().stream().anyMatch(item -> item.part().isNetworked())) {
            withNetwork(table);
        }
        return withoutDepotAsBase(table.build(), rows);
    }

    /** A sub-part that only the depot holds has no base, and still needs a row. */
    private static Stream<SiteResult> rows(ItemResult item) {
        return SiteResult.supplied(item).findAny().isPresent()
                ? SiteResult.supplied(item)
                : Stream.of(SiteResult.depot(item));
    }

    /** The depot's figures have their own columns, and must not be counted a second time. */
    private static Table withoutDepotAsBase(Table table, List<SiteResult> rows) {
        return new Table(
                table.title(),
                table.rows(),
                table.columns().stream()
                        .map(column -> OF_A_BASE.contains(column.key())
                                ? new Table.Column(
                                        column.key(),
                                        column.label(),
                                        column.unit(),
                                        column.numeric(),
                                        row -> rows.get(row).isDepot() ? Value.BLANK : column.at(row))
                                : column)
                        .toList());
    }

    private static void withNetwork(Table.Builder<SiteResult> table) {
        table.text("supplier", "Supplier", site -> site.hub().orElse(""))
                .text(
                        "parents",
                        "Inside",
                        site -> NameList.write(site.result().part().breakdown().parents()))
                .number("shelfFillRate", "In stock", NumberStyle.PERCENT, site -> site.supply(Supply::fillRate));
    }

    private static void withItem(Table.Builder<SiteResult> table, String unit, String currency) {
        table.number(
                        "depotSpares",
                        "Depot spares",
                        NumberStyle.COUNT,
                        site -> site.planned(plan -> plan.part().depotLevel(plan.stock())))
                .number(
                        "depotChannels",
                        "Depot benches",
                        NumberStyle.COUNT,
                        site -> depot(site).channels())
                .number(
                        "depotUtilization",
                        "Depot busy",
                        NumberStyle.PERCENT,
                        site -> site.planned(Plan::depotUtilization))
                .money("itemCost", "Cost over all sites", unit, site -> site.running(site.planned(Plan::cost)))
                .text("method", "Method", site -> site.result().method().key())
                .text(
                        "approximate",
                        "Approximate",
                        site -> String.valueOf(site.result().approximate()))
                .number(
                        "itemToBuy",
                        "To buy over all sites",
                        NumberStyle.COUNT,
                        site -> site.planned(plan -> toBuy(site)))
                .money(
                        "itemPurchase",
                        "Purchase over all sites",
                        currency,
                        site -> site.planned(plan -> toBuy(site) == 0
                                ? 0
                                : toBuy(site) * site.result().part().unitPrice().orElse(Double.NaN)))
                .money(
                        "itemReplacementSpend",
                        "Replacements over all sites",
                        unit,
                        site -> site.planned(Plan::replacementSpend));
    }

    private static void withLoans(Table.Builder<SiteResult> table, String unit) {
        table.text("pool", "Pool", site -> site.pool().map(Pool::name).orElse(""))
                .number(
                        "ownFillRate",
                        "Own fill rate",
                        NumberStyle.PERCENT,
                        site -> site.lending(ServiceLevel::ownFillRate))
                .number("loans", "Loans", NumberStyle.ROUGH, site -> site.lending(ServiceLevel::loans))
                .money("loanCost", "Loan cost", unit, SiteResult::loanCost);
    }

    private static int toBuy(SiteResult site) {
        return Math.max(
                0,
                site.result().plan().orElseThrow().stock().total()
                        - site.result().item().owned().total());
    }

    private static SiteResult depot(SiteResult site) {
        return SiteResult.depot(site.result());
    }
}
