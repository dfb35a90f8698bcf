package imes.presentation;

import static java.util.stream.Collectors.joining;

import imes.analysis.Action;
import imes.analysis.SiteResult;
import imes.result.Result;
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
                .text("item", "Item", row -> action.apply(row).item().name())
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

    /** Empty where the stock stays as it is. */
    public String summary() {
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
