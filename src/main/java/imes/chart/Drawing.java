package imes.chart;

import imes.presentation.NumberStyle;
import imes.text.Words;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Stroke;
import java.awt.font.FontRenderContext;
import java.util.List;
import java.util.function.IntFunction;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.XYBoxAnnotation;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.renderer.xy.XYShapeRenderer;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.VerticalAlignment;
import org.jfree.data.xy.XYDataset;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;

/** Builds a chart layer by layer, later ones on top. A layer with an empty name stays out of the legend. */
final class Drawing {

    private static final int MOST_MARKERS = 45;
    private static final Stroke SOLID = new BasicStroke(2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    private static final Stroke THIN = new BasicStroke(1.2f);
    private static final Stroke DASHED =
            new BasicStroke(1.4f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 4}, 0);

    private static final Font VALUES = Axes.SMALL.deriveFont(10f);

    private final Theme theme;
    private final XYPlot plot;
    private final LegendItemCollection extraLegend = new LegendItemCollection();
    private int layers;

    Drawing(ChartStyle chartStyle, NumberAxis x, NumberAxis y) {
        theme = chartStyle.theme();
        plot = new XYPlot(null, x, y, null);
        Axes.style(x, theme);
        Axes.style(y, theme);
        plot.setBackgroundPaint(theme.background());
        plot.setOutlineVisible(false);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinePaint(theme.grid());
        plot.setRangeGridlineStroke(new BasicStroke(1));
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setNoDataMessageFont(Axes.FONT);
        plot.setNoDataMessagePaint(theme.muted());
    }

    /** Lays the chart on its side, with the first name on top. */
    Drawing sideways() {
        plot.setOrientation(PlotOrientation.HORIZONTAL);
        plot.getDomainAxis().setInverted(true);
        plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
        return this;
    }

    Drawing line(String name, SeriesStyle style, List<Dot> dots) {
        return add(name, style, dots, marked(new XYLineAndShapeRenderer(), style, dots.size()));
    }

    /** A line with no markers, for a rate that holds across the chart. */
    Drawing level(String name, SeriesStyle style, List<Dot> dots) {
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        renderer.setSeriesStroke(0, SOLID);
        return add(name, style, dots, renderer);
    }

    /** Lines with no markers, broken wherever a value is NaN. */
    Drawing segments(SeriesStyle style, List<Dot> dots) {
        return level("", style, dots);
    }

    /** A dashed line with no markers, for a part of a total. */
    Drawing guide(String name, SeriesStyle style, List<Dot> dots) {
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        renderer.setSeriesStroke(0, style.marker() == SeriesStyle.Marker.CIRCLE ? DASHED : THIN);
        renderer.setDrawSeriesLineAsPath(true);
        return add(name, style, dots, renderer);
    }

    Drawing dots(String name, SeriesStyle style, double radius, List<Dot> dots) {
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
        renderer.setSeriesShape(0, style.marker().shape(radius));
        return add(name, style, dots, renderer);
    }

    /** Hollow markers, which hide what is under them or, if {@code clear}, ring it. */
    Drawing rings(String name, SeriesStyle style, double radius, boolean clear, List<Dot> dots) {
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
        renderer.setSeriesShape(0, style.marker().shape(radius));
        renderer.setSeriesShapesFilled(0, !clear);
        renderer.setUseFillPaint(true);
        renderer.setSeriesFillPaint(0, theme.background());
        renderer.setSeriesOutlineStroke(0, clear ? SOLID : THIN);
        return add(name, style, dots, renderer);
    }

    Drawing intervals(String name, SeriesStyle style, List<Dot> dots) {
        XYErrorRenderer renderer = new XYErrorRenderer();
        renderer.setDrawXError(false);
        renderer.setCapLength(8);
        renderer.setErrorStroke(THIN);
        renderer.setSeriesShape(0, style.marker().shape(2.5));
        return add(name, style, dots, renderer);
    }

