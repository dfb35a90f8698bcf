package imes.chart;

import imes.text.Words;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;

/** Position i stands for the i-th name. Beside sideways bars that are tall enough, a long name takes two lines. It is cut only if it has no room. Below a plot, names that would collide take turns on two lines. */
@SuppressWarnings("serial") // Never serialized.
final class NamesAxis extends SymbolAxis {
    private static final int LONGEST_UNBROKEN = 28;

    /** The height that the other axis takes from the plot. */
    private static final double OTHER_AXIS = 45;

    private static final int GAP = 4;

    /** A line's height, in font sizes. */
    private static final double LINE = 1.2;

    private static final double MOST_OF_THE_WIDTH = 0.5;

    private final List<String> names;
    private boolean twoLines;
    private double widest;
    private boolean staggered;

    NamesAxis(List<String> names) {
        super(null, names.stream().map(Axes::shortened).toArray(String[]::new));
        this.names = List.copyOf(names);
    }

    /** It is decided once for each drawing, so that the names are drawn as they were measured. */
    @Override
    public AxisSpace reserveSpace(
            Graphics2D graphics, Plot plot, Rectangle2D area, RectangleEdge edge, AxisSpace space) {
        twoLines = (area.getHeight() - OTHER_AXIS) / getRange().getLength()
                >= 2 * graphics.getFontMetrics(getTickLabelFont()).getHeight() + 2;
        widest = MOST_OF_THE_WIDTH * area.getWidth();
        if (RectangleEdge.isTopOrBottom(edge)) {
            stagger(graphics.getFontMetrics(getTickLabelFont()), area.getWidth());
        }
        return super.reserveSpace(graphics, plot, area, edge, space);
    }

    /** JFreeChart would leave out a name that touches its neighbour. */
    private void stagger(FontMetrics font, double width) {
        double slot = width / getRange().getLength();
        int longest = GAP
                + Arrays.stream(getSymbols()).mapToInt(font::stringWidth).max().orElse(0);
        staggered = !isVerticalTickLabels() && !names.contains("") && longest > slot && longest < 2 * slot;
    }

    /** The upper of two lines stands in the margin. */
    @Override
    public RectangleInsets getTickLabelInsets() {
        RectangleInsets plain = super.getTickLabelInsets();
        double line = staggered ? LINE * getTickLabelFont().getSize2D() : 0;
        return new RectangleInsets(plain.getTop() + line, plain.getLeft(), plain.getBottom(), plain.getRight());
    }

    @Override
    protected List<?> refreshTicksHorizontal(Graphics2D graphics, Rectangle2D area, RectangleEdge edge) {
        if (!staggered) {
            return super.refreshTicksHorizontal(graphics, area, edge);
        }
        return IntStream.range(0, names.size())
                .mapToObj(i -> new NumberTick(
                        i,
                        valueToString(i),
                        i % 2 == 0 ? TextAnchor.BOTTOM_CENTER : TextAnchor.TOP_CENTER,
                        TextAnchor.CENTER,
                        0))
                .toList();
    }

    @Override
    protected List<NumberTick> refreshTicksVertical(Graphics2D graphics, Rectangle2D area, RectangleEdge edge) {
        List<NumberTick> ticks = new ArrayList<>();
        for (Object each : super.refreshTicksVertical(graphics, area, edge)) {
            NumberTick tick = (NumberTick) each;
            String name = tick.getText().isEmpty() ? "" : names.get((int) Math.round(tick.getValue()));
            int space = twoLines && name.length() > LONGEST_UNBROKEN ? lineBreak(name) : -1;
            if (space < 0) {
                String whole = Words.printable(name);
                ticks.add(
                        graphics.getFontMetrics(getTickLabelFont()).stringWidth(whole) <= widest
                                ? new NumberTick(
                                        tick.getNumber(), whole, tick.getTextAnchor(), tick.getRotationAnchor(), 0)
                                : tick);
            } else {
                ticks.add(line(tick, name.substring(0, space), TextAnchor.BOTTOM_RIGHT));
                ticks.add(line(tick, name.substring(space + 1), TextAnchor.TOP_RIGHT));
            }
        }
        return ticks;
    }

    /** A remark in brackets gets its own line. It is −1 if there is no space. */
    private static int lineBreak(String name) {
        if (name.contains(" (") && name.endsWith(")")) {
            return name.lastIndexOf(" (");
        }
        return IntStream.range(0, name.length())
                .filter(i -> name.charAt(i) == ' ')
                .boxed()
                .min(Comparator.comparingInt(i -> Math.abs(2 * i - name.length())))
                .orElse(-1);
    }

    private static NumberTick line(NumberTick tick, String text, TextAnchor anchor) {
        return new NumberTick(tick.getNumber(), Axes.shortened(text), anchor, anchor, 0);
    }
}
