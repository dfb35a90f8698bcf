package imes.ui.grid;

import java.util.function.IntBinaryOperator;

/** A rectangle of cells, from where it was started to the cursor. */
public record Selection(int anchorRow, int anchorColumn, int row, int column) {

    public static Selection at(int row, int column) {
        return new Selection(row, column, row, column);
    }

    int top() {
        return Math.min(anchorRow, row);
    }

    int bottom() {
        return Math.max(anchorRow, row);
    }

    int left() {
        return Math.min(anchorColumn, column);
    }

    int right() {
        return Math.max(anchorColumn, column);
    }

    boolean contains(int cellRow, int cellColumn) {
        return cellRow >= top() && cellRow <= bottom() && cellColumn >= left() && cellColumn <= right();
    }

    Selection within(int rows, int columns) {
        IntBinaryOperator limit = (index, count) -> Math.max(0, Math.min(index, count - 1));
        return new Selection(
                limit.applyAsInt(anchorRow, rows),
                limit.applyAsInt(anchorColumn, columns),
                limit.applyAsInt(row, rows),
                limit.applyAsInt(column, columns));
    }
}
