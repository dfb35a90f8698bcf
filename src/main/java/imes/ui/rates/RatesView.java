package imes.ui.rates;

import imes.ui.controls.Controls;
import imes.ui.controls.ExhibitView;
import imes.ui.export.ExportViewModel;
import javafx.scene.control.Button;

/** The removals, the rates that are learnt from them, or what batches or uncertain rates cost. */
public final class RatesView extends ExhibitView {
    public RatesView(RatesViewModel model, ExportViewModel exports) {
        super(model.analysis(), exports);
        if (model.view() == RatesViewModel.View.HISTORY) {
            Button fit = Controls.button("fit-prior", "Correct all MTBURs by this experience", model::fitPrior);
            fit.setTooltip(Controls.tip(
                    "Learn from all the histories how far the stated MTBURs are off as a rule, and plan with that."));
            addChoice(fit);
        } else if (model.view() == RatesViewModel.View.REMOVALS) {
            table().getSelectionModel()
                    .selectedItemProperty()
                    .addListener((property, old, now) -> table().selectedRow().ifPresent(row -> {
                        if (table().table().has("item")) {
                            model.charted()
                                    .set(table().table().column("item").at(row).show());
                        }
                    }));
        }
    }
}
