package imes.io.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Streams one kind of record of an XML export as a sheet: a row for each record, and a column for each of its fields. The
 * fields of a record that holds it, as a part holds its stock at each site, are cells merged down over those rows.
 */
final class XmlRecords implements SheetSource {
    private final XmlParts document;
    private final String name;
    private final List<XmlElement> path;
    private final Map<XmlElement, Integer> columns = new LinkedHashMap<>();

    private XmlRecords(XmlParts document, XmlElement record, String name) {
        this.document = document;
        this.name = name;
        path = record.path();
        for (XmlElement element : path) {
            // The root's own fields describe the export, and are a sheet by themselves.
            if (!element.equals(path.get(0)) || path.size() == 1) {
                addColumns(element, path.size() > 1 || !element.holdsRepeats());
            }
        }
    }

    static List<SheetSource> sheets(XmlParts document) throws IOException {
        List<XmlElement> records = new ArrayList<>();
        document.read("", xml -> {
            if (XmlArchive.next(xml, "")) {
                addRecords(XmlElement.survey(xml), records);
            }
        });
        Workbook.checkTables(records.size());
        Set<String> names = new HashSet<>();
        List<SheetSource> sheets = new ArrayList<>();
        for (XmlElement record : records) {
            boolean unique = records.stream()
                            .filter(other -> other.name().equals(record.name()))
                            .count()
                    == 1;
            sheets.add(new XmlRecords(
                    document, record, Workbook.unique(unique ? record.name() : record.qualifiedName(), names)));
        }
        return sheets;
    }

    private static void addRecords(XmlElement root, List<XmlElement> records) {
        boolean hasFields = root.children().stream().anyMatch(child -> child.hasText() && !child.repeats());
        if (hasFields && !root.holdsRepeats()) {
            records.add(root);
            return;
        }
        for (XmlElement child : root.children()) {
            if (child.repeats() || child.holdsRepeats()) {
                addInnermost(child, records);
            } else if (!child.hasText()) {
                records.add(unwrapped(child));
            }
        }
        if (hasFields) {
            records.add(root);
        }
    }

    /** A list of one record shows no repeats. */
    private static XmlElement unwrapped(XmlElement element) {
        List<XmlElement> children = element.children();
        return children.size() == 1 && !children.get(0).hasText() ? unwrapped(children.get(0)) : element;
    }

    private static void addInnermost(XmlElement element, List<XmlElement> records) {
        if (!element.holdsRepeats()) {
            records.add(element);
            return;
        }
        for (XmlElement child : element.children()) {
            if (child.repeats() || child.holdsRepeats()) {
                addInnermost(child, records);
            }
        }
    }

    private void addColumns(XmlElement element, boolean withGroups) {
        if (element.hasText()) {
            columns.putIfAbsent(element, columns.size());
        }
        for (XmlElement child : element.children()) {
            if (!child.repeats() && !child.holdsRepeats() && !path.contains(child) && (withGroups || child.hasText())) {
                addColumns(child, withGroups);
            }
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public void scan(Visitor visitor) throws IOException {
        Map<String, Long> uses =
                columns.keySet().stream().collect(Collectors.groupingBy(XmlElement::header, Collectors.counting()));
        visitor.row(
                1,
                columns.keySet().stream()
                        .map(column -> SheetCell.text(
                                uses.getOrDefault(column.header(), 0L) > 1 ? column.qualifiedName() : column.header()))
                        .toList(),
                false);
        document.read("", xml -> {
            XmlArchive.next(xml, "");
            new Scan(xml, visitor).record(0);
        });
    }

    /** One pass over the document. Rows wait only while an element around them may still give them a field. */
    private final class Scan {
        private final XMLStreamReader xml;
        private final Visitor visitor;
        private final List<List<SheetCell>> waiting = new ArrayList<>();
        private final int outermost;
        private int written = 1;

        Scan(XMLStreamReader xml, Visitor visitor) {
            this.xml = xml;
            this.visitor = visitor;
            outermost = columns.keySet().stream()
                    .mapToInt(column ->
                            (int) column.path().stream().filter(path::contains).count() - 1)
                    .min()
                    .orElse(path.size() - 1);
        }

        void record(int depth) throws XMLStreamException {
            int first = waiting.size();
            List<SheetCell> fields = new ArrayList<>();
            read(path.get(depth), depth, fields);
            if (waiting.size() == first && (depth == path.size() - 1 || !fields.isEmpty())) {
                waiting.add(new ArrayList<>());
            }
            if (waiting.size() > Sheet.MOST_ROWS) {
                throw Sheet.tooLong();
            }
            for (int column = 0; column < fields.size(); column++) {
                SheetSource.put(waiting.get(first), column, fields.get(column));
                if (waiting.size() > first + 1 && !fields.get(column).isBlank()) {
                    visitor.merge(new Merge(written + first + 1, written + waiting.size(), column, column));
                }
            }
            if (depth <= outermost) {
                waiting.forEach(row -> visitor.row(++written, row, false));
                waiting.clear();
            }
        }

        private void read(XmlElement element, int depth, List<SheetCell> fields) throws XMLStreamException {
            element.read(xml, new XmlElement.Content() {
                @Override
                public void text(XmlElement field, String text) {
                    Integer column = columns.get(field);
                    if (column != null) {
                        SheetSource.put(fields, column, SheetCell.text(text));
                    }
                }

                @Override
                public void child(XmlElement child) throws XMLStreamException {
                    if (depth + 1 < path.size() && child.equals(path.get(depth + 1))) {
                        record(depth + 1);
                    } else if (child.repeats() || child.holdsRepeats()) {
                        XmlArchive.skip(xml);
                    } else {
                        read(child, depth, fields);
                    }
                }
            });
        }
    }
}
