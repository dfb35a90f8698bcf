package imes.chart;

import imes.text.Numbers;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.ui.RectangleEdge;

/** An axis whose scale can stop short of the plot's sides, so that the values at the ends of bars fit without a longer scale. */
@SuppressWarnings("serial") // Never serialized.
final class RoomyAxis extends NumberAxis {
    /** In a narrow chart, the bars keep at least this share of the width. */
    private static final double LEAST_SCALE = 0.2;

    private static final int MOST_TICKS = 16;

    /** A scale that is this many pixels long has room for a second tick. */
    private static final double TWO_TICKS = 120;

    private boolean money;
    private double left;
    private double right;

    RoomyAxis(String label) {
        super(label);
    }

    /** Its ticks then claim no more digits than a modelled sum has. */
    void showMoney() {
        money = true;
    }

    boolean showsMoney() {
        return money;
    }

    /** Keeps at least so many pixels free on either side. */
    void leave(double before, double after) {
        left = Math.max(left, before);
        right = Math.max(right, after);
    }

    @Override
    public double valueToJava2D(double value, Rectangle2D area, RectangleEdge edge) {
        return super.valueToJava2D(value, scale(area), edge);
    }

    @Override
    public double java2DToValue(double position, Rectangle2D area, RectangleEdge edge) {
        return super.java2DToValue(position, scale(area), edge);
    }

    /** JFreeChart takes as many ticks as fit, which crowds a large chart. */
    @Override
    protected void selectAutoTickUnit(Graphics2D graphics, Rectangle2D area, RectangleEdge edge) {
        super.selectAutoTickUnit(graphics, area, edge);
        double length = getRange().getLength();
        double reach = Math.max(getUpperBound(), -getLowerBound());
        double least = Math.max(length / MOST_TICKS, finestKnown(reach));
        if (getTickUnit().getSize() < least) {
            tickEvery(least);
        } else if (getRange().contains(0)
                && getTickUnit().getSize() > reach
                && RectangleEdge.isTopOrBottom(edge)
                && scale(area).getWidth() * reach / length >= TWO_TICKS) {
            tickEvery(reach / 2.5);
        }
    }

    private double finestKnown(double sum) {
        return money && sum >= Numbers.LARGE_ESTIMATE ? Math.pow(10, Math.floor(Math.log10(sum)) - 2) : 0;
    }

    private void tickEvery(double atLeast) {
        setTickUnit((NumberTickUnit) getStandardTickUnits().getCeilingTickUnit(atLeast), false, false);
    }

    /** In a low chart, an upright label runs on below its scale, so that it stays clear of the title. */
    @Override
    protected AxisState drawLabel(
            String label,
            Graphics2D graphics,
            Rectangle2D plotArea,
            Rectangle2D dataArea,
            RectangleEdge edge,
            AxisState state) {
        double length = graphics.getFontMetrics(getLabelFont()).stringWidth(label);
        if (RectangleEdge.isTopOrBottom(edge) || length <= dataArea.getHeight()) {
            return super.drawLabel(label, graphics, plotArea, dataArea, edge, state);
        }
        Rectangle2D beside = new Rectangle2D.Double(
                dataArea.getX(),
                dataArea.getY(),
                dataArea.getWidth(),
                Math.min(length, plotArea.getMaxY() - dataArea.getY()));
        return super.drawLabel(label, graphics, plotArea, beside, edge, state);
    }

    private Rectangle2D scale(Rectangle2D area) {
        if (left + right == 0) {
            return area;
        }
        double share = Math.min(1, (1 - LEAST_SCALE) * area.getWidth() / (left + right));
        return new Rectangle2D.Double(
                area.getX() + share * left, area.getY(), area.getWidth() - share * (left + right), area.getHeight());
    }
}
