package imes.ui.compare;

import imes.ui.controls.Choices;
import imes.ui.controls.Controls;
import imes.ui.controls.ExhibitView;
import imes.ui.export.ExportViewModel;
import java.util.List;

/** The plan against another. */
public final class CompareView extends ExhibitView {
    public CompareView(CompareViewModel model, ExportViewModel exports) {
        super(model.analysis(), exports);
        addControls(
                Controls.labelled(
                        "Compare with",
                        Controls.choice(
                                "against",
                                List.of(CompareViewModel.Against.values()),
                                model.against(),
                                CompareViewModel.Against::label)),
                Controls.button("pin", "Pin this plan", model::pin),
                Controls.button("other-file", "Choose file…", model::chooseFile),
                Choices.measure(model.measure()));
    }
}
