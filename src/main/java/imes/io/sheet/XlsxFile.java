package imes.io.sheet;

import static imes.io.sheet.XmlArchive.attribute;
import static imes.io.sheet.XmlArchive.count;
import static imes.io.sheet.XmlArchive.next;

import imes.text.InputException;
import imes.text.Words;
import imes.work.Cancellation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Streams the sheets of an xlsx workbook. Neither POI's nor fastexcel's streaming reader gives merges and hidden rows, or reads strict files. */
final class XlsxFile {
    private static final Pattern ESCAPED = Pattern.compile("_x([0-9A-Fa-f]{4})_");
    private static final int LAST_COLUMN = 16_383;

    private final XmlArchive archive;
    private final List<SheetSource> sheets = new ArrayList<>();
    private final List<CellFormat> formats = new ArrayList<>();

    /** The shared strings end to end, which takes a third of the memory that a list of them would. */
    private final StringBuilder strings = new StringBuilder();

    private int[] stringEnds = new int[1024];
    private int stringCount;
    private boolean from1904;

    /** Whether the workbook says that its formulas' saved results are not to be trusted. */
    private boolean recalculates;

    private boolean staleResults;

    private record Link(String type, String part) {}

    XlsxFile(XmlArchive archive) throws IOException {
        this.archive = archive;
        String book = (archive.has("_rels/.rels") ? part(links(""), "officeDocument") : Optional.<String>empty())
                .orElse("xl/workbook.xml");
        if (book.endsWith(".bin")) {
            throw new InputException("", "it is a binary workbook (xlsb). Save it as xlsx or CSV.");
        }
        Map<String, Link> links = links(book);
        for (String part : part(links, "styles").stream().toList()) {
            archive.read(part, this::readFormats);
        }
        for (String part : part(links, "sharedStrings").stream().toList()) {
            archive.read(part, this::readStrings);
        }
        archive.read(book, xml -> {
            while (next(xml, "")) {
                from1904 |= xml.getLocalName().equals("workbookPr") && isOn(xml, "date1904");
                recalculates |= xml.getLocalName().equals("calcPr") && isOn(xml, "fullCalcOnLoad");
                Link link = xml.getLocalName().equals("sheet") ? links.get(attribute(xml, "id")) : null;
                if (link != null && link.type.equals("worksheet")) {
                    sheets.add(new Source(unescaped(attribute(xml, "name")), link.part)
                            .hiddenIf(attribute(xml, "state")
                                    .toLowerCase(Locale.ROOT)
                                    .contains("hidden")));
                }
            }
        });
    }

    List<SheetSource> sheets() {
        return sheets;
    }

    /** Whether a result that the workbook does not vouch for has been read. */
    boolean hasStaleResults() {
        return staleResults;
    }

    private static boolean isOn(XMLStreamReader xml, String name) {
        String value = attribute(xml, name);
        return value.equals("1") || value.equals("true");
    }

    private Optional<String> part(Map<String, Link> links, String type) {
        return links.values().stream()
                .filter(link -> link.type.equals(type) && archive.has(link.part))
                .map(Link::part)
                .findFirst();
    }

    private Map<String, Link> links(String from) throws IOException {
        String folder = from.substring(0, from.lastIndexOf('/') + 1);
        Map<String, Link> links = new HashMap<>();
        archive.read(folder + "_rels/" + from.substring(folder.length()) + ".rels", xml -> {
            while (next(xml, "")) {
                String target = attribute(xml, "Target");
                links.put(
                        attribute(xml, "Id"),
                        new Link(
                                attribute(xml, "Type").replaceFirst(".*/", ""),
                                (target.startsWith("/") ? target.substring(1) : folder + target)
                                        .replaceAll("[^/]+/\\.\\./", "")));
            }
        });
        return links;
    }

    private void readFormats(XMLStreamReader xml) throws XMLStreamException {
        Map<Integer, CellFormat> known = new HashMap<>();
        while (next(xml, "cellXfs")) {
            switch (xml.getLocalName()) {
                case "numFmt" -> known.put(count(xml, "numFmtId", 0), CellFormat.of(attribute(xml, "formatCode")));
                case "xf" -> formats.add(known.computeIfAbsent(count(xml, "numFmtId", 0), CellFormat::builtIn));
                case "cellStyleXfs", "dxfs" -> XmlArchive.skip(xml);
                default -> {}
            }
        }
    }