    Drawing bars(String name, Color color, List<Dot> dots) {
        XYBarRenderer renderer = new Bars();
        renderer.setBarPainter(new StandardXYBarPainter());
        renderer.setShadowVisible(false);
        renderer.setLegendBar(SeriesStyle.Marker.SQUARE.shape(5));
        // JFreeChart fails to draw a baseline in a plot that has no series.
        plot.setRangeZeroBaselineVisible(layers > 0 || !dots.isEmpty());
        plot.setRangeZeroBaselinePaint(theme.muted());
        ((NumberAxis) plot.getRangeAxis()).setAutoRangeIncludesZero(true);
        return add(name, new SeriesStyle(color, SeriesStyle.Marker.SQUARE), dots, renderer);
    }

    /** Writes each bar's value at its end, on the bars that were added last. It is for a chart on its side. */
    Drawing withValues(NumberStyle style) {
        if (plot.getRenderer(Math.max(0, layers - 1)) instanceof XYBarRenderer renderer) {
            renderer.setDefaultItemLabelGenerator((data, series, item) -> style.show(data.getYValue(series, item)));
            renderer.setDefaultItemLabelsVisible(true);
            renderer.setDefaultItemLabelFont(VALUES);
            renderer.setDefaultItemLabelPaint(theme.text());
            makeRoom(plot.getDataset(layers - 1), style);
        }
        return this;
    }

    private void makeRoom(XYDataset bars, NumberStyle style) {
        if (plot.getRangeAxis() instanceof RoomyAxis axis) {
            axis.setLowerMargin(0);
            axis.setUpperMargin(0);
            for (int i = 0; i < bars.getItemCount(0); i++) {
                double value = bars.getYValue(0, i);
                double width = VALUES.getStringBounds(style.show(value), new FontRenderContext(null, true, true))
                                        .getWidth()
                                * 1.15
                        + 4;
                axis.leave(value < 0 ? width : 0, value < 0 ? 0 : width);
            }
        }
    }

    /** Tiles of one size, each with a colour of its own. */
    Drawing tiles(List<Dot> dots, double width, double height, IntFunction<Color> colors) {
        XYShapeRenderer anchors = new XYShapeRenderer();
        anchors.setSeriesShape(0, SeriesStyle.Marker.SQUARE.shape(6));
        for (int i = 0; i < dots.size(); i++) {
            Dot dot = dots.get(i);
            anchors.addAnnotation(
                    new XYBoxAnnotation(
                            dot.x() - width / 2,
                            dot.y() - height / 2,
                            dot.x() + width / 2,
                            dot.y() + height / 2,
                            new BasicStroke(1),
                            theme.background(),
                            colors.apply(i)),
                    Layer.BACKGROUND);
        }
        plot.setRangeGridlinesVisible(false);
        // The invisible points carry the tooltips.
        return add("", new SeriesStyle(new Color(0, true), SeriesStyle.Marker.SQUARE), dots, anchors);
    }

    /** Tints a stretch of the x axis. */
    Drawing shade(String name, Color color, double from, double to) {
        IntervalMarker marker =
                new IntervalMarker(from, to, new Color(color.getRed(), color.getGreen(), color.getBlue(), 18));
        marker.setAlpha(1);
        marker.setOutlinePaint(null);
        plot.addDomainMarker(marker, Layer.BACKGROUND);
        return name.isEmpty() ? this : key(name, theme.tint(color, 0.22));
    }

    Drawing key(String name, Color color) {
        extraLegend.add(new LegendItem(name, null, null, null, SeriesStyle.Marker.SQUARE.shape(5), color));
        return this;
    }

    JFreeChart titled(String title, String subtitle) {
        finish();
        return framed(plot, title, subtitle);
    }

    /** This above another drawing, on this one's x axis. */
    JFreeChart above(Drawing lower, String title, String subtitle) {
        return stacked(List.of(this, lower), title, subtitle);
    }

    /** One above the other, on the first one's x axis. */
    static JFreeChart stacked(List<Drawing> panels, String title, String subtitle) {
        CombinedDomainXYPlot all = new CombinedDomainXYPlot(panels.get(0).plot.getDomainAxis());
        all.setGap(14);
        for (Drawing drawing : panels) {
            drawing.finish();
            all.add(drawing.plot);
        }
        return panels.get(0).framed(all, title, subtitle);
    }

