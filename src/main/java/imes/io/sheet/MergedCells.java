package imes.io.sheet;

import imes.model.Limits;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Gives each cell of a merged block the block's value, as a reader of the sheet does. Text that is merged across columns
 * is a title or a note, and stays in its first column. Rows must come in order.
 */
final class MergedCells {
    private final Deque<Merge> coming;
    private final Map<Merge, SheetCell> open = new LinkedHashMap<>();

    MergedCells(List<Merge> merges) {
        coming = merges.stream()
                .filter(merge -> merge.firstColumn() < Limits.COLUMNS)
                .sorted(Comparator.comparingInt(Merge::firstRow))
                .collect(Collectors.toCollection(ArrayDeque::new));
    }

    SheetRow fill(SheetRow row) {
        open.keySet().removeIf(merge -> merge.lastRow() < row.number());
        while (!coming.isEmpty() && coming.element().firstRow() <= row.number()) {
            Merge merge = coming.remove();
            if (merge.firstRow() == row.number()
                    && !row.cell(merge.firstColumn()).isBlank()) {
                open.put(merge, row.cell(merge.firstColumn()).within(merge));
            }
        }
        if (open.isEmpty()) {
            return row;
        }
        List<SheetCell> cells = new ArrayList<>(row.cells());
        open.forEach((merge, value) -> {
            for (int column = merge.firstColumn();
                    column <= Math.min(merge.lastColumn(), Limits.COLUMNS - 1);
                    column++) {
                if (column == merge.firstColumn() || value.isNumeric()) {
                    SheetSource.put(cells, column, value);
                } else if (column < cells.size()) {
                    cells.set(column, SheetCell.EMPTY);
                }
            }
        });
        return new SheetRow(row.number(), cells, row.hidden());
    }
}
