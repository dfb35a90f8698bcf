package imes.ui.whatif;

import imes.presentation.Table;
import imes.presentation.Value;
import java.util.List;

/** The results of a what-if with each figure's two sides in one column, so that they fit beside the chart. */
final class ChangeLines {
    private ChangeLines() {}

    /** Any other table stays as it is. */
    static Table of(Table results) {
        if (!results.has("sparesAfter")) {
            return results;
        }
        List<Table.Column> columns = results.without("sparesBefore", "fillRateBefore", "costBefore").columns().stream()
                .map(column -> switch (column.key()) {
                    case "sparesAfter" -> joined(results.column("sparesBefore"), column);
                    case "fillRateAfter" -> joined(results.column("fillRateBefore"), column);
                    default -> column;
                })
                .toList();
        return new Table(results.title(), results.rows(), columns);
    }

    private static Table.Column joined(Table.Column before, Table.Column after) {
        return new Table.Column(after.key(), after.label(), "", true, row -> {
            String was = before.at(row).show();
            String is = after.at(row).show();
            return was.equals(is) ? after.at(row) : new Value.Text(orNone(was) + " → " + orNone(is));
        });
    }

    private static String orNone(String figure) {
        return figure.isEmpty() ? "none" : figure;
    }
}
