package imes.ui.capacity;

import imes.ui.controls.Controls;
import imes.ui.controls.ExhibitView;
import imes.ui.export.ExportViewModel;
import imes.ui.workspace.Workspace;

/** What one more channel, and stock at the depot, would save. */
public final class CapacityView extends ExhibitView {
    public CapacityView(Workspace workspace, ExportViewModel exports) {
        super(CapacityViewModel.channels(workspace), exports);
        addControls(Controls.check(
                "size-here",
                "Let the plan choose how many units each shop repairs at once, where it has a bench cost",
                workspace.sizeChannels()));
    }
}
