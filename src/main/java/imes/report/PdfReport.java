package imes.report;

import imes.chart.Exhibit;
import imes.presentation.Explanation;
import imes.presentation.Table;
import imes.text.Product;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;

/** The report as a PDF with searchable text. */
final class PdfReport {
    /** A chart's table follows it only if it is short; the workbook has them all. */
    private static final int MOST_ROWS_WITH_CHART = 12;

    private PdfReport() {}

    static List<String> write(Report report, OutputStream out) throws IOException {
        try (PDDocument document = new PDDocument();
                PdfFonts fonts = new PdfFonts(document)) {
            document.getDocumentInformation().setTitle(report.title());
            document.getDocumentInformation().setCreator(Product.nameAndVersion());
            PdfPages pages = new PdfPages(document, fonts);
            pages.paragraph(report.title(), PdfPages.Type.TITLE);
            pages.paragraph(Explanation.summary(report.result()), PdfPages.Type.BODY);
            new PdfTable(report.summary(), pages).draw();
            for (Table table : report.plan().stream().limit(1).toList()) {
                new PdfTable(table, pages).draw();
            }
            for (Exhibit exhibit : report.exhibits()) {
                pages.chart(exhibit.draw(report.chartStyle()));
                pages.paragraph(exhibit.note(), PdfPages.Type.BODY);
                for (Table table : exhibit.tables()) {
                    if (table.rows() > 0 && table.rows() <= MOST_ROWS_WITH_CHART) {
                        new PdfTable(table.withoutBlankColumns(), pages).draw();
                    }
                }
            }
            for (Table table : Stream.of(
                            report.plan().stream().skip(1), report.inputs().stream(), Stream.of(report.assumptions()))
                    .flatMap(part -> part)
                    .toList()) {
                new PdfTable(table, pages).draw();
            }
            pages.finish(report.title());
            document.save(out);
            return fonts.notices();
        }
    }
}
