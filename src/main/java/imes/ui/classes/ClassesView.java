package imes.ui.classes;

import imes.ui.controls.Controls;
import imes.ui.controls.ExhibitView;
import imes.ui.export.ExportViewModel;
import java.util.List;

/** The Class targets tab. */
public final class ClassesView extends ExhibitView {
    public ClassesView(ClassesViewModel model, ExportViewModel exports) {
        super(model.analysis(), exports);
        addControls(Controls.segments(
                "classes",
                List.of(false, true),
                model.sweeping(),
                sweeps -> sweeps ? "Cost against the target" : "Parts"));
    }
}
