package imes.report;

import imes.presentation.OverviewText;
import imes.text.Product;
import imes.work.Cancellation;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.util.Matrix;
import org.jfree.chart.JFreeChart;

/** Landscape A4 pages that are filled from the top down. */
final class PdfPages {
    static final PDRectangle PAGE = new PDRectangle(PDRectangle.A4.getHeight(), PDRectangle.A4.getWidth());
    static final float MARGIN = 42;
    static final float WIDTH = PAGE.getWidth() - 2 * MARGIN;
    static final float LEADING = 1.3f;

    static final float HEIGHT = PAGE.getHeight() - 2 * MARGIN;

    private static final float FIGURE_HEIGHT = 46;
    private static final float FIGURE_GAP = 10;
    private static final float CHART_SCALE = 0.75f;

    private final PDDocument document;
    private final PdfFonts fonts;
    private final PDDocumentOutline outline = new PDDocumentOutline();
    private PDPage page = new PDPage(PAGE);
    private PDPageContentStream content;
    private float y = PAGE.getHeight() - MARGIN;

    /** The kinds of text. */
    enum Type {
        TITLE(20, true, 0x0b3d66),
        FIGURE(17, true, 0x24292f),
        HEADING(13, true, 0x0b3d66),
        BODY(10, false, 0x24292f),
        HEADER(8.5f, true, 0x24292f),
        CELL(8.5f, false, 0x24292f),
        FOOTER(8, false, 0x57606a);

        final float size;
        private final boolean bold;
        private final int color;

        Type(float size, boolean bold, int color) {
            this.size = size;
            this.bold = bold;
            this.color = color;
        }
    }

    PdfPages(PDDocument document, PdfFonts fonts) throws IOException {
        this.document = document;
        this.fonts = fonts;
        document.addPage(page);
        document.getDocumentCatalog().setDocumentOutline(outline);
        content = new PDPageContentStream(document, page);
    }

    /** Starts a new page unless this much room is left. Returns whether it did. */
    boolean makeRoom(float height) throws IOException {
        if (y - height >= MARGIN || y == PAGE.getHeight() - MARGIN) {
            return false;
        }
        newPage();
        return true;
    }

    void newPage() throws IOException {
        Cancellation.check();
        content.close();
        page = new PDPage(PAGE);
        document.addPage(page);
        content = new PDPageContentStream(document, page);
        y = PAGE.getHeight() - MARGIN;
    }

    /** The pages so far, with the share of the last. */
    float filled() {
        return document.getNumberOfPages() - (y - MARGIN) / HEIGHT;
    }

    void advance(float height) {
        y -= height;
    }

    /** Never left alone at the foot of a page. */
    void heading(String text, float roomBelow) throws IOException {
        if (!makeRoom(roomBelow + 40)) {
            advance(12);
        }
        PDOutlineItem bookmark = new PDOutlineItem();
        bookmark.setTitle(text);
        bookmark.setDestination(page);
        outline.addLast(bookmark);
        paragraph(text, Type.HEADING);
    }

    void paragraph(String text, Type type) throws IOException {
        for (String line : text.isEmpty() ? List.<String>of() : wrap(text, type, WIDTH)) {
            makeRoom(type.size * LEADING);
            text(line, type, MARGIN, 0);
            advance(type.size * LEADING);
        }
        advance(5);
    }

    /** Side by side. */
    void charts(List<JFreeChart> charts, float height) throws IOException {
        makeRoom(height + 34);
        advance(height + 4);
        float width = WIDTH / charts.size();
        for (int i = 0; i < charts.size(); i++) {
            content.saveGraphicsState();
            content.transform(new Matrix(CHART_SCALE, 0, 0, CHART_SCALE, MARGIN - 9 + i * width, y));
            content.drawForm(ChartFiles.form(
                    document,
                    fonts,
                    charts.get(i),
                    new Rectangle2D.Float(0, 0, width / CHART_SCALE, height / CHART_SCALE)));
            content.restoreGraphicsState();
        }
        advance(4);
    }

    /** A row of large figures, each above its caption. */
    void figures(List<OverviewText.Figure> figures) throws IOException {
        float width = (WIDTH + FIGURE_GAP) / Math.max(1, figures.size());
        for (int i = 0; i < figures.size(); i++) {
            float x = MARGIN + i * width;
            content.setNonStrokingColor(new Color(0xeef3f9));
            content.addRect(x, y - FIGURE_HEIGHT, width - FIGURE_GAP, FIGURE_HEIGHT);
            content.fill();
            text(figures.get(i).value(), Type.FIGURE, x + FIGURE_GAP, 5);
            text(
                    wrap(figures.get(i).caption(), Type.CELL, width - 3 * FIGURE_GAP)
                            .get(0),
                    Type.CELL,
                    x + FIGURE_GAP,
                    29);
        }
        advance(figures.isEmpty() ? 0 : FIGURE_HEIGHT + 8);
    }

    void band(float width, float height, int color) throws IOException {
        content.setNonStrokingColor(new Color(color));
        content.addRect(MARGIN, y - height, width, height);
        content.fill();
    }

    /** One line, whose top is {@code down} below the current position. */
    void text(String line, Type type, float x, float down) throws IOException {
        content.beginText();
        content.setNonStrokingColor(new Color(type.color));
        // Stroking the outlines makes any font bold, a fallback included.
        content.setRenderingMode(type.bold ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
        if (type.bold) {
            content.setStrokingColor(new Color(type.color));
            content.setLineWidth(type.size / 32);
        }
        content.newLineAtOffset(x, y - down - type.size);
        for (PdfFonts.Run run : fonts.runs(VisualOrder.of(line))) {
            content.setFont(run.font(), type.size);
            content.showText(run.text());
        }
        content.endText();
    }

    float width(String text, Type type) throws IOException {
        return fonts.width(VisualOrder.joined(text)) * type.size;
    }

    /** Breaks at spaces, and within a word only if it is wider than a line. */
    List<String> wrap(String text, Type type, float width) throws IOException {
        List<String> lines = new ArrayList<>();
        for (String paragraph : VisualOrder.joined(text).split("\\R", -1)) {
            int start = 0;
            float used = 0;
            for (int at = 0; at < paragraph.length(); at = paragraph.offsetByCodePoints(at, 1)) {
                int next = paragraph.offsetByCodePoints(at, 1);
                used += width(paragraph.substring(at, next), type);
                if (used > width + 0.01 && at > start) {
                    int space = paragraph.lastIndexOf(' ', at);
                    lines.add(paragraph.substring(start, space > start ? space : at));
                    start = space > start ? space + 1 : at;
                    used = width(paragraph.substring(start, next), type);
                }
            }
            lines.add(paragraph.substring(start));
        }
        return lines;
    }

    /** Adds the footers, now that the number of pages is known. */
    void finish(String title) throws IOException {
        content.close();
        y = MARGIN - 12;
        String name = wrap(title, Type.FOOTER, WIDTH / 2).get(0);
        int number = 0;
        for (PDPage each : document.getPages()) {
            content = new PDPageContentStream(document, each, PDPageContentStream.AppendMode.APPEND, true, true);
            String right = Product.nameAndVersion() + " · page " + ++number + " of " + document.getNumberOfPages();
            text(name, Type.FOOTER, MARGIN, 0);
            text(right, Type.FOOTER, MARGIN + WIDTH - width(right, Type.FOOTER), 0);
            content.close();
        }
    }
}
