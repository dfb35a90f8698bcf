package imes.ui.backtest;

import imes.ui.controls.Controls;
import imes.ui.controls.ExhibitView;
import imes.ui.export.ExportViewModel;

/** The plan against the recorded removals. */
public final class BacktestView extends ExhibitView {

    public BacktestView(BacktestViewModel model, ExportViewModel exports) {
        super(model.analysis(), exports);
        addControls(Controls.labelled(
                "Test from", Controls.choice("test-from", model.starts(), model.from(), BacktestViewModel::label)));
    }
}
