package imes.io.sheet;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** One sheet of a file in some format, which can be read from its start any number of times. */
interface SheetSource {
    String name();

    void scan(Visitor visitor) throws IOException;

    /** What divides a text file's cells. */
    default Optional<Character> separator() {
        return Optional.empty();
    }

    default SheetSource hiddenIf(boolean hidden) {
        return hidden ? new Hidden(this) : this;
    }

    /** A sheet that its workbook hides. */
    record Hidden(SheetSource sheet) implements SheetSource {
        @Override
        public String name() {
            return sheet.name();
        }

        @Override
        public void scan(Visitor visitor) throws IOException {
            sheet.scan(visitor);
        }
    }

    /** Hears the rows in order. Merges may come at any point. */
    interface Visitor {
        /** The list is the source's own, and changes after the call. */
        void row(int number, List<SheetCell> cells, boolean hidden);

        default void merge(Merge merge) {}
    }

    /** Puts a cell at its column, unless it is blank. */
    static void put(List<SheetCell> cells, int column, SheetCell cell) {
        if (!cell.isBlank()) {
            cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), SheetCell.EMPTY));
            cells.set(column, cell);
        }
    }
}
