package imes.report;

import imes.io.file.AtomicFile;
import imes.work.Cancellation;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Scanner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Puts formulas behind some numbers of a workbook. The library writes a formula or a value, but not both, and a formula with no value
 * is blank in previews and in Excel's protected view.
 */
final class WorkbookFormulas {

    private static final Pattern SHEET = Pattern.compile("xl/worksheets/sheet(\\d+)\\.xml");
    private static final Pattern NUMBER = Pattern.compile("(<c r=\"([A-Z]+\\d+)\"[^>]*>)<v>");

    private WorkbookFormulas() {}

    /** Such as "B3". Rows and columns count from 0, and row 0 is the header. */
    static String cell(int row, int column) {
        String letters = "";
        for (int left = column + 1; left > 0; left = (left - 1) / 26) {
            letters = (char) ('A' + (left - 1) % 26) + letters;
        }
        return letters + (row + 1);
    }

    /** {@code formulas} are by the sheet's place, from 0, and then by cell. They must need no escaping in XML. */
    static void write(AtomicFile.Content workbook, Map<Integer, Map<String, String>> formulas, OutputStream out)
            throws IOException {
        Path plain = Files.createTempFile("imes-report", ".xlsx");
        try {
            try (OutputStream first = new BufferedOutputStream(Files.newOutputStream(plain))) {
                workbook.writeTo(first);
            }
            copy(plain, formulas, out);
        } finally {
            Files.deleteIfExists(plain);
        }
    }

    private static void copy(Path plain, Map<Integer, Map<String, String>> formulas, OutputStream out)
            throws IOException {
        try (ZipFile from = new ZipFile(plain.toFile())) {
            ZipOutputStream to = new ZipOutputStream(out);
            to.setLevel(Deflater.BEST_SPEED);
            for (ZipEntry entry : Collections.list(from.entries())) {
                Cancellation.check();
                Matcher sheet = SHEET.matcher(entry.getName());
                Map<String, String> own = sheet.matches()
                        ? formulas.getOrDefault(Integer.parseInt(sheet.group(1)) - 1, Map.of())
                        : Map.of();
                to.putNextEntry(new ZipEntry(entry.getName()));
                try (InputStream in = from.getInputStream(entry)) {
                    if (own.isEmpty()) {
                        in.transferTo(to);
                    } else {
                        insert(in, own, to);
                    }
                }
            }
            to.finish();
        }
    }

    /** A row at a time, since a sheet can be far larger than the heap allows. */
    private static void insert(InputStream in, Map<String, String> formulas, OutputStream out) throws IOException {
        Scanner rows = new Scanner(in, StandardCharsets.UTF_8).useDelimiter("(?=<row )");
        Writer writer = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        while (rows.hasNext()) {
            writer.write(NUMBER.matcher(rows.next()).replaceAll(found -> {
                String formula = formulas.get(found.group(2));
                return formula == null ? "$0" : "$1" + Matcher.quoteReplacement("<f>" + formula + "</f><v>");
            }));
        }
        if (rows.ioException() != null) {
            throw rows.ioException();
        }
        writer.flush();
    }
}
