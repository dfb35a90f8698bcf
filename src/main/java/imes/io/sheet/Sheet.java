package imes.io.sheet;

import imes.model.Limits;
import imes.text.InputException;
import imes.text.Words;
import imes.work.Cancellation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * One sheet or text file, as a person reads it, whatever its format. A first pass keeps only its top rows, so that a
 * reader can choose the sheet and its columns before any memory goes to them.
 */
public final class Sheet {
    private static final int TOP_ROWS = 100;

    /** Rows to allow for a subtotal or a note beside each row of a list. */
    static final int MOST_ROWS = 2 * Limits.ROWS;

    private final SheetSource source;
    private final List<Merge> merges = new ArrayList<>();
    private final List<SheetRow> top = new ArrayList<>();
    private final BitSet filled = new BitSet();
    private Optional<InputException> obstacle = Optional.empty();
    private int rows;

    Sheet(SheetSource source) throws IOException {
        this.source = source;
        List<SheetRow> first = new ArrayList<>();
        try {
            source.scan(new SheetSource.Visitor() {
                @Override
                public void row(int number, List<SheetCell> cells, boolean hidden) {
                    survey(new SheetRow(number, cells, hidden), first);
                }

                @Override
                public void merge(Merge merge) {
                    merges.add(merge);
                }
            });
        } catch (InputException e) {
            // A limit counts only if the sheet is used.
            obstacle = Optional.of(e);
        }
        MergedCells merged = new MergedCells(merges);
        first.forEach(row -> top.add(merged.fill(row)));
    }

    private void survey(SheetRow row, List<SheetRow> first) {
        Cancellation.check();
        if (row.filledWidth() == 0) {
            return;
        }
        if (++rows <= TOP_ROWS) {
            first.add(new SheetRow(
                    row.number(), row.cells().subList(0, Math.min(row.width(), Limits.COLUMNS)), row.hidden()));
        }
        if (row.filledWidth() > Limits.COLUMNS) {
            throw new InputException(
                    "row " + row.number(),
                    "it has more than " + Limits.COLUMNS
                            + " columns, which is the limit. Remove those that are not needed.");
        }
        if (rows > MOST_ROWS || row.number() < 1 || row.number() > Limits.FILE_BYTES) {
            throw tooLong();
        }
        for (int column = 0; column < row.filledWidth(); column++) {
            if (row.cell(column).raw().length() > Limits.TEXT_LENGTH) {
                throw new InputException(
                        "cell " + SheetRow.letters(column) + row.number(),
                        "it is longer than " + Limits.TEXT_LENGTH + " characters, which is the limit. Shorten it.");
            }
            if (rows > TOP_ROWS && !filled.get(column) && !row.cell(column).isBlank()) {
                filled.set(column);
            }
        }
    }

    public static InputException tooLong() {
        return new InputException("", "it has more than " + Limits.ROWS + " rows, which is the limit. Split it.");
    }

    /** Empty for a text file. */
    public String name() {
        return source.name();
    }

    public boolean isHidden() {
        return source instanceof SheetSource.Hidden;
    }

    public Optional<Character> separator() {
        return source.separator();
    }

    /** Its first rows that are not empty, with all their cells. */
    public List<SheetRow> top() {
        return Collections.unmodifiableList(top);
    }

    /** How many rows are not empty. */
    public int size() {
        return rows;
    }

    /** Whether a column has anything from one of the top rows on. */
    public boolean isFilled(int column, int firstRow) {
        return filled.get(column)
                || top.stream()
                        .anyMatch(row ->
                                row.number() >= firstRow && !row.cell(column).isBlank());
    }

    public boolean isReadable() {
        return obstacle.isEmpty();
    }

    /** Throws if the sheet is past a limit, or could not be split into cells. */
    public void checkReadable() {
        if (obstacle.isPresent()) {
            throw name().isEmpty() ? obstacle.get() : obstacle.get().within("sheet " + Words.quote(name()));
        }
    }

    /** Hears each row that is not empty, from {@code firstRow} on. */
    public void read(int firstRow, Consumer<SheetRow> reader) throws IOException {
        checkReadable();
        MergedCells merged = new MergedCells(merges);
        source.scan((number, cells, hidden) -> {
            Cancellation.check();
            SheetRow row = new SheetRow(number, cells, hidden);
            if (row.filledWidth() > 0) {
                SheetRow whole = merged.fill(row);
                if (number >= firstRow) {
                    reader.accept(whole);
                }
            }
        });
    }

    /** Cuts rows down to some columns, so that many can be kept. */
    public static UnaryOperator<SheetRow> keeping(Set<Integer> columns) {
        int[] kept = columns.stream().mapToInt(Integer::intValue).sorted().toArray();
        int[] slots = IntStream.range(0, Limits.COLUMNS)
                .map(column -> Math.max(-1, Arrays.binarySearch(kept, column)))
                .toArray();
        SharedCells shared = new SharedCells();
        return row -> row.keeping(kept, slots, shared::share);
    }
}
