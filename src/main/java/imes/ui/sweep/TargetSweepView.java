package imes.ui.sweep;

import imes.tables.Range;
import imes.ui.controls.Choices;
import imes.ui.controls.Controls;
import imes.ui.controls.ExhibitView;
import imes.ui.export.ExportViewModel;
import javafx.scene.control.Button;

/** The cost of each minimum fill rate. */
public final class TargetSweepView extends ExhibitView {
    public TargetSweepView(TargetSweepViewModel model, ExportViewModel exports) {
        super(model.analysis(), exports);
        Button adopt = Controls.button(
                "adopt", "Adopt as target", () -> table().selectedRow().ifPresent(model::adopt));
        adopt.setTooltip(Controls.tip("Pick a row, and make its minimum fill rate the target."));
        adopt.disableProperty()
                .bind(table().getSelectionModel()
                        .selectedItemProperty()
                        .isNull()
                        .or(model.analysis().stale()));
        addControls(
                Choices.range(model.from(), model.to(), model.step(), Range.TARGET),
                Choices.measure(model.measure()),
                Controls.check("by-base", "By base", model.byBase()),
                adopt);
    }
}
