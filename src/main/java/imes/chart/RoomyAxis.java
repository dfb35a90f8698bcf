package imes.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.ui.RectangleEdge;

/** An axis whose scale can stop short of the plot's sides, so that the values at the ends of bars fit without a longer scale. */
@SuppressWarnings("serial") // Never serialized.
final class RoomyAxis extends NumberAxis {
    /** In a narrow chart, the bars keep at least this share of the width. */
    private static final double LEAST_SCALE = 0.2;

    private static final int MOST_TICKS = 16;

    private double left;
    private double right;

    RoomyAxis(String label) {
        super(label);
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
        double least = getRange().getLength() / MOST_TICKS;
        if (getTickUnit().getSize() < least) {
            setTickUnit((NumberTickUnit) getStandardTickUnits().getCeilingTickUnit(least), false, false);
        }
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
