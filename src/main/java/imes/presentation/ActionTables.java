package imes.presentation;

import static java.util.stream.Collectors.joining;

import imes.analysis.Action;
import imes.analysis.Site;
import imes.result.Result;
import imes.wording.Units;
import java.util.stream.Stream;

/** What to move, buy and release, as a table and a sentence. */
public record ActionTables(Result result) {
    public Table table() {
        String currency = result.info().currency();
        return Table.of("Move, buy and release", Action.of(result))
                .text("item", "Item", action -> action.item().name())
                .text("description", "Description", action -> action.item().description())
                .text("kind", "Action", action -> action.kind().key())
                .number("quantity", "Quantity", NumberStyle.COUNT, Action::quantity)
                .text("from", "From", action -> action.from().map(Site::name).orElse(""))
                .text("to", "To", action -> action.to().map(Site::name).orElse(""))
                .money(
                        "unitPrice",
                        "Unit price",
                        currency,
                        action -> action.item().unitPrice().orElse(Double.NaN))
                .money(
                        "purchase",
                        "Purchase",
                        currency,
                        action -> action.kind() == Action.Kind.BUY ? action.price() : Double.NaN)
                .build();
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