    private void readStrings(XMLStreamReader xml) throws XMLStreamException {
        while (next(xml, "")) {
            if (xml.getLocalName().equals("si")) {
                Cancellation.check();
                strings.append(richText(xml, "si"));
                stringEnds = stringCount < stringEnds.length ? stringEnds : Arrays.copyOf(stringEnds, 2 * stringCount);
                stringEnds[stringCount++] = strings.length();
            }
        }
    }

    /** Without the phonetic guides that Japanese text may carry. */
    private static String richText(XMLStreamReader xml, String element) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        while (next(xml, element)) {
            if (xml.getLocalName().equals("t")) {
                text.append(xml.getElementText());
            } else if (xml.getLocalName().equals("rPh")) {
                XmlArchive.skip(xml);
            }
        }
        return unescaped(text.toString());
    }

    static String unescaped(String text) {
        return !text.contains("_x")
                ? text
                : Words.wellFormed(ESCAPED.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16)))));
    }

    private SheetCell cell(XMLStreamReader xml) throws XMLStreamException {
        String type = attribute(xml, "t");
        int style = count(xml, "s", 0);
        String value = "";
        Optional<String> formula = Optional.empty();
        while (next(xml, "c")) {
            switch (xml.getLocalName()) {
                case "v" -> value = xml.getElementText();
                case "f" -> formula = Optional.of(xml.getElementText());
                case "is" -> value = richText(xml, "is");
                default -> XmlArchive.skip(xml);
            }
        }
        if (value.isEmpty()) {
            // A formula that gave "" is marked as text; one with no result at all is not.
            return formula.filter(any -> !type.equals("str") && !type.equals("inlineStr"))
                    .map(SheetCell::uncalculated)
                    .orElse(SheetCell.EMPTY);
        }
        if (formula.isPresent() && recalculates) {
            // Programs that cannot calculate write 0 for every result.
            if (value.equals("0")) {
                return SheetCell.uncalculated(formula.get());
            }
            staleResults = true;
        }
        return switch (type) {
            case "s" -> SheetCell.text(string(Integer.parseInt(value.strip())));
            case "inlineStr" -> SheetCell.text(value);
            case "str" -> SheetCell.text(unescaped(value));
            case "b" -> SheetCell.text(String.valueOf(!value.equals("0")));
            case "e" -> SheetCell.error(value);
            case "d" -> SheetCell.date(value);
            default ->
                SheetCell.number(
                        Double.parseDouble(value),
                        style < formats.size() ? formats.get(style) : CellFormat.GENERAL,
                        from1904);
        };
    }

    private String string(int index) {
        Objects.checkIndex(index, stringCount);
        return strings.substring(index == 0 ? 0 : stringEnds[index - 1], stringEnds[index]);
    }

    private static int column(String reference) {
        int column = 0;
        for (int i = 0; i < reference.length() && i < 4 && Character.isLetter(reference.charAt(i)); i++) {
            column = 26 * column + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
        }
        return Objects.checkIndex(column - 1, LAST_COLUMN + 1);
    }

    private static Merge merge(String range) {
        String[] corners = range.replace("$", "").split(":", -1);
        String last = corners[corners.length - 1];
        return new Merge(
                Integer.parseInt(corners[0].replaceAll("\\D", "")),
                Integer.parseInt(last.replaceAll("\\D", "")),
                column(corners[0]),
                column(last));
    }

    private final class Source implements SheetSource {
        private final String name;
        private final String part;

        Source(String name, String part) {
            this.name = name;
            this.part = part;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public void scan(Visitor visitor) throws IOException {
            archive.read(part, xml -> {
                List<SheetCell> cells = new ArrayList<>();
                int number = 0;
                while (next(xml, "")) {
                    if (xml.getLocalName().equals("mergeCell")) {
                        visitor.merge(merge(attribute(xml, "ref")));
                    } else if (xml.getLocalName().equals("row")) {
                        number = count(xml, "r", number + 1);
                        boolean hidden = isOn(xml, "hidden");
                        cells.clear();
                        for (int column = 0; next(xml, "row"); column++) {
                            column = attribute(xml, "r").isEmpty()
                                    ? Math.min(column, LAST_COLUMN)
                                    : column(attribute(xml, "r"));
                            SheetSource.put(cells, column, cell(xml));
                        }
                        visitor.row(number, cells, hidden);
                    }
                }
            });
        }
    }
}
