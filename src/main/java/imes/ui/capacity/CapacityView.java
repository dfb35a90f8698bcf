package imes.ui.capacity;

import imes.ui.controls.Controls;
import imes.ui.controls.ExhibitView;
import imes.ui.export.ExportViewModel;
import java.util.List;

/** The Depot and shops tab. */
public final class CapacityView extends ExhibitView {
    public CapacityView(CapacityViewModel model, ExportViewModel exports) {
        super(model.analysis(), exports);
        addControls(
                Controls.shownWhen(
                        model.hasSharedShops(),
                        Controls.segments(
                                "shops",
                                List.of(CapacityViewModel.View.values()),
                                model.view(),
                                CapacityViewModel.View::label)),
                Controls.check(
                        "size-here",
                        "Size channels together with spares, where a shop has a channel cost",
                        model.analysis().workspace().sizeChannels()));
    }
}
