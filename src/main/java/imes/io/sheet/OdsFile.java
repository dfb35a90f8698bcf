package imes.io.sheet;

import static imes.io.sheet.XmlArchive.attribute;
import static imes.io.sheet.XmlArchive.count;
import static imes.io.sheet.XmlArchive.next;

import imes.model.Limits;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Streams one sheet of an OpenDocument spreadsheet. */
record OdsFile(XmlParts archive, String name) implements SheetSource {
    private static final String CONTENT = "content.xml";
    private static final String MANIFEST = "META-INF/manifest.xml";

    static void checkNoPassword(XmlArchive archive) throws IOException {
        if (archive.has(MANIFEST)) {
            archive.read(MANIFEST, xml -> {
                while (next(xml, "")) {
                    if (xml.getLocalName().equals("encryption-data")) {
                        throw Workbook.hasPassword();
                    }
                }
            });
        }
    }

    static List<SheetSource> sheets(XmlParts archive) throws IOException {
        List<SheetSource> sheets = new ArrayList<>();
        archive.read(CONTENT, xml -> {
            Set<String> hiddenStyles = new HashSet<>();
            String style = "";
            while (next(xml, "")) {
                if (xml.getLocalName().equals("style")) {
                    style = attribute(xml, "name");
                } else if (xml.getLocalName().equals("table-properties")
                        && attribute(xml, "display").equals("false")) {
                    hiddenStyles.add(style);
                } else if (xml.getLocalName().equals("table")) {
                    sheets.add(new OdsFile(archive, attribute(xml, "name"))
                            .hiddenIf(hiddenStyles.contains(attribute(xml, "style-name"))));
                    XmlArchive.skip(xml);
                }
            }
        });
        return sheets;
    }

    @Override
    public void scan(Visitor visitor) throws IOException {
        archive.read(CONTENT, xml -> {
            while (next(xml, "")) {
                if (xml.getLocalName().equals("table") && attribute(xml, "name").equals(name)) {
                    rows(xml, visitor);
                    return;
                }
            }
        });
    }

    private static void rows(XMLStreamReader xml, Visitor visitor) throws XMLStreamException {
        int number = 1;
        while (next(xml, "table")) {
            if (xml.getLocalName().equals("table-row")) {
                int repeats = count(xml, "number-rows-repeated", 1);
                boolean hidden = List.of("collapse", "filter").contains(attribute(xml, "visibility"));
                List<SheetCell> cells = cells(xml, number, visitor);
                for (int i = 0; i < repeats && !cells.isEmpty(); i++) {
                    visitor.row(number + i, cells, hidden);
                }
                number += repeats;
            }
        }
    }

    private static List<SheetCell> cells(XMLStreamReader xml, int row, Visitor visitor) throws XMLStreamException {
        List<SheetCell> cells = new ArrayList<>();
        int column = 0;
        while (next(xml, "table-row")) {
            int repeats = count(xml, "number-columns-repeated", 1);
            Merge block = new Merge(
                    row,
                    row + count(xml, "number-rows-spanned", 1) - 1,
                    column,
                    column + count(xml, "number-columns-spanned", 1) - 1);
            if (block.spansRows() || block.spansColumns()) {
                visitor.merge(block);
            }
            SheetCell cell = cell(xml);
            // One cell past the limit is enough to have the sheet refused.
            for (int i = 0; i < Math.min(repeats, Limits.COLUMNS + 1) && !cell.isBlank(); i++) {
                SheetSource.put(cells, Math.min(column + i, Limits.COLUMNS), cell);
            }
            column += repeats;
        }
        return cells;
    }

    /** The file holds each cell's text as it is shown, so no format needs applying. */
    private static SheetCell cell(XMLStreamReader xml) throws XMLStreamException {
        String type = attribute(xml, "value-type");
        String value = attribute(xml, type.equals("time") || type.equals("date") ? type + "-value" : "value");
        String formula = attribute(xml, "formula");
        Optional<String> text = text(xml);
        String shown = text.orElse("");
        return switch (type) {
            case "float", "currency" ->
                value.isEmpty() || SheetCell.text(shown).kind() == SheetCell.Kind.ERROR
                        ? SheetCell.text(shown)
                        : SheetCell.number(
                                Double.parseDouble(value), CellFormat.showing(shown, Double.parseDouble(value)));
            case "percentage" -> SheetCell.number(Double.parseDouble(value), CellFormat.PERCENT);
            case "time" ->
                SheetCell.number(
                        (double) Duration.parse(value).toMillis()
                                / Duration.ofDays(1).toMillis(),
                        CellFormat.DURATION);
            case "date" -> SheetCell.date(value);
            default ->
                type.isEmpty() && text.isEmpty() && !formula.isEmpty() && !formula.contains("\"\"")
                        ? SheetCell.uncalculated(formula)
                        : SheetCell.text(shown);
        };
    }

    /** Empty if the cell has no paragraph. A formula that gave "" has one with no text. */
    private static Optional<String> text(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        int paragraphs = 0;
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT
                    && depth == 1
                    && !xml.getLocalName().equals("p")) {
                XmlArchive.skip(xml);
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                depth++;
                text.append(
                        switch (xml.getLocalName()) {
                            case "p" -> paragraphs++ > 0 ? "\n" : "";
                            case "s" -> " ".repeat(Math.min(Limits.COLUMNS, count(xml, "c", 1)));
                            case "tab" -> "\t";
                            case "line-break" -> "\n";
                            default -> "";
                        });
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (xml.isCharacters() && depth > 1) {
                text.append(xml.getText());
            }
        }
        return paragraphs == 0 ? Optional.empty() : Optional.of(text.toString());
    }
}
