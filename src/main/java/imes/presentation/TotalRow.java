package imes.presentation;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The sums under a table of results. */
public final class TotalRow {
    /** The columns whose rows add up. An action's quantity and gain do not. */
    private static final Set<String> ADDITIVE = Set.of(
            "owned",
            "spares",
            "change",
            "toMove",
            "movedOut",
            "toBuy",
            "toRelease",
            "purchase",
            "totalGain",
            "missedToday",
            "missed",
            "holding",
            "shortage",
            "loans",
            "loanCost",
            "channelCost",
            "cost",
            "replacementSpend",
            "holdingToday",
            "holdingPlan",
            "loansToday",
            "loansPlan",
            "benchesToday",
            "benchesPlan",
            "shortageToday",
            "shortagePlan");

    private TotalRow() {}

    /** A value for each column, or none if nothing adds up. */
    public static List<Value> of(Table table) {
        List<Value> sums = table.columns().stream()
                .map(column -> addsUp(column.key(), table) ? sum(column, table.rows()) : Value.BLANK)
                .toList();
        return sums.stream().allMatch(Value.BLANK::equals) || lacksPrices(table)
                ? List.of()
                : Stream.concat(
                                Stream.of(new Value.Text("Total")),
                                sums.stream().skip(1))
                        .toList();
    }

    /** A schedule's orders and years add up in columns whose names other tables use for what does not. */
    private static boolean addsUp(String key, Table table) {
        return ADDITIVE.contains(key)
                || (table.has("orderIn") && (key.equals("quantity") || key.equals("price")))
                || (table.has("year") && key.equals("spend"));
    }

    /** A sum of the purchases that have a price would pass for the whole. */
    private static boolean lacksPrices(Table table) {
        return table.has("unitPrice")
                && IntStream.range(0, table.rows())
                        .anyMatch(row -> table.column("unitPrice").at(row).equals(Value.BLANK));
    }

    private static Value sum(Table.Column column, int rows) {
        if (IntStream.range(0, rows).anyMatch(row -> column.at(row).equals(Value.NOT_KNOWN))) {
            return Value.NOT_KNOWN;
        }
        return IntStream.range(0, rows)
                .mapToObj(column::at)
                .filter(Value.Amount.class::isInstance)
                .map(Value.Amount.class::cast)
                .reduce((a, b) -> new Value.Amount(a.number() + b.number(), a.style()))
                .map(Value.class::cast)
                .orElse(Value.BLANK);
    }
}
