package imes.presentation;

import static java.util.stream.Collectors.joining;

import imes.analysis.ClassShift;
import imes.analysis.network.ShopUpgrade;
import imes.analysis.network.ShopValues;
import imes.result.Plan;
import imes.result.ShopResult;
import imes.text.Numbers;
import imes.text.Words;
import imes.wording.Labels;
import imes.wording.Units;
import java.util.List;
import java.util.stream.Stream;

/** The value of channels and of depot stock, as tables and a summary. */
public record ShopValueTables(ShopValues values, Units units) {

    private static final String FASTER = Numbers.target(ShopUpgrade.FASTER) + " shorter repairs";

    /** A small saving on a large cost has no decimals, since they are not known. */
    public NumberStyle savingStyle() {
        boolean large = values.channels().stream()
                .anyMatch(channel -> channel.site().planned(Plan::cost) >= Numbers.LARGE_ESTIMATE);
        return large && units.hasRunningCosts() ? NumberStyle.ROUND_ESTIMATE : NumberStyle.ofCost(units);
    }

    public Table channelTable() {
        NumberStyle style = savingStyle();
        String unit = units.costUnit();
        Table table = Table.of("One more repair bench", values.channels())
                .text("item", "Part", channel -> channel.site().itemName())
                .text("site", "Shop", channel -> channel.site().name())
                .number(
                        "channels",
                        "Benches",
                        NumberStyle.COUNT,
                        channel -> channel.site().channels())
                .number(
                        "load",
                        "Load",
                        NumberStyle.PERCENT,
                        channel -> channel.site().load())
                .number("sparesFreed", "Spares freed", NumberStyle.COUNT, ShopValues.Channel::sparesFreed)
                .value("saving", "Saves", unit, channel -> Value.of(channel.saving(), style))
                .money("channelCost", "Bench costs", unit, ShopValues.Channel::price)
                .value("net", "Net gain", unit, channel -> Value.of(channel.saving() - channel.price(), style.change()))
                .text("note", "With it", channel -> ClassTables.of(channel.classes()))
                .build();
        return table.withoutIfBlank("note");
    }

    /** Each saving is over all the shop's parts. */
    public Table sharedTable() {
        record Row(ShopResult shop, String change, ShopUpgrade.Saving saving, double price) {}
        String unit = units.costUnit();
        List<Row> rows = values.shared().stream()
                .flatMap(each -> Stream.of(
                        new Row(
                                each.shop(),
                                "one more repair bench",
                                each.oneMore(),
                                each.shop().channelCost().orElse(Double.NaN)),
                        new Row(each.shop(), FASTER, each.faster(), Double.NaN)))
                .toList();
        Table table = ShopTables.named("Shared shops, upgraded", rows, Row::shop)
                .words("upgrade", "With", row -> Value.named(row.change()))
                .cost("saving", "Saves", units, row -> row.saving.cost())
                .money("channelCost", "Bench costs", unit, Row::price)
                .value(
                        "net",
                        "Net gain",
                        unit,
                        row -> Value.of(
                                row.saving.cost() - row.price,
                                NumberStyle.ofCost(units).change()))
                .number("sparesFreed", "Spares freed", NumberStyle.COUNT, row -> row.saving.spares())
                .money("stockFreed", "Their price", units.currency(), row -> row.saving.stockValue())
                .value(
                        "turnaroundDays",
                        "Turnaround",
                        "days, now",
                        row -> Value.of(units.days(row.shop.turnaround()), NumberStyle.ROUGH))
                .value(
                        "turnaroundDaysAfter",
                        "Turnaround",
                        "days, then",
                        row -> Value.of(units.days(row.saving.turnaround()), NumberStyle.ROUGH))
                .text("note", "With it", row -> ClassTables.of(row.saving.classes()))
                .build();
        return table.withoutIfBlank("note");
    }

