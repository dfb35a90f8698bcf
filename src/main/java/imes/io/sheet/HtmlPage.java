package imes.io.sheet;

import static java.util.Objects.requireNonNull;

import imes.io.file.TextFile;
import imes.model.Limits;
import imes.text.Words;
import imes.work.Cancellation;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;
import org.jspecify.annotations.Nullable;

/**
 * Streams the tables of a web page as sheets, through jsoup's parser, which runs no script and follows no link. A report
 * that starts a new table on each page, or keeps its header in a table of its own, is one sheet.
 */
final class HtmlPage {
    private static final Pattern HEADING = Pattern.compile("h[1-6]|caption");
    private static final int LONGEST_NAME = 60;

    private final List<Part> parts = new ArrayList<>();
    private final IdentityHashMap<Element, Open> open = new IdentityHashMap<>();
    private final int wanted;
    private final SheetSource.Visitor visitor;
    private String heading = "";
    private @Nullable Part last;

    /** A page's text, which can be read any number of times. */
    interface Text {
        void read(TextFile.TextReading<?> reading) throws IOException;
    }

    /** The tables that make one sheet. */
    private static final class Part {
        private final int index;
        private final String heading;
        private final List<String> firstRow;
        private int rows;

        Part(int index, String heading, List<String> firstRow) {
            this.index = index;
            this.heading = heading;
            this.firstRow = firstRow;
        }
    }

    /** A table whose end has not come. Its rows wait until one has two cells, since it may be only a frame for text. */
    private static final class Open {
        private final HtmlTable table = new HtmlTable();
        private final List<HtmlTable.Row> waiting = new ArrayList<>();
        private @Nullable Part part;
    }

    private record Source(Text text, int index, String name) implements SheetSource {
        @Override
        public void scan(Visitor visitor) throws IOException {
            text.read(new HtmlPage(index, visitor)::parse);
        }
    }

    private HtmlPage(int wanted, SheetSource.Visitor visitor) {
        this.wanted = wanted;
        this.visitor = visitor;
    }

    /** A sheet is called by its caption or the heading above it. {@code names} are those in use, and gain these. */
    static List<SheetSource> sheets(Text text, Set<String> names) throws IOException {
        HtmlPage page = new HtmlPage(-1, (number, cells, hidden) -> {});
        text.read(page::parse);
        List<SheetSource> sheets = new ArrayList<>();
        for (Part part : page.parts) {
            String name = part.heading.isEmpty() ? "Table " + (names.size() + 1) : part.heading;
            sheets.add(new Source(text, part.index, Workbook.unique(name, names)));
        }
        return sheets;
    }

    private HtmlPage parse(Reader text) throws IOException {
        try (StreamParser parser = new StreamParser(Parser.htmlParser()).parse(text, "")) {
            parser.iterator().forEachRemaining(this::ended);
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        }
        return this;
    }

    /** Each element is dropped once it has been used, so that the page is never held whole. */
    private void ended(Element element) {
        Cancellation.check();
        Element table = tableAround(element);
        if (element.nameIs("tr") && table != null) {
            Open state = open.computeIfAbsent(table, key -> new Open());
            add(state, state.table.row(element));
            drop(element);
        } else if (element.nameIs("table")) {
            close(element, table != null);
        } else if (element.nameIs("caption")
                || (table == null && HEADING.matcher(element.normalName()).matches())) {
            heading = Words.shortened(Words.name(Words.wellFormed(element.text())), LONGEST_NAME);
            drop(element);
        } else if (table == null && element.isBlock() && element.parent() != null && !element.nameIs("head")) {
            element.empty();
        }
    }

    /** With the white space before it. */
    private static void drop(Element element) {
        if (element.previousSibling() instanceof TextNode space && space.isBlank()) {
            space.remove();
        }
        element.remove();
    }

    private static @Nullable Element tableAround(Element element) {
        Element outer = element.parent();
        while (outer != null && !outer.nameIs("table")) {
            outer = outer.parent();
        }
        return outer;
    }

    private void add(Open state, HtmlTable.Row row) {
        if (state.part != null) {
            write(state.part, row);
            return;
        }
        state.waiting.add(row);
        if (row.filled() > 1 || state.waiting.size() > Limits.COLUMNS) {
            Part part = partFor(row.texts());
            state.part = part;
            state.waiting.forEach(each -> write(part, each));
            state.waiting.clear();
        }
    }

    private void close(Element table, boolean nested) {
        Open state = open.remove(table);
        List<HtmlTable.Row> rows = state == null ? List.of() : state.waiting;
        List<String> texts = rows.stream()
                .flatMap(row -> row.texts().stream())
                .filter(text -> !text.isBlank())
                .toList();
        if (nested && table.parent() != null) {
            table.replaceWith(new TextNode(" " + String.join(" ", texts) + " "));
            return;
        }
        if (texts.size() > 1) {
            Part part = partFor(texts.subList(0, 1));
            rows.forEach(row -> write(part, row));
        }
        drop(table);
    }

    private Part partFor(List<String> firstRow) {
        Part before = last;
        if (before != null
                && before.heading.equals(heading)
                && (before.firstRow.equals(firstRow)
                        || (before.rows == 1 && before.firstRow.size() == firstRow.size()))) {
            return before;
        }
        Part part = new Part(parts.size(), heading, firstRow);
        parts.add(part);
        Workbook.checkTables(parts.size());
        last = part;
        return part;
    }

    private void write(Part part, HtmlTable.Row row) {
        int number = ++part.rows;
        if (part.index == wanted) {
            for (Merge merge : row.merges()) {
                visitor.merge(new Merge(number, number + merge.lastRow(), merge.firstColumn(), merge.lastColumn()));
            }
            visitor.row(number, row.cells(), row.hidden());
        }
    }
}
