package imes.io.importer.mapping;

import imes.io.importer.vocabulary.ColumnRole;
import imes.io.importer.vocabulary.ColumnRule;
import imes.io.importer.vocabulary.ColumnUnit;
import imes.io.sheet.SheetCell;
import imes.io.sheet.SheetRow;
import imes.model.CalendarUnit;
import imes.tables.Field;
import imes.text.Words;

/**
 * One column, and how it is read.
 *
 * @param index its place in the sheet; negative for a value that the user gave in place of a column
 * @param header its header, made unique
 * @param given the user's value
 */
public record ListColumn(int index, String header, ColumnRule rule, SheetCell given) {
    public SheetCell cell(SheetRow row) {
        return index < 0 ? given : row.cell(index);
    }

    public ColumnRole role() {
        return rule.role();
    }

    public boolean isSkipped() {
        return role().equals(ColumnRole.SKIP);
    }

    /** Whether the cell says in words that its field has no value, such as "ample". A blank says nothing. */
    public boolean saysAbsent(SheetRow row) {
        String text = cell(row).raw().strip();
        return !text.isEmpty()
                && role().target()
                        .map(Field::whenAbsent)
                        .filter(absent -> absent.isSaidBy(text))
                        .isPresent();
    }

    public ListColumn with(ColumnRule replacement) {
        return new ListColumn(index, header, replacement, given);
    }

    public String place() {
        return index < 0
                ? "the value for " + Words.quote(isSkipped() ? header : role().label())
                        + rule.site().map(site -> " at " + site).orElse("")
                : "column " + SheetRow.letters(index) + " (" + header + ")";
    }

    public String place(SheetRow row) {
        return index < 0 ? place() : "row " + row.number() + ", " + place();
    }

    /** For a notice. A cell's own unit comes before the list's. */
    public String unitInWords(CalendarUnit fallback) {
        return rule.period()
                .map(unit -> "in " + unit.key() + "s")
                .orElse("in " + ColumnUnit.of(fallback).key() + "s where a cell names no unit");
    }
}
