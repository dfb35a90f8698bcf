package imes.chart;

import static org.assertj.core.api.Assertions.assertThat;

import imes.io.scenario.Sample;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.presentation.NumberStyle;
import imes.result.Method;
import imes.result.Plan;
import imes.result.Result;
import imes.testing.Fixtures;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.SymbolAxis;
import org.junit.jupiter.api.Test;

class BarValuesTest {
    private static final ChartStyle STYLE = ChartStyle.forExport(List.of());

    @Test
    void aBarOfNothingStillHasItsValue() {
        JFreeChart chart = BarCharts.draw(
                List.of(new BarCharts.Row("Porto", 2, 4, false), new BarCharts.Row("Faro", 0, 3, false)),
                new BarCharts.Layout("Spares", "", "Today", "Plan", true, NumberStyle.COUNT),
                Axes.numbers("Spares", "", NumberStyle.COUNT),
                Caption.of(Fixtures.solve(Fixtures.table1())),
                STYLE);

        assertThat(written(chart)).containsExactlyInAnyOrder(2.0, 4.0, 0.0, 3.0);
    }

    @Test
    void aDescentOfOneStepShowsTheStockThatItKeeps() {
        Result result = Planner.solve(
                Fixtures.scenarioOf(Fixtures.firstItem(Sample.REGIONAL_AIRLINE)),
                SolverOptions.of(Method.KIM),
                Progress.NONE);
        assertThat(result.items().get(0).descent()).hasSize(1);
        Plan start = result.items().get(0).descent().get(0);

        JFreeChart chart = CheckCharts.descent(result).draw(STYLE);

        assertThat(((SymbolAxis) chart.getXYPlot().getDomainAxis()).getSymbols())
                .containsExactlyElementsOf(result.scenario().baseNames());
        assertThat(written(chart))
                .containsExactlyElementsOf(IntStream.range(0, start.size())
                        .mapToObj(base -> (double) start.spares(base))
                        .toList());
    }

    /** The values that are written at the ends of bars when the chart is drawn. */
    private static List<Double> written(JFreeChart chart) {
        List<Double> values = new ArrayList<>();
        chart.getXYPlot().getRenderers().values().stream()
                .filter(Bars.class::isInstance)
                .forEach(bars -> bars.setDefaultItemLabelGenerator((data, series, item) -> {
                    values.add(data.getYValue(series, item));
                    return "";
                }));
        chart.createBufferedImage(900, 600);
        return values;
    }
}
