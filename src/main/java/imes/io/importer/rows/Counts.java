package imes.io.importer.rows;

import imes.io.importer.mapping.ListColumn;
import imes.io.sheet.SheetCell;
import imes.io.sheet.SheetRow;
import imes.text.Numbers;
import java.util.List;

/** Adds up the cells of counts, such as spares or units installed. */
final class Counts {
    private Counts() {}

    /** One cell to add, or to subtract whatever its own sign. */
    record Term(ListColumn column, SheetRow row, boolean subtracts) {}

    /** The cell that holds the sum, for the first term's column. A bad cell is kept instead, so that it is reported and marked. */
    static SheetCell sum(List<Term> terms, CellReader cells) {
        List<Term> filled = terms.stream()
                .filter(term -> cells.read(term.column, term.row).isPresent())
                .toList();
        if (filled.isEmpty() || (filled.equals(terms.subList(0, 1)) && !terms.get(0).subtracts)) {
            return terms.get(0).column.cell(terms.get(0).row);
        }
        double sum = 0;
        for (Term term : filled) {
            double number = number(term.column, term.row, cells);
            boolean whole = !term.column.role().isStock() || number == Math.rint(number);
            if (Double.isNaN(number) || !whole || (number < 0 && !term.subtracts)) {
                SheetCell bad = term.column.cell(term.row);
                if (term.equals(terms.get(0))) {
                    return bad;
                }
                return SheetCell.text(
                        bad.text() + " (from " + SheetRow.letters(term.column.index()) + term.row.number() + ")");
            }
            sum += term.subtracts ? -Math.abs(number) : number;
        }
        double unit =
                terms.get(0).column.rule().scale().map(scale -> scale.apply(1)).orElse(1.0);
        return SheetCell.of(Numbers.rounded(sum / unit, 14));
    }

    /** 0 for a blank cell, and NaN for a bad one. */
    static double number(ListColumn column, SheetRow row, CellReader cells) {
        return cells.read(column, row).map(CellReader.Amount::number).orElse(0.0);
    }
}
