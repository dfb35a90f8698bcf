package imes.io.sheet;

import static imes.io.sheet.XmlArchive.attribute;
import static imes.io.sheet.XmlArchive.count;
import static imes.io.sheet.XmlArchive.next;

import imes.model.Limits;
import imes.text.NumberText;
import imes.work.Cancellation;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Streams one sheet of an XML workbook of Excel 2003. */
record SpreadsheetMl(XmlParts document, String name, Map<String, CellFormat> formats) implements SheetSource {
    /** The formats that such a file gives by name. */
    private static final Map<String, String> NAMED = Map.of(
            "Percent", "0.00%",
            "Fixed", "0.00",
            "General Date", "yyyy-mm-dd",
            "Short Date", "yyyy-mm-dd",
            "Medium Date", "yyyy-mm-dd",
            "Long Date", "yyyy-mm-dd",
            "Short Time", "h:mm",
            "Medium Time", "h:mm AM/PM",
            "Long Time", "h:mm:ss");

    private static final Set<String> PLAIN = Set.of(
            "",
            "General Number",
            "Standard",
            "Currency",
            "Euro Currency",
            "Scientific",
            "Yes/No",
            "True/False",
            "On/Off");

    /** A duration is written as the moment that long after this one. */
    private static final LocalDateTime ZERO = LocalDateTime.of(1899, 12, 31, 0, 0);

    /** Excel counts a 29 February 1900, which there never was. */
    private static final LocalDateTime AFTER_LEAP_DAY = LocalDateTime.of(1900, 3, 1, 0, 0);

    static List<SheetSource> sheets(XmlParts document) throws IOException {
        List<SheetSource> sheets = new ArrayList<>();
        Map<String, CellFormat> formats = new HashMap<>();
        document.read("", xml -> {
            String style = "";
            while (next(xml, "")) {
                switch (xml.getLocalName()) {
                    case "Style" -> {
                        style = attribute(xml, "ID");
                        formats.put(style, formats.getOrDefault(attribute(xml, "Parent"), CellFormat.GENERAL));
                    }
                    case "NumberFormat" -> formats.put(style, format(attribute(xml, "Format")));
                    case "Worksheet" -> {
                        String name = attribute(xml, "Name");
                        sheets.add(new SpreadsheetMl(document, name, formats).hiddenIf(!isVisible(xml)));
                    }
                    default -> {}
                }
            }
        });
        return sheets;
    }

    private static CellFormat format(String code) {
        return PLAIN.contains(code) ? CellFormat.GENERAL : CellFormat.of(NAMED.getOrDefault(code, code));
    }

    private static boolean isVisible(XMLStreamReader xml) throws XMLStreamException {
        boolean visible = true;
        while (next(xml, "Worksheet")) {
            Cancellation.check();
            if (xml.getLocalName().equals("Visible")) {
                visible = !xml.getElementText().contains("Hidden");
            }
        }
        return visible;
    }

    @Override
    public void scan(Visitor visitor) throws IOException {
        document.read("", xml -> {
            while (next(xml, "")) {
                if (xml.getLocalName().equals("Worksheet")
                        && attribute(xml, "Name").equals(name)) {
                    rows(xml, visitor);
                    return;
                }
            }
        });
    }

    private void rows(XMLStreamReader xml, Visitor visitor) throws XMLStreamException {
        Map<Integer, String> columnStyles = new HashMap<>();
        int column = 0;
        int number = 0;
        while (next(xml, "Worksheet")) {
            if (xml.getLocalName().equals("Column")) {
                int first = count(xml, "Index", column + 1);
                column = first + count(xml, "Span", 0);
                for (int i = first; i <= Math.min(column, Limits.COLUMNS); i++) {
                    columnStyles.put(i - 1, attribute(xml, "StyleID"));
                }
            } else if (xml.getLocalName().equals("Row")) {
                number = count(xml, "Index", number + 1);
                int more = count(xml, "Span", 0);
                boolean hidden = attribute(xml, "Hidden").equals("1");
                visitor.row(number, cells(xml, number, columnStyles, visitor), hidden);
                number += more;
            } else if (!xml.getLocalName().equals("Table")) {
                XmlArchive.skip(xml);
            }
        }
    }

    private List<SheetCell> cells(XMLStreamReader xml, int row, Map<Integer, String> columnStyles, Visitor visitor)
            throws XMLStreamException {
        String rowStyle = attribute(xml, "StyleID");
        List<SheetCell> cells = new ArrayList<>();
        int next = 0;
        while (next(xml, "Row")) {
            int column = count(xml, "Index", next + 1) - 1;
            Merge block =
                    new Merge(row, row + count(xml, "MergeDown", 0), column, column + count(xml, "MergeAcross", 0));
            if (block.spansRows() || block.spansColumns()) {
                visitor.merge(block);
            }
            String style = attribute(xml, "StyleID");
            if (style.isEmpty()) {
                style = rowStyle.isEmpty() ? columnStyles.getOrDefault(column, "") : rowStyle;
            }
            // One cell past the limit is enough to have the sheet refused.
            SheetSource.put(
                    cells,
                    Math.min(column, Limits.COLUMNS),
                    cell(xml, formats.getOrDefault(style, CellFormat.GENERAL)));
            next = block.lastColumn() + 1;
        }
        return cells;
    }

    private static SheetCell cell(XMLStreamReader xml, CellFormat format) throws XMLStreamException {
        String formula = attribute(xml, "Formula");
        SheetCell cell = formula.isEmpty() ? SheetCell.EMPTY : SheetCell.uncalculated(formula.replaceFirst("^=", ""));
        while (next(xml, "Cell")) {
            if (!xml.getLocalName().equals("Data")) {
                XmlArchive.skip(xml);
                continue;
            }
            String type = attribute(xml, "Type");
            String text = text(xml);
            if (!text.isBlank() || type.equals("String")) {
                cell = value(type, text, format);
            }
        }
        return cell;
    }

    private static SheetCell value(String type, String text, CellFormat format) {
        return switch (type) {
            case "Number" -> {
                OptionalDouble number = NumberText.parse(text, '.');
                yield number.isPresent() ? SheetCell.number(number.getAsDouble(), format) : SheetCell.text(text);
            }
            case "DateTime" -> moment(text.strip(), format);
            case "Boolean" -> SheetCell.text(String.valueOf(!text.strip().equals("0")));
            case "Error" -> SheetCell.error(text);
            default -> SheetCell.text(text);
        };
    }

    private static SheetCell moment(String text, CellFormat format) {
        if (!text.matches("(?:1899|19[0-4]\\d)-\\d\\d-\\d\\dT[\\d:.]+") || text.startsWith("1900-02-29")) {
            return SheetCell.date(text);
        }
        LocalDateTime moment = LocalDateTime.parse(text);
        double days = (double) Duration.between(ZERO, moment).toMillis()
                        / Duration.ofDays(1).toMillis()
                + (moment.isBefore(AFTER_LEAP_DAY) ? 0 : 1);
        return format.kind(days) == SheetCell.Kind.DURATION ? SheetCell.number(days, format) : SheetCell.date(text);
    }

    /** With the text of any runs in another font. */
    private static String text(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int depth = 1; depth > 0; ) {
            switch (xml.next()) {
                case XMLStreamConstants.START_ELEMENT -> depth++;
                case XMLStreamConstants.END_ELEMENT -> depth--;
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> text.append(xml.getText());
                default -> {}
            }
        }
        return text.toString();
    }
}
