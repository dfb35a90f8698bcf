package imes.ui.capacity;

import imes.analysis.ShopValues;
import imes.chart.BarCharts;
import imes.optimize.Approach;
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
                    Approach approach = workspace.approach();
                    return progress -> ShopValues.of(result, approach, progress);
                },
                BarCharts::channels);
    }

    public Analysis<ShopValues> analysis() {
        return analysis;
    }
}
