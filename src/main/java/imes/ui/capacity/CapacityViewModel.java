package imes.ui.capacity;

import imes.analysis.ShopValues;
import imes.chart.BarCharts;
import imes.optimize.SolverOptions;
import imes.ui.workspace.Analysis;
import imes.ui.workspace.Workspace;

/** Values one more channel at each shop, and pooling at the depot. */
public final class CapacityViewModel {
    private final Analysis<ShopValues> analysis;

    public CapacityViewModel(Workspace workspace) {
        analysis = new Analysis<>(
                workspace,
                "Valuing the shops",
                result -> {
                    SolverOptions options = workspace.options();
                    return progress -> ShopValues.of(result, options, progress);
                },
                BarCharts::channels);
    }

    public Analysis<ShopValues> analysis() {
        return analysis;
    }
}
