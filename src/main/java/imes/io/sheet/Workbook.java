package imes.io.sheet;

import imes.io.file.CodePages;
import imes.io.file.FileKind;
import imes.io.file.Markup;
import imes.io.file.TextFile;
import imes.text.InputException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** An open file of sheets: xlsx, xls or ods, or the tables of a web page or of XML. */
public final class Workbook implements Closeable {
    /** Each table takes its own pass over the file. */
    private static final int MOST_TABLES = 200;

    private final Closeable file;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> notices = new ArrayList<>();

    private Workbook(Closeable file, List<SheetSource> sources) throws IOException {
        this.file = file;
        for (SheetSource source : sources) {
            sheets.add(new Sheet(source));
        }
    }

    public static Workbook open(Path path) throws IOException {
        return open(path, Optional.empty());
    }

    /** The encoding is that of a web page or XML, in place of the one that it declares. */
    public static Workbook open(Path path, Optional<Charset> encoding) throws IOException {
        if (FileKind.isCompoundFile(path)) {
            XlsFile xls = new XlsFile(path);
            return new Workbook(xls, xls.sheets());
        }
        Optional<Markup> markup = Markup.of(path);
        if (markup.isPresent()) {
            return ofMarkup(path, markup.get(), encoding);
        }
        XmlArchive archive = new XmlArchive(path);
        try {
            OdsFile.checkNoPassword(archive);
            if (archive.has("content.xml")) {
                return new Workbook(archive, OdsFile.sheets(archive));
            }
            XlsxFile xlsx = new XlsxFile(archive);
            Workbook workbook = new Workbook(archive, xlsx.sheets());
            if (xlsx.hasStaleResults()) {
                workbook.notices.add(
                        "The workbook asks for its formulas to be calculated again, so their saved results may be out of date. "
                                + "To be sure of them, open it in your spreadsheet program and save it.");
            }
            return workbook;
        } catch (IOException | RuntimeException e) {
            archive.close();
            throw e;
        }
    }

    private static Workbook ofMarkup(Path path, Markup markup, Optional<Charset> chosen) throws IOException {
        Optional<Charset> known = chosen;
        if (known.isEmpty() && markup != Markup.MHTML) {
            known = Markup.encoding(path);
            known = known.isPresent() ? known : TextFile.unicode(path);
        }
        boolean guesses = known.isEmpty() && markup != Markup.MHTML;
        Charset charset = guesses
                ? CodePages.likely(path, Locale.getDefault()).get(0).charset()
                : known.orElse(StandardCharsets.UTF_8);
        List<SheetSource> sources = switch (markup) {
            case HTML -> HtmlPage.sheets(reading -> TextFile.read(path, charset, reading), new HashSet<>());
            case MHTML -> new WebArchive(path, chosen).sheets();
            case XML -> new XmlDocument(path, charset).sheets();
        };
        if (sources.isEmpty()) {
            throw new InputException(
                    "",
                    "it is a web page or XML that holds no table, and the files that it links to are not read. "
                            + "Choose the file that holds the table, or export the list as xlsx or CSV.");
        }
        Workbook workbook = new Workbook(() -> {}, sources);
        if (guesses) {
            workbook.notices.add(path.getFileName() + " is not Unicode and names no encoding, so it was read as "
                    + charset.name() + ". If names look wrong, choose another encoding.");
        }
        return workbook;
    }

    /** The hidden ones too. */
    public List<Sheet> sheets() {
        return Collections.unmodifiableList(sheets);
    }

    /** What was assumed about the file as a whole. */
    public List<String> notices() {
        return List.copyOf(notices);
    }

    static void checkTables(int count) {
        if (count > MOST_TABLES) {
            throw new InputException(
                    "",
                    "it has more than " + MOST_TABLES
                            + " different tables, which is the limit. Export the list by itself.");
        }
    }

    /** The name, with a number if it is among those taken, which then gain it. */
    static String unique(String name, Set<String> taken) {
        String unique = name;
        for (int i = 2; !taken.add(unique.toLowerCase(Locale.ROOT)); i++) {
            unique = name + " " + i;
        }
        return unique;
    }

    static InputException hasPassword() {
        return new InputException("", "it has a password. Save a copy with none.");
    }

    static InputException damaged(Throwable cause) {
        return new InputException(
                "",
                "it is damaged, or no workbook. Open it in your spreadsheet program and save it as xlsx or CSV.",
                cause);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
