package imes.chart;

import imes.analysis.HeatMap;
import imes.presentation.HeatMapTables;
import imes.presentation.NumberStyle;
import imes.text.Numbers;
import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;

/** Total cost over the levels of two bases. */
public final class HeatMapChart {
    /** Shades change at five neighbours among these shares above the plan's cost. */
    private static final double[] THRESHOLDS = {
        0.0001, 0.0002, 0.0005, 0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.25, 0.5
    };

    private static final int SHADES = 5;

    private HeatMapChart() {}

    public static Exhibit of(HeatMap map, Caption caption) {
        return new Exhibit(
                chartStyle -> draw(map, caption, chartStyle),
                List.of(new HeatMapTables(map, caption.units()).table()),
                "");
    }

    private static JFreeChart draw(HeatMap map, Caption caption, ChartStyle chartStyle) {
        Theme theme = chartStyle.theme();
        NumberStyle money = NumberStyle.ofCost(caption.units());
        List<HeatMap.Cell> cells = map.cells();
        double dearest = cells.stream()
                .filter(HeatMap.Cell::feasible)
                .mapToDouble(HeatMap.Cell::cost)
                .max()
                .orElse(0);
        int top = Math.max(SHADES, step(THRESHOLDS, dearest, map.best().cost()));
        double[] steps = Arrays.copyOfRange(THRESHOLDS, top - SHADES, top);
        NumberAxis x = Axes.spares("Spares at " + map.across());
        NumberAxis y = Axes.spares("Spares at " + map.up());
        Drawing drawing = new Drawing(chartStyle, x, y)
                .tiles(
                        cells.stream().map(cell -> dot(map, cell, money)).toList(),
                        fit(x, cells.stream().mapToInt(HeatMap.Cell::across)),
                        fit(y, cells.stream().mapToInt(HeatMap.Cell::up)),
                        i -> cells.get(i).feasible()
                                ? shade(
                                        theme,
                                        step(
                                                steps,
                                                cells.get(i).cost(),
                                                map.best().cost()))
                                : theme.tint(theme.danger(), 0.1));
        drawing.dots(
                        "Misses a target",
                        new SeriesStyle(theme.tint(theme.danger(), 0.6), SeriesStyle.Marker.DASH),
                        1.4,
                        cells.stream()
                                .filter(cell -> !cell.feasible())
                                .map(cell -> dot(map, cell, money))
                                .toList())
                .rings(
                        caption.best() + ": " + money.show(map.best().cost()),
                        chartStyle.ink(),
                        5,
                        false,
                        List.of(dot(map, map.best(), money)));
        for (int step = 0; step <= SHADES; step++) {
            drawing.key(step < SHADES ? "to +" + Numbers.target(steps[step]) : "more", shade(theme, step));
        }
        return drawing.titled(
                "The plan holds " + map.best().across() + " at " + map.across() + " and "
                        + map.best().up() + " at " + map.up(),
                caption.under(caption.costAxis("Total cost over two bases")));
    }

    /** Sets the axis to the tiles, and returns their size. */
    private static double fit(NumberAxis axis, IntStream levels) {
        int[] distinct = levels.distinct().sorted().toArray();
        double size = distinct.length > 1 ? distinct[1] - distinct[0] : 1;
        axis.setRange(distinct[0] - size / 2, distinct[distinct.length - 1] + size / 2);
        return size;
    }

    private static int step(double[] steps, double cost, double best) {
        return (int)
                Arrays.stream(steps).filter(share -> cost > best * (1 + share)).count();
    }

    private static Color shade(Theme theme, int step) {
        return theme.tint(theme.series(0), 1 - 0.175 * step);
    }

    private static Dot dot(HeatMap map, HeatMap.Cell cell, NumberStyle money) {
        return new Dot(
                cell.across(),
                cell.up(),
                map.across() + ": " + cell.across() + ", " + map.up() + ": " + cell.up() + "\nTotal cost "
                        + money.show(cell.cost()) + (cell.feasible() ? "" : "\nMisses a target"));
    }
}
