package imes.io.file;

import imes.text.InputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** What a file holds. */
public enum FileKind {
    SCENARIO,
    DELIMITED,
    /** Any file of sheets or tables, a web page and XML too. */
    WORKBOOK;

    /** By its first bytes where they tell, since files are often misnamed; otherwise by its name. */
    public static FileKind of(Path file) throws IOException {
        String head = new String(TextFile.head(file, 256), StandardCharsets.ISO_8859_1);
        if (head.startsWith("PK\3\4") || isCompoundFile(file) || Markup.of(file).isPresent()) {
            return WORKBOOK;
        }
        boolean json =
                head.replaceFirst("^[\\x00\\s\\xef\\xbb\\xbf\\xfe\\xff]*", "").startsWith("{");
        return json || List.of("imes", "json").contains(extension(file)) ? SCENARIO : DELIMITED;
    }

    /** The container of an xls workbook, and of any workbook with a password. */
    public static boolean isCompoundFile(Path file) throws IOException {
        return new String(TextFile.head(file, 4), StandardCharsets.ISO_8859_1).equals("\u00d0\u00cf\21\u00e0");
    }

    /** In lower case, without its dot. */
    public static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }

    /** The error for a file whose name asks for a format that is not offered. */
    public static InputException unknownFormat(Path file, String... offered) {
        return new InputException(
                file.toString(),
                "its ending names no format that can be written here. End it in ." + String.join(", .", offered) + ".");
    }
}
