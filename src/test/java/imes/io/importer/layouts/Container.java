package imes.io.importer.layouts;

import static java.util.stream.Collectors.joining;

import imes.testing.Sheets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The kinds of file that hold a layout's pages. */
enum Container {
    CSV(".csv"),
    TSV(".tsv"),
    WEB_PAGES(".xls"),
    WORKBOOK(""),
    XML_WORKBOOK("");

    private final String ending;

    Container(String ending) {
        this.ending = ending;
    }

    /** By which a flag calls a page. */
    String nameOf(Page page) {
        return page.name() + ending;
    }

    List<Path> write(List<Page> pages, Path folder) throws IOException {
        if (this == WORKBOOK) {
            List<String> lines = new ArrayList<>();
            for (Page page : pages) {
                lines.add("#" + page.name());
                page.rows().forEach(row -> lines.add(String.join(";", row)));
            }
            return List.of(Sheets.write(folder.resolve("export.xlsx"), sheet -> {}, lines.toArray(String[]::new)));
        }
        if (this == XML_WORKBOOK) {
            String namespace = "\"urn:schemas-microsoft-com:office:spreadsheet\"";
            return List.of(Files.writeString(
                    folder.resolve("export.xml"),
                    pages.stream()
                            .map(this::text)
                            .collect(joining(
                                    "",
                                    "<?xml version=\"1.0\"?><Workbook xmlns=" + namespace + " xmlns:ss=" + namespace
                                            + ">",
                                    "</Workbook>"))));
        }
        List<Path> files = new ArrayList<>();
        for (Page page : pages) {
            files.add(Files.writeString(folder.resolve(nameOf(page)), text(page)));
        }
        return files;
    }

    private String text(Page page) {
        return switch (this) {
            case WEB_PAGES ->
                "<html><body><table>" + rows(page, "<tr><td>", "<td>", "</tr>") + "</table></body></html>";
            case XML_WORKBOOK -> {
                String cell = "<Cell><Data ss:Type=\"String\">";
                yield "<Worksheet ss:Name=\"" + page.name() + "\"><Table>"
                        + rows(page, "<Row>" + cell, "</Data></Cell>" + cell, "</Data></Cell></Row>")
                        + "</Table></Worksheet>";
            }
            default -> rows(page, "", this == CSV ? "," : "\t", "\r\n");
        };
    }

    private static String rows(Page page, String start, String between, String end) {
        return page.rows().stream()
                .map(row -> start + String.join(between, row) + end)
                .collect(joining());
    }
}