    private String shared(ShopUpgrade best) {
        String shop = Labels.shop(best.shop().id());
        return Double.isNaN(best.oneMore().cost())
                ? Words.capitalized(shop) + " is at "
                        + Numbers.percent(best.shop().load(), 0)
                        + " load and its parts have no plan, so there is no cost to compare. "
                : "One more repair bench in " + shop + (best.oneMore().cost() < 0 ? " adds about " : " saves about ")
                        + units.roughAmount(Math.abs(best.oneMore().cost())) + " over its "
                        + Words.count(best.shop().parts().size(), "part") + ", before its own cost; " + FASTER
                        + (best.faster().cost() < 0 ? " add " : " save ")
                        + Units.rough(Math.abs(best.faster().cost())) + ". ";
    }

    public Table poolingTable() {
        return Table.of("Pooling at the depot (approximate)", values.pooling())
                .text("item", "Part", row -> row.pooled().part().name())
                .number(
                        "depotSpares",
                        "Depot spares",
                        NumberStyle.COUNT,
                        row -> row.pooled().spares(row.pooled().size()))
                .number(
                        "spares",
                        "Spares, pooled",
                        NumberStyle.COUNT,
                        row -> row.pooled().stock().total())
                .number(
                        "sparesUnpooled",
                        "Spares, unpooled",
                        NumberStyle.COUNT,
                        row -> row.unpooled().stock().total())
                .cost("cost", "Cost, pooled", units, row -> row.pooled().cost())
                .cost(
                        "costUnpooled",
                        "Cost, unpooled",
                        units,
                        row -> row.unpooled().cost())
                .cost("saving", "Saves", units, ShopValues.Pooling::saving)
                .build();
    }

    /** A change that lets a class meet its target may cost more, and still be the one to make. */
    private String shifts() {
        return Stream.of(
                        values.shared().stream()
                                .map(each -> shift(
                                        "one more repair bench in "
                                                + Labels.shop(each.shop().id()),
                                        each.oneMore().classes())),
                        values.channels().stream()
                                .map(each -> shift(
                                        "one more repair bench at "
                                                + (each.site().isDepot()
                                                        ? "the depot"
                                                        : each.site().name()) + " for "
                                                + each.site().itemName(),
                                        each.classes())),
                        values.pooling().stream().limit(1).map(each -> shift("stock at the depot", each.classes())))
                .flatMap(sentences -> sentences)
                .filter(sentence -> !sentence.isEmpty())
                .limit(3)
                .collect(joining());
    }

    private static String shift(String change, ClassShift classes) {
        return classes.isEmpty()
                ? ""
                : "With " + change + ", " + ClassTables.of(classes) + ", so the costs are not like for like. ";
    }

    public String summary() {
        String channel = values.channels().stream()
                .filter(best -> best.saving() > 0)
                .findFirst()
                .map(best -> "One more repair bench saves most at "
                        + (best.site().isDepot() ? "the depot" : best.site().name()) + " for "
                        + best.site().itemName() + ": " + units.roughAmount(best.saving()) + ", before its own cost.")
                .orElse(values.shared().isEmpty() ? "One more repair bench would save nothing at any shop." : "");
        return (shifts()
                                + values.shared().stream()
                                        .findFirst()
                                        .map(this::shared)
                                        .orElse("")
                                + channel)
                        .strip()
                + (values.unvalued() == 0
                        ? ""
                        : " This leaves out the " + Words.count(values.unvalued(), "least busy shop")
                                + ", since each takes a solve of all the parts that are planned together. The analysis of a single part values all of that part's shops.")
                + pooling();
    }

    public String pooling() {
        double saving = values.pooling().stream()
                .mapToDouble(ShopValues.Pooling::saving)
                .sum();
        if (Double.isNaN(saving)) {
            return " What stock at the depot saves cannot be worked out, since some parts have a plan only with it or only without it.";
        }
        if (values.pooling().isEmpty()) {
            return "";
        }
        return NumberStyle.ESTIMATE.countsAsSame(0, Math.abs(saving))
                ? " Pooling stock at the depot saves nothing."
                : " Pooling stock at the depot saves about " + units.roughAmount(saving) + ".";
    }
}
