package imes.report;

import imes.presentation.Table;
import imes.presentation.Value;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Draws a table over as many pages as it takes, with its header on each. Text wraps; numbers never do. */
final class PdfTable {
    private static final float GAP = 10;
    private static final float PADDING = 2;
    private static final float LINE = PdfPages.Type.CELL.size * PdfPages.LEADING;
    private static final float NARROWEST_TEXT = 40;

    /** A taller cell is continued in a row of its own, so that a page can always hold a row. */
    private static final int MOST_LINES = 20;

    static final int MOST_ROWS_ON_A_PAGE = 34;
    private static final int KEPT_WITH_TOTAL = 2;
    private static final int MOST_ROWS_UNSPLIT = 4;

    private final Table table;
    private final List<Value> totals;
    private final PdfPages pages;
    private final float[] widths;

    /** {@code totals} is empty, or a last row. */
    PdfTable(Table table, List<Value> totals, PdfPages pages) throws IOException {
        this.table = table;
        this.totals = totals;
        this.pages = pages;
        widths = new float[table.columns().size()];
        for (int c = 0; c < widths.length; c++) {
            Table.Column column = table.columns().get(c);
            widths[c] = Math.max(
                    Math.min(pages.width(), pages.width(column.unit(), PdfPages.Type.HEADER)),
                    totals.isEmpty() ? 0 : pages.width(totals.get(c).show(), PdfPages.Type.HEADER));
            for (String word : column.label().split(" ", -1)) {
                widths[c] = Math.max(widths[c], pages.width(word, PdfPages.Type.HEADER));
            }
            for (int row = 0; row < table.rows(); row++) {
                widths[c] = Math.max(
                        widths[c],
                        Math.min(pages.width(), pages.width(column.at(row).show(), PdfPages.Type.CELL)));
            }
        }
        fitToPage();
    }

    /** How many of a table's first rows fit on so many pages. */
    static int rowsWithin(Table table, float room, PdfPages pages) throws IOException {
        PdfTable start = new PdfTable(table.first((int) (Math.max(0, room) * MOST_ROWS_ON_A_PAGE)), List.of(), pages);
        float left = room * PdfPages.HEIGHT;
        int rows = 0;
        while (rows < start.table.rows()) {
            // A row that does not fit leaves the rest of its page empty, so a tall one counts double.
            List<List<String>> cells = start.cells(rows);
            left -= height(cells) * (lines(cells) > 2 ? 2 : 1);
            if (left < 0) {
                break;
            }
            rows++;
        }
        return rows;
    }

    /** Narrows the widest column until all fit, text first; or shares out the room that is left. */
    private void fitToPage() {
        while (total() > pages.width()) {
            Comparator<Integer> wider = Comparator.<Integer, Boolean>comparing(
                            c -> !table.columns().get(c).numeric() && widths[c] > NARROWEST_TEXT)
                    .thenComparingDouble(c -> widths[c]);
            widths[IntStream.range(0, widths.length).boxed().max(wider).orElseThrow()] -= 1;
        }
        float spare = (pages.width() - total()) / widths.length;
        boolean prose = isProse();
        for (int c = 0; c < widths.length; c++) {
            widths[c] += prose ? (c == widths.length - 1 ? spare * widths.length : 0) : spare;
        }
    }

    private boolean isProse() {
        return table.columns().stream().noneMatch(Table.Column::numeric);
    }

    private float total() {
        return (float) IntStream.range(0, widths.length)
                .mapToDouble(c -> widths[c] + GAP)
                .sum();
    }

    void draw() throws IOException {
        // A short table is not split.
        pages.heading(
                table.title(),
                3 * LINE
                        + (table.rows() <= MOST_ROWS_UNSPLIT
                                ? Math.min(PdfPages.HEIGHT / 3, heightFrom(0))
                                : 4 * LINE));
        drawWithoutHeading();
    }

    void drawWithoutHeading() throws IOException {
        header();
        for (int row = 0; row < table.rows(); row++) {
            List<List<String>> cells = cells(row);
            for (int from = 0; from < lines(cells); from += MOST_LINES) {
                int skipped = from;
                List<List<String>> part = cells.stream()
                        .map(cell ->
                                cell.stream().skip(skipped).limit(MOST_LINES).toList())
                        .toList();
                // The total stays with the last rows, so that it never stands alone on a page.
                float kept = totals.isEmpty() || row < table.rows() - KEPT_WITH_TOTAL ? height(part) : heightFrom(row);
                if (pages.makeRoom(Math.min(kept, PdfPages.HEIGHT / 2 + height(part)))) {
                    pages.paragraph(table.title() + ", continued", PdfPages.Type.FOOTER);
                    header();
                }
                row(part, PdfPages.Type.CELL, row % 2 == 0 ? 0xffffff : 0xf6f8fa);
            }
        }
        if (!totals.isEmpty()) {
            pages.makeRoom(LINE + 2 * PADDING);
            row(
                    wrap(column -> totals.get(table.columns().indexOf(column)).show(), PdfPages.Type.HEADER),
                    PdfPages.Type.HEADER,
                    0xe3ebf4);
        }
        pages.advance(6);
    }

    /** Of the rows from this one on, with any total. */
    private float heightFrom(int first) throws IOException {
        float height = totals.isEmpty() ? 0 : LINE + 2 * PADDING;
        for (int row = first; row < table.rows(); row++) {
            height += height(cells(row));
        }
        return height;
    }

    private List<List<String>> cells(int row) throws IOException {
        return wrap(column -> column.at(row).show(), PdfPages.Type.CELL);
    }

    private void header() throws IOException {
        if (!isProse()) {
            row(
                    wrap(column -> (column.label() + "\n" + column.unit()).strip(), PdfPages.Type.HEADER),
                    PdfPages.Type.HEADER,
                    0xe3ebf4);
        }
    }

    private List<List<String>> wrap(Function<Table.Column, String> text, PdfPages.Type type) throws IOException {
        List<List<String>> cells = new ArrayList<>();
        for (int c = 0; c < widths.length; c++) {
            cells.add(pages.wrap(text.apply(table.columns().get(c)), type, widths[c]));
        }
        return cells;
    }

    private void row(List<List<String>> cells, PdfPages.Type type, int color) throws IOException {
        pages.band(total(), height(cells), color);
        float x = pages.left() + GAP / 2;
        for (int c = 0; c < widths.length; c++) {
            for (int line = 0; line < cells.get(c).size(); line++) {
                String text = cells.get(c).get(line);
                pages.text(
                        text,
                        c == 0 && table.has("subject") ? PdfPages.Type.HEADER : type,
                        table.columns().get(c).numeric() ? x + widths[c] - pages.width(text, type) : x,
                        PADDING + line * LINE);
            }
            x += widths[c] + GAP;
        }
        pages.advance(height(cells));
    }

    private static int lines(List<List<String>> cells) {
        return cells.stream().mapToInt(List::size).max().orElse(1);
    }

    private static float height(List<List<String>> cells) {
        return lines(cells) * LINE + 2 * PADDING;
    }
}
