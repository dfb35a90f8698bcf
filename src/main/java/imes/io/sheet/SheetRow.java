package imes.io.sheet;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One row that is not empty, with its number as a spreadsheet shows it. It may hold only some of its cells. */
public final class SheetRow {
    private final int number;
    private final boolean hidden;
    private final int width;
    private final int filledWidth;
    private final SheetCell[] cells;

    /** For each column, its place in {@link #cells}, or -1. All rows of a sheet share it; null where all cells are held. */
    private final int @Nullable [] slots;

    public SheetRow(int number, List<SheetCell> cells, boolean hidden) {
        this(number, hidden, cells.size(), filledWidth(cells), cells.toArray(SheetCell[]::new), null);
    }

    private SheetRow(
            int number, boolean hidden, int width, int filledWidth, SheetCell[] cells, int @Nullable [] slots) {
        this.number = number;
        this.hidden = hidden;
        this.width = width;
        this.filledWidth = filledWidth;
        this.cells = cells;
        this.slots = slots;
    }

    private static int filledWidth(List<SheetCell> cells) {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isBlank()) {
            width--;
        }
        return width;
    }

    SheetRow keeping(int[] columns, int[] sharedSlots, UnaryOperator<SheetCell> share) {
        SheetCell[] kept = new SheetCell[columns.length];
        Arrays.setAll(kept, i -> share.apply(cell(columns[i])));
        return new SheetRow(number, hidden, width, filledWidth, kept, sharedSlots);
    }

    /** With another cell in a column that it holds. */
    public SheetRow with(int column, SheetCell cell) {
        SheetCell[] changed = Arrays.copyOf(cells, slots == null ? Math.max(cells.length, column + 1) : cells.length);
        Arrays.setAll(changed, i -> i < cells.length ? cells[i] : SheetCell.EMPTY);
        changed[slots == null ? column : slots[column]] = cell;
        return new SheetRow(number, hidden, width, filledWidth, changed, slots);
    }

    public int number() {
        return number;
    }

    /** Whether the sheet hides it, by hand or by a filter. */
    public boolean hidden() {
        return hidden;
    }

    /** How many cells the file gives it. */
    public int width() {
        return width;
    }

    /** Up to its last cell that is not blank. */
    public int filledWidth() {
        return filledWidth;
    }

    public SheetCell cell(int column) {
        int slot = slots == null ? column : column >= 0 && column < slots.length ? slots[column] : -1;
        return slot >= 0 && slot < cells.length ? cells[slot] : SheetCell.EMPTY;
    }

    public List<SheetCell> cells() {
        return IntStream.range(0, width).mapToObj(this::cell).toList();
    }

    /** A, B, … Z, AA. */
    public static String letters(int column) {
        return (column >= 26 ? letters(column / 26 - 1) : "") + (char) ('A' + column % 26);
    }
}
