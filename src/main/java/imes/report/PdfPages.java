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

    private static final float FIGURE_HEIGHT = 38;
    private static final float FIGURE_GAP = 8;
    private static final float COLUMN_GAP = 16;
    private static final float ALARM_PADDING = 4;
    private static final float CHART_SCALE = 0.75f;

    /** In a column, a chart is drawn smaller so that it keeps all its labels. */
    private static final float NARROW_CHART_SCALE = 0.58f;

    private final PDDocument document;
    private final PdfFonts fonts;
    private final PDDocumentOutline outline = new PDDocumentOutline();
    private PDPage page = new PDPage(PAGE);
    private PDPageContentStream content;
    private float y = PAGE.getHeight() - MARGIN;
    private float left = MARGIN;
    private float width = WIDTH;

    /** Something that draws itself. */
    interface Block {
        void draw() throws IOException;
    }

    /** The kinds of text. */
    enum Type {
        TITLE(17, true, 0x0b3d66),
        FIGURE(14, true, 0x24292f),
        HEADING(13, true, 0x0b3d66),
        BODY(9.5f, false, 0x24292f),
        ALARM(9.5f, true, 0xa40e26),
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

    /** Where the current column starts. */
    float left() {
        return left;
    }

    /** Of the current column. */
    float width() {
        return width;
    }

    /** Draws two blocks side by side, the first in this share of the width. The page must have room for both. */
    void beside(float share, Block first, Block second) throws IOException {
        float top = y;
        width = share * (WIDTH - COLUMN_GAP);
        first.draw();
        float bottom = y;
        y = top;
        left += width + COLUMN_GAP;
        width = WIDTH - COLUMN_GAP - width;
        second.draw();
        y = Math.min(y, bottom);
        left = MARGIN;
        width = WIDTH;
    }

    /** A paragraph that must not be missed. */
    void alarm(String text) throws IOException {
        List<String> lines = wrap(text, Type.ALARM, width - 2 * ALARM_PADDING);
        float line = Type.ALARM.size * LEADING;
        band(width, lines.size() * line + 2 * ALARM_PADDING, 0xffebe9);
        for (int i = 0; i < lines.size(); i++) {
            text(lines.get(i), Type.ALARM, left + ALARM_PADDING, ALARM_PADDING + i * line);
        }
        advance(lines.size() * line + 3 * ALARM_PADDING);
    }

    void advance(float height) {
        y -= height;
    }

    /** Never left alone at the foot of a page. */
    void heading(String text, float roomBelow) throws IOException {
        if (!makeRoom(roomBelow + 32) && y < PAGE.getHeight() - MARGIN) {
            advance(6);
        }
        PDOutlineItem bookmark = new PDOutlineItem();
        bookmark.setTitle(text);
        bookmark.setDestination(page);
        outline.addLast(bookmark);
        paragraph(text, Type.HEADING);
    }

    void paragraph(String text, Type type) throws IOException {
        for (String line : text.isEmpty() ? List.<String>of() : wrap(text, type, width)) {
            makeRoom(type.size * LEADING);
            text(line, type, left, 0);
            advance(type.size * LEADING);
        }
        advance(5);
    }

    /** Side by side. */
    void charts(List<JFreeChart> charts, float height) throws IOException {
        makeRoom(height + 8);
        advance(height + 4);
        float each = width / charts.size();
        float scale = width < WIDTH ? NARROW_CHART_SCALE : CHART_SCALE;
        for (int i = 0; i < charts.size(); i++) {
            content.saveGraphicsState();
            content.transform(new Matrix(scale, 0, 0, scale, left - 9 + i * each, y));
            content.drawForm(ChartFiles.form(
                    document, fonts, charts.get(i), new Rectangle2D.Float(0, 0, each / scale, height / scale)));
            content.restoreGraphicsState();
        }
        advance(4);
    }

    /** A row of large figures, each above its caption. */
    void figures(List<OverviewText.Figure> figures) throws IOException {
        float each = (WIDTH + FIGURE_GAP) / Math.max(1, figures.size());
        for (int i = 0; i < figures.size(); i++) {
            float x = MARGIN + i * each;
            content.setNonStrokingColor(new Color(0xeef3f9));
            content.addRect(x, y - FIGURE_HEIGHT, each - FIGURE_GAP, FIGURE_HEIGHT);
            content.fill();
            text(figures.get(i).value(), Type.FIGURE, x + FIGURE_GAP, 3);
            text(
                    wrap(figures.get(i).caption(), Type.CELL, each - 3 * FIGURE_GAP)
                            .get(0),
                    Type.CELL,
                    x + FIGURE_GAP,
                    23);
        }
        advance(figures.isEmpty() ? 0 : FIGURE_HEIGHT + 6);
    }

    void band(float length, float height, int color) throws IOException {
        content.setNonStrokingColor(new Color(color));
        content.addRect(left, y - height, length, height);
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
    List<String> wrap(String text, Type type, float room) throws IOException {
        List<String> lines = new ArrayList<>();
        for (String paragraph : VisualOrder.joined(text).split("\\R", -1)) {
            int start = 0;
            float used = 0;
            for (int at = 0; at < paragraph.length(); at = paragraph.offsetByCodePoints(at, 1)) {
                int next = paragraph.offsetByCodePoints(at, 1);
                used += width(paragraph.substring(at, next), type);
                if (used > room + 0.01 && at > start) {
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
