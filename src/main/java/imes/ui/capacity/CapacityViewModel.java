package imes.ui.capacity;

import imes.analysis.Replanning;
import imes.analysis.network.ShopValues;
import imes.chart.BenchChart;
import imes.chart.Caption;
import imes.chart.DepotStockChart;
import imes.chart.Exhibit;
import imes.chart.SharingCharts;
import imes.optimize.solver.SolverOptions;
import imes.ui.workspace.Analysis;
import imes.ui.workspace.Workspace;

/** Values one more channel at each shop and stock at the depot, shows the shared shops' load and its growth, and values lending. */
public final class CapacityViewModel {
    private CapacityViewModel() {}

    public static Analysis<Exhibit> channels(Workspace workspace) {
        return Analysis.of(workspace, "Valuing the shops", result -> {
            SolverOptions options = workspace.options();
            return progress ->
                    exhibit(ShopValues.of(result, options, Replanning.WHEN_ASKED, progress), Caption.of(result));
        });
    }

    private static Exhibit exhibit(ShopValues values, Caption caption) {
        boolean noBenches = values.channels().isEmpty() && values.shared().isEmpty() && values.unvalued() == 0;
        return noBenches && !values.pooling().isEmpty()
                ? DepotStockChart.of(values, caption)
                : BenchChart.of(values, caption);
    }

    public static Analysis<Exhibit> load(Workspace workspace) {
        return Analysis.of(workspace, "Measuring the shops", result -> progress -> SharingCharts.load(result));
    }

    public static Analysis<Exhibit> growth(Workspace workspace) {
        return Analysis.of(
                workspace, "Growing the fleet", result -> progress -> SharingCharts.growth(result, progress));
    }

    public static Analysis<Exhibit> lending(Workspace workspace) {
        return Analysis.of(
                workspace, "Planning without lending", result -> progress -> SharingCharts.lending(result, progress));
    }
}
