package imes.ui.overview;

import imes.presentation.Table;
import imes.presentation.Value;
import imes.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The table of actions in fewer columns, so that each action and the service that it brings fit beside the network. */
final class ActionLines {
    /** It keeps the header to two lines. */
    private static final char NO_BREAK = '\u00a0';

    private ActionLines() {}

    /** Any other table stays as it is. */
    static Table of(Table actions) {
        if (!actions.has("fillRateAfter") || !actions.has("kind")) {
            return actions;
        }
        List<Table.Column> columns = new ArrayList<>();
        for (Table.Column column :
                actions.without("quantity", "from", "to", "fillRateBefore").columns()) {
            columns.add(
                    switch (column.key()) {
                        case "kind" ->
                            new Table.Column(
                                    "kind", column.label(), "", false, row -> new Value.Text(sentence(actions, row)));
                        case "fillRateAfter" ->
                            new Table.Column(
                                    "fillRateAfter",
                                    column.label().replace(' ', NO_BREAK),
                                    "today → plan",
                                    true,
                                    row -> service(actions, row));
                        default -> column;
                    });
        }
        return new Table(actions.title(), actions.rows(), columns);
    }

    /** With a horizon, a spare that today's fleet does not need may be one that the schedule keeps. */
    static Table forToday(Table actions) {
        return new Table(
                actions.title(),
                actions.rows(),
                actions.columns().stream()
                        .map(column -> !column.key().equals("reason")
                                ? column
                                : new Table.Column(
                                        "reason",
                                        column.label(),
                                        "",
                                        false,
                                        row -> column.at(row).show().startsWith("not ")
                                                ? new Value.Text(column.at(row).show() + " today")
                                                : column.at(row)))
                        .toList());
    }

    private static String sentence(Table actions, int row) {
        String from = actions.column("from").at(row).show();
        String to = actions.column("to").at(row).show();
        String where = from.isEmpty() ? " for " + to : to.isEmpty() ? " at " + from : ": " + from + " → " + to;
        return Words.capitalized(actions.column("kind").at(row).show()) + " "
                + actions.column("quantity").at(row).show() + where;
    }

    private static Value service(Table actions, int row) {
        String text = Stream.of("fillRateBefore", "fillRateAfter")
                .map(key -> actions.column(key).at(row).show())
                .filter(shown -> !shown.isEmpty())
                .collect(Collectors.joining(" → "));
        return text.isEmpty() ? Value.BLANK : new Value.Text(text);
    }
}
