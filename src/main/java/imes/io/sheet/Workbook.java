package imes.io.sheet;

import imes.io.file.FileKind;
import imes.text.InputException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** An open xlsx, xls or ods file. */
public final class Workbook implements Closeable {
    private final Closeable file;
    private final List<Sheet> sheets = new ArrayList<>();

    private Workbook(Closeable file, List<SheetSource> sources) throws IOException {
        this.file = file;
        for (SheetSource source : sources) {
            sheets.add(new Sheet(source));
        }
    }

    public static Workbook open(Path path) throws IOException {
        if (FileKind.isCompoundFile(path)) {
            XlsFile xls = new XlsFile(path);
            return new Workbook(xls, xls.sheets());
        }
        XmlArchive archive = new XmlArchive(path);
        try {
            return new Workbook(
                    archive, archive.has("content.xml") ? OdsFile.sheets(archive) : new XlsxFile(archive).sheets());
        } catch (IOException | RuntimeException e) {
            archive.close();
            throw e;
        }
    }

    /** Those that are not hidden. */
    public List<Sheet> sheets() {
        return Collections.unmodifiableList(sheets);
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
