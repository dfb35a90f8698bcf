package imes.chart;

import imes.presentation.NumberStyle;
import imes.text.Numbers;
import imes.text.Words;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.text.FieldPosition;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogarithmicAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;

/** Axes in the product's look. */
final class Axes {
    static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    static final Font SMALL = FONT.deriveFont(11f);

    private static final int LONGEST_NAME = 36;
    private static final int MOST_PERIODS_NAMED = 6;

    private Axes() {}

    static NumberAxis numbers(String label, String unit, NumberStyle style) {
        String shown = style == NumberStyle.PERCENT_CHANGE ? "points" : unit;
        RoomyAxis axis = new RoomyAxis(Words.printable(shown.isEmpty() ? label : label + " (" + shown + ")"));
        axis.setAutoRangeIncludesZero(false);
        if (style.isMoney()) {
            axis.showMoney();
        }
        axis.setNumberFormatOverride(ticks(axis, style));
        if (style.change() == NumberStyle.COUNT_CHANGE) {
            axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
            axis.setAutoRangeMinimumSize(2);
        } else {
            axis.setAutoRangeMinimumSize(1e-4);
        }
        axis.setTickLabelInsets(new RectangleInsets(5, 7, 5, 7));
        return axis;
    }

    private static DecimalFormat ticks(NumberAxis axis, NumberStyle style) {
        if (style == NumberStyle.PERCENT_CHANGE) {
            DecimalFormat points = new DecimalFormat("0.###");
            points.setMultiplier(100);
            return points;
        }
        return style.change() == NumberStyle.PERCENT_CHANGE ? new DecimalFormat("0.###%") : new TickFormat(axis);
    }

    /** A logarithmic axis for these values, with as many ticks as fit. */
    @SuppressWarnings("serial") // Never serialized.
    static NumberAxis ratios(String label, DoubleSummaryStatistics values) {
        LogarithmicAxis axis = new LogarithmicAxis(label) {
            @Override
            @SuppressWarnings("rawtypes") // As JFreeChart declares it.
            public List refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
                int first = (int) Math.floor(Math.log10(getLowerBound()));
                int last = (int) Math.ceil(Math.log10(getUpperBound()));
                List<Integer> digits = leadingDigits(area.getWidth() / Math.log10(getUpperBound() / getLowerBound()));
                return IntStream.rangeClosed(first, last)
                        .boxed()
                        .flatMap(power -> digits.stream().map(digit -> digit * Math.pow(10, power)))
                        .filter(getRange()::contains)
                        .map(value -> new NumberTick(
                                value, Numbers.amount(value), TextAnchor.TOP_CENTER, TextAnchor.CENTER, 0))
                        .toList();
            }
        };
        axis.setStrictValuesFlag(false);
        axis.setRange(values.getMin() / 1.3, values.getMax() * 1.3);
        return axis;
    }

    /** Those of the ticks, for the width that a factor of ten has. */
    private static List<Integer> leadingDigits(double width) {
        if (width >= 1100) {
            return List.of(1, 2, 3, 4, 5, 6, 7, 8, 9);
        }
        if (width >= 450) {
            return List.of(1, 2, 3, 5, 7);
        }
        if (width >= 170) {
            return List.of(1, 2, 5);
        }
        return width >= 105 ? List.of(1, 3) : List.of(1);
    }

    static NumberAxis spares(String label) {
        return numbers(label, "", NumberStyle.COUNT);
    }

    /** Position i stands for the i-th name. */
    static NumberAxis names(List<String> names) {
        NamesAxis axis = new NamesAxis(names);
        axis.setGridBandsVisible(false);
        axis.setRange(-0.5, Math.max(1, names.size()) - 0.5);
        return axis;
    }

    /** As {@link #names}, with a few evenly spaced labels, since there are too many to read. */
    static NumberAxis periods(List<String> names) {
        int step = (names.size() + MOST_PERIODS_NAMED - 1) / MOST_PERIODS_NAMED;
        NumberAxis axis = names(IntStream.range(0, names.size())
                .mapToObj(i -> i % step == 0 ? names.get(i) : "")
                .toList());
        axis.setTickUnit(new NumberTickUnit(step));
        return axis;
    }

    static void style(ValueAxis axis, Theme theme) {
        axis.setLabelFont(FONT);
        axis.setLabelPaint(theme.muted());
        axis.setTickLabelFont(SMALL);
        axis.setTickLabelPaint(theme.muted());
        axis.setAxisLineVisible(false);
        axis.setTickMarksVisible(false);
    }

    static String shortened(String name) {
        return Words.printable(Words.shortened(name, LONGEST_NAME));
    }

    /** Writes 150,000,000 as 150M, so that a narrow axis has room for more than one tick. */
    @SuppressWarnings("serial") // Never serialized.
    private static final class TickFormat extends DecimalFormat {
        private static final double MILLION = 1e6;

        private final NumberAxis axis;

        TickFormat(NumberAxis axis) {
            super("#,##0.########");
            this.axis = axis;
        }

        @Override
        public StringBuffer format(double number, StringBuffer text, FieldPosition position) {
            return number == 0 || Math.max(-axis.getLowerBound(), axis.getUpperBound()) < MILLION
                    ? super.format(number, text, position)
                    : super.format(number / MILLION, text, position).append('M');
        }
    }
}
