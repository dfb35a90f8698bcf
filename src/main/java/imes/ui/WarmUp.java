package imes.ui;

import imes.analysis.CostCurve;
import imes.chart.CostCharts;
import imes.chart.Look;
import imes.chart.Subject;
import imes.io.Sample;
import imes.model.Result;
import imes.optimize.Approach;
import imes.optimize.Planner;
import imes.report.ChartFiles;
import imes.work.Progress;
import java.util.List;
import org.jfree.chart.JFreeChart;

/** Loads the solver, the fonts and the chart library on another processor while JavaFX starts. */
final class WarmUp {
    private WarmUp() {}

    static void run() {
        Result result = Planner.solve(Sample.KIM_TABLE_1.read().toScenario(), Approach.EXACT, Progress.NONE);
        JFreeChart chart = CostCharts.split(CostCurve.of(result.items().get(0), 0), Subject.of(result))
                .draw(Look.forExport(List.of()));
        ChartFiles.image(chart, new ChartFiles.Size(200, 200));
    }
}
