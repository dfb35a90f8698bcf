package imes.io.importer.columns;

import imes.io.importer.mapping.ListColumn;
import imes.io.importer.vocabulary.BreakdownLevels;
import imes.io.sheet.SheetCell;
import imes.io.sheet.SheetRow;
import imes.tables.Field;
import imes.text.NumberText;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;

/** Tells an indented list from one whose "Level" is a level of maintenance or of priority, which also runs 1, 2, 2, 1. */
record Indentation(ColumnGuesses guesses, ListColumn column) {
    /** A real breakdown may have a few odd figures. Among unrelated parts, half or more are odd. */
    private static final double MOST_ODD = 0.25;

    /** Whether many rows cost more, or are removed more often, than the row that they would be inside. */
    boolean isDoubtful() {
        boolean plain = guesses.header(column).words().words().matches("level|lvl")
                && guesses.sample(column).stream()
                        .allMatch(cell -> cell.shown().strip().matches("\\p{Alnum}+"));
        if (!plain) {
            return false;
        }
        BreakdownLevels levels = new BreakdownLevels(false);
        Map<Integer, SheetRow> latest = new HashMap<>();
        int inside = 0;
        int odd = 0;
        for (SheetRow row : guesses.sheet().top()) {
            OptionalInt depth = levels.depth(column.cell(row).shown());
            if (depth.isPresent() && row.number() > guesses.rows().lastRow()) {
                latest.put(depth.getAsInt(), row);
                SheetRow parent = latest.get(depth.getAsInt() - 1);
                inside += parent == null ? 0 : 1;
                odd += parent != null && outweighs(row, parent) ? 1 : 0;
            }
        }
        return odd > MOST_ODD * inside;
    }

    private boolean outweighs(SheetRow child, SheetRow parent) {
        for (ListColumn figure : guesses.all()) {
            double own = number(figure.cell(child));
            double above = number(figure.cell(parent));
            boolean rises = figure.role().is(Field.UNIT_PRICE) || figure.role().is(Field.FAILURE_RATE);
            if ((rises && own > above) || (figure.role().isMeanLife() && own < above)) {
                return true;
            }
        }
        return false;
    }

    /** The decimal mark is not settled yet, but both cells of a comparison have the same one. */
    private static double number(SheetCell cell) {
        return cell.isNumeric()
                ? cell.number()
                : NumberText.parse(cell.raw(), '.')
                        .orElseGet(() -> NumberText.parse(cell.raw(), ',').orElse(Double.NaN));
    }
}