    /** Measures the layer that was added last on a second axis. */
    Drawing onRight(NumberAxis y) {
        Axes.style(y, theme);
        plot.setRangeAxis(1, y);
        plot.mapDatasetToRangeAxis(layers - 1, 1);
        return this;
    }

    private void finish() {
        LegendItemCollection legend = plot.getLegendItems();
        legend.addAll(extraLegend);
        plot.setFixedLegendItems(legend);
        plot.setNoDataMessage("These inputs give no figures to show.");
        // A flat line would otherwise get ticks that differ in their ninth digit. Those of money have only three.
        ValueAxis y = plot.getRangeAxis();
        double share = y instanceof RoomyAxis roomy && roomy.showsMoney() ? 0.03 : 0.01;
        y.setAutoRangeMinimumSize(Math.max(
                y.getAutoRangeMinimumSize(), share * Math.abs(y.getRange().getCentralValue())));
        y.configure();
    }

    private JFreeChart framed(XYPlot whole, String title, String subtitle) {
        JFreeChart chart = framed(new JFreeChart(null, null, whole, true), title, subtitle, theme);
        chart.getLegend().setItemFont(Axes.SMALL);
        chart.getLegend().setItemPaint(theme.text());
        chart.getLegend().setBackgroundPaint(theme.background());
        chart.getLegend().setItemLabelPadding(new RectangleInsets(1, 2, 1, 6));
        return chart;
    }

    static JFreeChart framed(JFreeChart chart, String title, String subtitle, Theme theme) {
        chart.setBackgroundPaint(theme.background());
        chart.setPadding(new RectangleInsets(2, 4, 0, chart.getPlot() instanceof XYPlot ? 22 : 4));
        chart.setTextAntiAlias(true);
        chart.setTitle(text(title, Axes.FONT.deriveFont(Font.BOLD, 13f), theme.text(), 0));
        chart.addSubtitle(0, text(subtitle, Axes.SMALL, theme.muted(), 7));
        return chart;
    }

    private static TextTitle text(String text, Font font, Color color, int below) {
        return new TextTitle(
                Words.printable(text),
                font,
                color,
                RectangleEdge.TOP,
                HorizontalAlignment.LEFT,
                VerticalAlignment.CENTER,
                new RectangleInsets(1, 6, below, 0));
    }

    private static XYLineAndShapeRenderer marked(XYLineAndShapeRenderer renderer, SeriesStyle style, int points) {
        renderer.setSeriesStroke(0, SOLID);
        renderer.setSeriesShape(0, style.marker().shape(points <= MOST_MARKERS ? 3 : 0.5));
        return renderer;
    }

    private Drawing add(String name, SeriesStyle style, List<Dot> dots, XYItemRenderer renderer) {
        if (dots.isEmpty()) {
            return this;
        }
        XYIntervalSeries points = new XYIntervalSeries(Axes.shortened(name), false, true);
        for (Dot dot : dots) {
            double across = renderer instanceof XYBarRenderer ? dot.reach() : 0;
            double up = renderer instanceof XYErrorRenderer ? dot.reach() : 0;
            points.add(dot.x(), dot.x() - across, dot.x() + across, dot.y(), dot.y() - up, dot.y() + up);
        }
        XYIntervalSeriesCollection data = new XYIntervalSeriesCollection();
        data.addSeries(points);
        if (renderer instanceof XYLineAndShapeRenderer marked && marked.getSeriesShape(0) != null) {
            // Markers of one size keep the legend's words on one line.
            marked.setLegendShape(0, style.marker().shape(style.marker() == SeriesStyle.Marker.DASH ? 3 : 4));
        }
        renderer.setSeriesPaint(0, style.color());
        renderer.setSeriesVisibleInLegend(0, !name.isEmpty());
        renderer.setDefaultToolTipGenerator(
                (dataset, row, item) -> dots.get(item).tip());
        plot.setDataset(layers, data);
        plot.setRenderer(layers++, renderer);
        return this;
    }
}
