package imes.ui.schedule;

import imes.presentation.Table;
import imes.ui.controls.Controls;
import imes.ui.controls.ExhibitView;
import imes.ui.export.ExportViewModel;

/** The simulated months beside the computed ones. */
public final class ScheduleCheckView extends ExhibitView {
    public ScheduleCheckView(ScheduleCheckViewModel model, ExportViewModel exports) {
        super(model.analysis(), exports);
        addChoice(Controls.button("simulate", "Simulate again", model::simulate));
    }

    /** The service is what is being checked, so the other figures are left to the export. */
    @Override
    protected Table onScreen(Table table) {
        return table.without(
                        "targetMeasure",
                        "fillRate",
                        "fillRateHalfWidth",
                        "demandFillRate",
                        "demandFillRateHalfWidth",
                        "expectedBackorders",
                        "expectedBackordersHalfWidth")
                .forReading();
    }
}
