package imes.report;

import de.rototor.pdfbox.graphics2d.IPdfBoxGraphics2DFontTextDrawer;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Paint;
import java.awt.font.TextAttribute;
import java.io.IOException;
import java.text.AttributedCharacterIterator;
import java.text.CharacterIterator;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;

/** Writes a chart's words as text that can be searched, in the report's fonts. */
record PdfChartText(PdfFonts fonts) implements IPdfBoxGraphics2DFontTextDrawer {
    @Override
    public boolean canDrawText(AttributedCharacterIterator text, IFontTextDrawerEnv env) {
        return true;
    }

    @Override
    public FontMetrics getFontMetrics(Font font, IFontTextDrawerEnv env) {
        return env.getCalculationGraphics().getFontMetrics(font);
    }

    /** The chart was laid out in the system's font, so the text is stretched to the width that it had there. */
    @Override
    public void drawText(AttributedCharacterIterator characters, IFontTextDrawerEnv env) throws IOException {
        StringBuilder read = new StringBuilder();
        for (char c = characters.first(); c != CharacterIterator.DONE; c = characters.next()) {
            read.append(c);
        }
        characters.first();
        Font font = characters.getAttribute(TextAttribute.FONT) instanceof Font own ? own : env.getFont();
        String text = VisualOrder.of(read.toString());
        float width = fonts.width(text) * font.getSize2D();
        if (width == 0) {
            return;
        }
        float stretch = (float) font.getStringBounds(read.toString(), env.getFontRenderContext())
                        .getWidth()
                / width;
        PDPageContentStream content = env.getContentStream();
        env.applyPaint(
                characters.getAttribute(TextAttribute.FOREGROUND) instanceof Paint own ? own : env.getPaint(), null);
        content.setLineWidth(font.getSize2D() / 32);
        content.setLineDashPattern(new float[0], 0);
        content.beginText();
        content.setRenderingMode(font.isBold() ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
        content.setTextMatrix(Matrix.getScaleInstance(stretch, -1));
        for (PdfFonts.Run run : fonts.runs(text)) {
            content.setFont(run.font(), font.getSize2D());
            content.showText(run.text());
        }
        content.endText();
    }
}
