package imes.ui;

import imes.analysis.CostCurve;
import imes.chart.Caption;
import imes.chart.ChartStyle;
import imes.chart.CostCharts;
import imes.io.scenario.Sample;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.report.ChartFiles;
import imes.result.Result;
import imes.work.Progress;
import java.util.List;
import org.jfree.chart.JFreeChart;

/** Loads the solver, the fonts and the chart library on another processor while JavaFX starts. */
final class WarmUp {
    private WarmUp() {}

    static void run() {
        Result result = Planner.solve(Sample.KIM_TABLE_1.read().toScenario(), SolverOptions.EXACT, Progress.NONE);
        JFreeChart chart = CostCharts.split(CostCurve.of(result.items().get(0), 0), Caption.of(result))
                .draw(ChartStyle.forExport(List.of()));
        ChartFiles.image(chart, new ChartFiles.Size(200, 200));
    }
}
