package imes.presentation;

import static java.util.stream.Collectors.joining;

import imes.analysis.Action;
import imes.analysis.ChannelAction;
import imes.analysis.SiteResult;
import imes.model.ShopId;
import imes.result.Result;
import imes.text.Words;
import imes.wording.Labels;
import imes.wording.Units;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** What to move, buy and release, as a table and a sentence. */
public record ActionTables(Result result) {
    public Table table() {
        return columns(Action.of(result), action -> action).build();
    }

    <R> Table.Builder<R> columns(List<R> rows, Function<R, Action> action) {
        String currency = result.info().currency();
        return Table.of("Move, buy and release", rows)
                .text("item", "Part", row -> action.apply(row).item().name())
                .text(
                        "description",
                        "Description",
                        row -> action.apply(row).item().description())
                .text("kind", "Action", row -> action.apply(row).kind().key())
                .number(
                        "quantity",
                        "Qty",
                        NumberStyle.COUNT,
                        row -> action.apply(row).quantity())
                .text(
                        "from",
                        "From",
                        row -> action.apply(row).from().map(SiteResult::name).orElse(""))
                .text(
                        "to",
                        "To",
                        row -> action.apply(row).to().map(SiteResult::name).orElse(""))
                .money(
                        "unitPrice",
                        "Unit price",
                        currency,
                        row -> action.apply(row).item().part().unitPrice().orElse(Double.NaN))
                .money(
                        "purchase",
                        "Purchase",
                        currency,
                        row -> action.apply(row).kind() == Action.Kind.BUY
                                ? action.apply(row).price()
                                : Double.NaN);
    }

    /** The changes to the repair channels, which a plan has only where it sizes them. */
    public Table channels() {
        return Table.of("Add and remove repair benches", ChannelAction.of(result))
                .text("shop", "Shop", action -> action.shop().map(ShopId::name).orElse(""))
                .text("item", "Part", action -> action.item().orElse(""))
                .text("site", "At", action -> action.site().name())
                .value(
                        "channelsToday",
                        "Benches",
                        "today",
                        action -> action.from().isPresent()
                                ? Value.of(action.from().getAsInt(), NumberStyle.COUNT)
                                : new Value.Term("no limit", "ample"))
                .value("channelsPlanned", "Benches", "planned", action -> Value.of(action.to(), NumberStyle.COUNT))
                .value(
                        "channelCost",
                        "Cost change",
                        Units.of(result).runningUnit(),
                        action -> Value.of(action.cost(), NumberStyle.MONEY_CHANGE))
                .build();
    }

    /** Empty where the spares and the channels stay as they are. */
    public String summary() {
        return (spares() + " " + channelSummary()).strip();
    }

    /** Empty where the channels stay as they are. */
    public String channelSummary() {
        List<String> changes = ChannelAction.of(result).stream()
                .map(action -> action.shop()
                                .map(Labels::shop)
                                .orElse(Labels.shop(action.site().site()) + " for "
                                        + action.site().itemName())
                        + " from " + (action.from().isPresent() ? action.from().getAsInt() : "no limit") + " to "
                        + action.to())
                .toList();
        return changes.isEmpty()
                ? ""
                : "Change the repair benches (the units that can be repaired at once) of " + Words.list(changes, 3)
                        + ".";
    }

    private String spares() {
        Action.Sum sum = Action.Sum.of(Action.of(result));
        String steps = Stream.of(
                        step("move", sum.toMove()),
                        step("buy", sum.toBuy())
                                + (sum.purchase() > 0
                                        ? " for " + Units.of(result).price(sum.purchase())
                                        : ""),
                        step("release", sum.toRelease()))
                .filter(step -> !step.isEmpty())
                .collect(joining(", "));
        return steps.isEmpty() ? "" : "From today's stock: " + steps + ".";
    }

    private static String step(String verb, long spares) {
        return spares == 0 ? "" : verb + " " + NumberStyle.COUNT.show((double) spares);
    }
}
