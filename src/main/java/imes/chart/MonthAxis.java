package imes.chart;

import imes.wording.MonthNames;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** The months of a horizon. Position i is the middle of month i, and the ticks keep to the calendar's quarters and years. */
@SuppressWarnings("serial") // Never serialized.
final class MonthAxis extends NumberAxis {
    private static final List<Integer> STEPS = List.of(1, 2, 3, 6, 12, 24, 60, 120);
    private static final double LABEL_WIDTH = 72;

    private final transient MonthNames months;

    MonthAxis(MonthNames months) {
        this.months = months;
        setRange(-0.5, months.horizon().months() - 0.5);
    }

    @Override
    @SuppressWarnings("rawtypes") // As JFreeChart declares it.
    public List refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        int count = months.horizon().months();
        int step = STEPS.stream()
                .filter(each -> each * area.getWidth() / count >= LABEL_WIDTH)
                .findFirst()
                .orElse(count);
        return IntStream.range(0, count)
                .filter(month -> months.horizon().month(month).getLong(ChronoField.PROLEPTIC_MONTH) % step == 0)
                .mapToObj(month ->
                        new NumberTick(month, months.brief(month), TextAnchor.TOP_CENTER, TextAnchor.CENTER, 0))
                .toList();
    }
}
