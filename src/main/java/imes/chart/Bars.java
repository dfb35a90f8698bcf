package imes.chart;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.labels.XYItemLabelGenerator;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.XYDataset;

/** JFreeChart draws a bar's value on a copy of the graphics that it never closes, which a PDF does not allow. */
@SuppressWarnings("serial") // Never serialized.
final class Bars extends XYBarRenderer {
    /** A bar that is too thin for figures of this size leaves its value to the tooltip and the table. */
    private static final double LEAST_LEGIBLE = 7;

    @Override
    protected void drawItemLabel(
            Graphics2D graphics,
            XYDataset data,
            int series,
            int item,
            XYPlot owner,
            XYItemLabelGenerator labels,
            Rectangle2D bar,
            boolean negative) {
        // A thin bar gets smaller figures, so that they stay clear of its neighbour's.
        Font font = getItemLabelFont(series, item);
        double size = Math.min(font.getSize2D(), 1.35 * bar.getHeight());
        if (size < LEAST_LEGIBLE) {
            return;
        }
        graphics.setFont(font.deriveFont((float) size));
        graphics.setPaint(getItemLabelPaint(series, item));
        TextUtils.drawAlignedString(
                labels.generateLabel(data, series, item),
                graphics,
                (float) (negative ? bar.getMinX() - 2 : bar.getMaxX() + 2),
                (float) bar.getCenterY(),
                negative ? TextAnchor.CENTER_RIGHT : TextAnchor.CENTER_LEFT);
    }
}
