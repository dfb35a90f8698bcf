package imes.ui.rates;

import imes.ui.controls.Controls;
import imes.ui.controls.ExhibitView;
import imes.ui.export.ExportViewModel;
import java.util.List;
import javafx.scene.control.Button;

/** The Rates tab. */
public final class RatesView extends ExhibitView {
    public RatesView(RatesViewModel model, ExportViewModel exports) {
        super(model.analysis(), exports);
        Button fit = Controls.button("fit-prior", "Fit the prior to the catalogue", model::fitPrior);
        fit.setTooltip(
                Controls.tip("Learn from all the histories how far the stated MTBURs are off, and plan with that."));
        addControls(
                Controls.segments(
                        "rates", List.of(RatesViewModel.View.values()), model.view(), RatesViewModel.View::label),
                Controls.shownWhen(model.view().isEqualTo(RatesViewModel.View.HISTORY), fit));
    }
}
