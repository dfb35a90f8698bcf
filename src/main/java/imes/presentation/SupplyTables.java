package imes.presentation;

import imes.analysis.SiteResult;
import imes.analysis.Totals;
import imes.analysis.supply.Containment;
import imes.analysis.supply.StockReason;
import imes.analysis.supply.SupplyAccount;
import imes.analysis.supply.Wait;
import imes.model.CostBasis;
import imes.result.ItemResult;
import imes.result.Result;
import imes.text.Words;
import imes.wording.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** How parts with hubs or sub-parts are kept supplied, as tables and a summary. */
public record SupplyTables(SupplyAccount account) {
    private static final String DAYS = "days";

    /** Those that have rows. */
    public List<Table> all() {
        Result result = account.result();
        return Stream.of(waits(account.waits(), Units.of(result)), breakdown(result), reasons())
                .filter(table -> table.rows() > 0)
                .toList();
    }

    public static String label(Wait.Kind kind) {
        return switch (kind) {
            case OWN_SHOP -> "Own shop";
            case TRAVEL -> "Travel";
            case HUB -> "Hubs";
            case DEPOT -> "Depot";
            case SUB_PART -> "Sub-parts";
        };
    }

    private static String key(Wait.Kind kind) {
        return switch (kind) {
            case OWN_SHOP -> "ownShopDays";
            case TRAVEL -> "travelDays";
            case HUB -> "hubDays";
            case DEPOT -> "depotDays";
            case SUB_PART -> "subPartDays";
        };
    }

    public static Table waits(List<Wait> waits, Units units) {
        Table.Builder<Wait> table = Table.of("Where the wait comes from", waits)
                .text("item", "Part", wait -> wait.site().itemName())
                .text("base", "Base", wait -> wait.site().name())
                .value("replacementDays", "Replaced after", DAYS, wait -> days(wait.total(), units));
        for (Wait.Kind kind : Wait.Kind.values()) {
            table.value(key(kind), label(kind), DAYS, wait -> days(wait.time(kind), units));
        }
        return table.text("slowestSubPart", "Slowest sub-part", SupplyTables::slowestSubPart)
                .build();
    }

    private static String slowestSubPart(Wait wait) {
        return wait.causes().stream()
                .filter(cause -> cause.kind() == Wait.Kind.SUB_PART)
                .map(Wait.Cause::name)
                .findFirst()
                .orElse("");
    }

    private static Value days(double time, Units units) {
        return Value.of(units.days(time), NumberStyle.DAYS);
    }

    /** A sub-part that serves several parents has a row under each, with its whole stock, so these rows do not add up. */
    public static Table breakdown(Result result) {
        Units units = Units.of(result);
        return Table.of("Breakdown", Containment.in(result))
                .text("parent", "Part", pair -> pair.parent().item().name())
                .text("item", "Sub-part", pair -> pair.subPart().item().name())
                .text(
                        "description",
                        "Description",
                        pair -> pair.subPart().item().description())
                .value("share", "Needed by", "of repairs", pair -> Value.of(pair.share(), NumberStyle.TARGET))
                .value("subPartWaitDays", "Wait for it", DAYS, pair -> days(pair.meanWait(), units))
                .number("subPartSpares", "Its spares", NumberStyle.COUNT, pair -> total(pair.subPart(), Totals::spares))
                .cost(
                        "subPartCost",
                        units.hasRunningCosts() ? "Its cost" : "Its value",
                        units,
                        pair -> units.costBasis() == CostBasis.COUNT ? Double.NaN : total(pair.subPart(), Totals::cost))
                .build();
    }

    private static double total(ItemResult item, ToDoubleFunction<Totals> figure) {
        return item.plan().isPresent() ? figure.applyAsDouble(Totals.of(item)) : Double.NaN;
    }

    public Table reasons() {
        Units units = Units.of(account.result());
        return Table.of("What one spare fewer would do", account.reasons())
                .text("item", "Part", reason -> reason.site().itemName())
                .text("site", "Held at", reason -> reason.site().name())
                .number(
                        "level",
                        "Spares",
                        NumberStyle.COUNT,
                        reason -> reason.site().spares())
                .text("mostAffected", "Base that is hit most", SupplyTables::mostAffected)
                .value(
                        "fillRateBefore",
                        "Its fill rate",
                        "planned",
                        reason -> hit(reason, effect -> effect.base().served()))
                .value(
                        "fillRateAfter",
                        "Its fill rate",
                        "with one fewer",
                        reason -> hit(reason, StockReason.Effect::served))
                .number(
                        "targetsLost",
                        "Targets lost",
                        NumberStyle.COUNT,
                        reason -> (double) reason.targetsLost()
                                + reason.missedClasses().size())
                .value(
                        "costChange",
                        "Cost change",
                        units.runningUnit(),
                        reason -> Value.of(reason.site().running(reason.costChange()), NumberStyle.ESTIMATE_CHANGE))
                .build();
    }

    private static String mostAffected(StockReason reason) {
        return reason.effects().stream()
                .findFirst()
                .map(StockReason.Effect::base)
                .map(base ->
                        base.name() + (base.itemName().equals(reason.site().itemName()) ? "" : ", " + base.itemName()))
                .orElse("");
    }

    private static Value hit(StockReason reason, ToDoubleFunction<StockReason.Effect> figure) {
        return Value.of(
                reason.effects().stream().mapToDouble(figure).findFirst().orElse(Double.NaN), NumberStyle.PERCENT);
    }

    /** The reasons as sentences, and then the longest waits. */
    public Table inWords() {
        record Line(SiteResult site, String text) {}
        SupplyText text = new SupplyText(Units.of(account.result()));
        List<Line> lines = new ArrayList<>();
        account.reasons().forEach(reason -> lines.add(new Line(reason.site(), text.of(reason))));
        account.waits().stream()
                .limit(SupplyAccount.WHEN_ASKED)
                .forEach(wait -> lines.add(new Line(wait.site(), text.of(wait))));
        return Table.of("Why stock is held where it is", lines)
                .text("item", "Part", line -> line.site.itemName())
                .text("explanation", "Explanation", Line::text)
                .build();
    }

    public String summary() {
        SupplyText text = new SupplyText(Units.of(account.result()));
        String longest = account.waits().stream()
                .findFirst()
                .map(wait -> "The longest wait is for " + wait.site().itemName() + " at "
                        + wait.site().name() + ". " + text.of(wait))
                .orElse("");
        return (longest
                        + (account.unexplained() == 0
                                ? ""
                                : " Reasons are given for the costliest stock, which leaves out "
                                        + Words.count(account.unexplained(), "level")
                                        + ". Choose one part to see all of its own."))
                .strip();
    }
}
