package imes.ui.sensitivity;

import imes.tables.Range;
import imes.ui.controls.Choices;
import imes.ui.controls.Controls;
import imes.ui.controls.ExhibitView;
import imes.ui.controls.NumberBox;
import imes.ui.export.ExportViewModel;

/** All inputs ranked by their effect, or one of them swept over a range. */
public final class SensitivityView extends ExhibitView {
    public SensitivityView(SensitivityViewModel model, boolean sweeps, ExportViewModel exports) {
        super(model.analysis(), exports);
        model.sweeping().set(sweeps);
        if (sweeps) {
            addControls(
                    Controls.labelled(
                            "Input",
                            Controls.choice(
                                    "field",
                                    model.fields(),
                                    model.field(),
                                    field -> model.analysis()
                                            .workspace()
                                            .draft()
                                            .tables()
                                            .labelOf(field))),
                    Choices.base("at", "swept-base", model.base()),
                    Controls.check("factor", "As a factor", model.factor()),
                    Choices.range(model.from(), model.to(), model.step(), Range.MONEY));
        } else {
            addControls(Controls.labelled("Move inputs by", new NumberBox("swing", model.swing(), Range.TARGET)));
        }
        addControls(Choices.stock(model.holdsStock()));
        addChoice(Choices.measure(model.measure()));
    }
}
