package imes.presentation;

import imes.analysis.time.ServiceCourse;
import imes.analysis.time.ShopCourse;
import imes.analysis.time.SiteMonth;
import imes.analysis.time.Stocking;
import imes.analysis.time.Timeline;
import imes.result.ServiceLevel;
import imes.wording.MonthNames;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/** A schedule's tables that have a row for each month. Scripts depend on their keys. */
public record MonthlyTables(Timeline timeline) {

    private MonthNames names() {
        return new MonthNames(timeline.horizon());
    }

    private List<Integer> eachMonth() {
        return IntStream.range(0, timeline.horizon().months()).boxed().toList();
    }

    /** Today's stock beside the plan. */
    public Table months() {
        MonthNames names = names();
        ServiceCourse held = timeline.held();
        Table.Builder<Integer> table = Table.of("Month by month", eachMonth())
                .text("month", "Month", names::key)
                .number("operating", "Units running", NumberStyle.COUNT, month ->
                        (double) held.month(month).running())
                .number(
                        "removals",
                        "Removals",
                        NumberStyle.ROUGH,
                        month -> held.month(month).removals());
        NumberStyle spares = timeline.lastOrders().isEmpty() ? NumberStyle.COUNT : NumberStyle.TENTHS;
        both(
                table,
                "spares",
                "Spares",
                spares,
                (side, month) -> side.month(month).spares());
        both(
                table,
                "removalsMet",
                "Removals met",
                NumberStyle.PERCENT,
                (side, month) -> side.month(month).removalsMet());
        both(
                table,
                "lowestFillRate",
                "Lowest fill rate",
                NumberStyle.PERCENT,
                (side, month) -> side.month(month).lowestFillRate());
        both(table, "missedTargets", "Missed targets", NumberStyle.COUNT, (side, month) ->
                (double) side.missedIn(month));
        return timeline.isOfSubParts()
                ? table.build().without("operating", "removals", "missedTargetsToday", "missedTargetsPlan")
                : table.build();
    }

    private void both(
            Table.Builder<Integer> table,
            String key,
            String label,
            NumberStyle style,
            ToDoubleBiFunction<ServiceCourse, Integer> figure) {
        table.value(
                key + "Today",
                label,
                "today's stock",
                month -> Value.of(figure.applyAsDouble(timeline.held(), month), style));
        timeline.planned()
                .ifPresent(plan -> table.value(
                        key + "Plan", label, "plan", month -> Value.of(figure.applyAsDouble(plan, month), style)));
    }

    /** A row for each shop in each month. */
    public Table shopsByMonth() {
        MonthNames names = names();
        int months = timeline.horizon().months();
        IntFunction<ShopCourse> shop = row -> timeline.shops().get(row / months);
        return Table.of(
                        "Shops month by month",
                        IntStream.range(0, timeline.shops().size() * months)
                                .boxed()
                                .toList())
                .text("shop", "Shop", row -> ScheduleTables.name(shop.apply(row)))
                .text("month", "Month", row -> names.key(row % months))
                .number(
                        "channels",
                        "Repair benches",
                        NumberStyle.COUNT,
                        row -> shop.apply(row).channels())
                .number(
                        "load",
                        "Load",
                        NumberStyle.PERCENT,
                        row -> shop.apply(row).months().get(row % months).load())
                .number(
                        "backlog",
                        "Backlog",
                        NumberStyle.TENTHS,
                        row -> shop.apply(row).months().get(row % months).backlog())
                .build();
    }

    /** A row for each part at each site in each month. */
    public Table service() {
        MonthNames names = names();
        Table.Builder<SiteMonth> table = Table.of("Service by part and site", SiteMonth.of(timeline.schedule()))
                .text("month", "Month", site -> names.key(site.month()))
                .text("item", "Part", site -> site.part().item().name())
                .text("base", "Site", site -> site.point().name())
                .number("operating", "Units running", NumberStyle.COUNT, SiteMonth::operating)
                .number("minFillRate", "Target", NumberStyle.TARGET, SiteMonth::target);
        for (Stocking stocking : timeline.planned().isPresent() ? List.of(Stocking.values()) : List.of(Stocking.HELD)) {
            String key = stocking == Stocking.HELD ? "Today" : "Plan";
            String whose = stocking == Stocking.HELD ? "today's stock" : "plan";
            table.value("spares" + key, "Level", whose, site -> Value.of(site.level(stocking), NumberStyle.COUNT))
                    .value(
                            "fillRate" + key,
                            "Fill rate",
                            whose,
                            site -> share(site.service(stocking, ServiceLevel::fillRate)))
                    .value(
                            "demandFillRate" + key,
                            "Removals met",
                            whose,
                            site -> share(site.service(stocking, ServiceLevel::demandFillRate)))
                    .value(
                            "protection" + key,
                            "Protection",
                            whose,
                            site -> share(site.service(stocking, ServiceLevel::protection)))
                    .value(
                            "expectedBackorders" + key,
                            "Backorders",
                            whose,
                            site -> Value.of(
                                    site.service(stocking, ServiceLevel::expectedBackorders), NumberStyle.BACKORDERS));
        }
        return table.build();
    }

    private static Value share(double share) {
        return Value.of(share, NumberStyle.PERCENT);
    }
}
