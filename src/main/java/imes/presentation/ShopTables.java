package imes.presentation;

import imes.result.Result;
import imes.result.ShopResult;
import imes.text.Numbers;
import imes.text.Words;
import imes.wording.Labels;
import imes.wording.Units;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** The shared shops' loads, and which parts cause them, as tables and a summary. */
public record ShopTables(List<ShopResult> all, Units units) {
    private static final int PARTS_NAMED = 3;

    /** The busiest come first. */
    public ShopTables(Result result) {
        this(
                result.shops().stream()
                        .sorted(Comparator.comparingDouble(shop -> -shop.load()))
                        .toList(),
                Units.of(result));
    }

    /** One part's use of one shop. */
    public record Row(ShopResult shop, ShopResult.User part) {
        public String item() {
            return part.result().item().name();
        }

        public double workShare() {
            return part.use().work() / shop.work();
        }

        public double unitShare() {
            return part.use().flow() * shop.repairTime() / shop.work();
        }
    }

    public Table shops() {
        return named("Shared shops", all, shop -> shop)
                .number(
                        "parts",
                        "Parts",
                        NumberStyle.COUNT,
                        shop -> shop.parts().size())
                .value("channels", "Benches", "repairs at once", shop -> Value.of(shop.channels(), NumberStyle.COUNT))
                .number("load", "Load", NumberStyle.PERCENT, ShopResult::load)
                .number("utilization", "Busy", NumberStyle.PERCENT, ShopResult::utilization)
                .value("waitDays", "Wait", "days", shop -> days(shop.meanWait()))
                .value("repairDays", "Repair", "days", shop -> days(shop.repairTime()))
                .value("turnaroundDays", "Turnaround", "days", shop -> days(shop.turnaround()))
                .build();
    }

    public List<Row> rows() {
        return all.stream()
                .flatMap(shop -> shop.parts().stream().map(part -> new Row(shop, part)))
                .toList();
    }

    public Table parts() {
        return named("Parts in the shops", rows(), Row::shop)
                .text("item", "Part", Row::item)
                .text(
                        "description",
                        "Description",
                        row -> row.part.result().item().description())
                .value(
                        "load",
                        "Load",
                        "of the shop",
                        row -> Value.of(row.part.use().work() / row.shop.channels(), NumberStyle.PERCENT))
                .value("workShare", "Share", "of its work", row -> Value.of(row.workShare(), NumberStyle.PERCENT))
                .value(
                        "flow",
                        "Repairs",
                        "per " + units.timeUnit().key(),
                        row -> Value.of(row.part.use().flow(), NumberStyle.ROUGH))
                .value(
                        "repairDays",
                        "Repair",
                        "days",
                        row -> days(row.part.use().repairTime()))
                .value(
                        "turnaroundDays",
                        "Turnaround",
                        "days",
                        row -> days(row.shop.meanWait() + row.part.use().repairTime()))
                .build();
    }

    /** About the busiest shop. */
    public String summary() {
        ShopResult shop = all.get(0);
        List<Row> most = rows().subList(0, Math.min(PARTS_NAMED, shop.parts().size()));
        return Words.capitalized(Labels.shop(shop.id())) + (all.size() > 1 ? " is the busiest, at " : " is at ")
                + Numbers.percent(shop.load(), 0) + " load"
                + (Double.isNaN(shop.meanWait())
                        ? ""
                        : ": a unit waits about " + days(shop.meanWait()).show() + " days for a repair of "
                                + days(shop.repairTime()).show() + " days")
                + ". "
                + Numbers.percent(most.stream().mapToDouble(Row::workShare).sum(), 0) + " of its work comes from "
                + Words.list(most.stream().map(Row::item).toList(), PARTS_NAMED) + ".";
    }

    static <R> Table.Builder<R> named(String title, List<R> rows, Function<R, ShopResult> shop) {
        return Table.of(title, rows)
                .text("shop", "Shop", row -> shop.apply(row).id().name())
                .text("site", "At", row -> shop.apply(row).id().site().name());
    }

    private Value days(double time) {
        return Value.of(units.days(time), NumberStyle.ROUGH);
    }
}
