package imes.io.sheet;

/** A block of merged cells. Rows count from 1, as a sheet shows them, and columns from 0. */
public record Merge(int firstRow, int lastRow, int firstColumn, int lastColumn) {
    public boolean spansRows() {
        return lastRow > firstRow;
    }

    public boolean spansColumns() {
        return lastColumn > firstColumn;
    }
}
