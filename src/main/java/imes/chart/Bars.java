package imes.chart;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.labels.XYItemLabelGenerator;
import org.jfree.chart.plot.CrosshairState;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYItemRendererState;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.IntervalXYDataset;
import org.jfree.data.xy.XYDataset;

/** JFreeChart draws a bar's value on a copy of the graphics that it never closes, which a PDF does not allow. */
@SuppressWarnings("serial") // Never serialized.
final class Bars extends XYBarRenderer {
    /** A bar that is too thin for figures of this size leaves its value to the tooltip and the table. */
    private static final double LEAST_LEGIBLE = 7;

    /** JFreeChart skips a bar of 0 where the scale ends at 0, and its value would look unknown. */
    @Override
    public void drawItem(
            Graphics2D graphics,
            XYItemRendererState state,
            Rectangle2D area,
            PlotRenderingInfo info,
            XYPlot owner,
            ValueAxis names,
            ValueAxis values,
            XYDataset data,
            int series,
            int item,
            CrosshairState crosshair,
            int pass) {
        super.drawItem(graphics, state, area, info, owner, names, values, data, series, item, crosshair, pass);
        boolean skipped =
                data.getYValue(series, item) == 0 && !values.getRange().intersects(0, 0);
        if (skipped && isItemLabelVisible(series, item) && data instanceof IntervalXYDataset bars) {
            double from = names.valueToJava2D(bars.getStartXValue(series, item), area, owner.getDomainAxisEdge());
            double to = names.valueToJava2D(bars.getEndXValue(series, item), area, owner.getDomainAxisEdge());
            Rectangle2D bar = new Rectangle2D.Double(
                    values.valueToJava2D(0, area, owner.getRangeAxisEdge()),
                    Math.min(from, to),
                    0,
                    Math.abs(to - from));
            drawItemLabel(graphics, data, series, item, owner, getItemLabelGenerator(series, item), bar, false);
        }
    }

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
