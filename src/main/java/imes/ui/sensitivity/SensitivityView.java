package imes.ui.sensitivity;

import imes.tables.Field;
import imes.tables.Range;
import imes.ui.controls.Choices;
import imes.ui.controls.Controls;
import imes.ui.controls.ExhibitView;
import imes.ui.controls.NumberBox;
import imes.ui.export.ExportViewModel;
import java.util.List;
import javafx.beans.value.ObservableValue;

/** The Sensitivity tab. */
public final class SensitivityView extends ExhibitView {
    public SensitivityView(SensitivityViewModel model, ExportViewModel exports) {
        super(model.analysis(), exports);
        ObservableValue<Boolean> sweeping = model.sweeping();
        addControls(
                Controls.segments(
                        "sweeping",
                        List.of(false, true),
                        model.sweeping(),
                        sweeps -> sweeps ? "Sweep one input" : "Tornado"),
                Choices.stock(model.holdsStock()),
                Choices.measure(model.measure()),
                Controls.shownWhen(
                        model.sweeping().not(),
                        Controls.labelled("Move inputs by", new NumberBox("swing", model.swing(), Range.TARGET))),
                Controls.shownWhen(
                        sweeping,
                        Controls.labelled(
                                "Input", Controls.choice("field", model.fields(), model.field(), Field::label))),
                Controls.shownWhen(sweeping, Choices.base("at", "swept-base", model.base())),
                Controls.shownWhen(sweeping, Controls.check("factor", "As a factor", model.factor())),
                Controls.shownWhen(sweeping, Choices.range(model.from(), model.to(), model.step(), Range.MONEY)));
    }
}
