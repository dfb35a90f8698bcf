package imes.ui.check;

import imes.result.Method;
import imes.simulation.RepairTimes;
import imes.tables.Range;
import imes.text.Words;
import imes.ui.controls.Controls;
import imes.ui.controls.ExhibitView;
import imes.ui.controls.NumberBox;
import imes.ui.export.ExportViewModel;
import java.util.List;
import java.util.Locale;
import javafx.beans.binding.BooleanBinding;
import org.controlsfx.control.SegmentedButton;

/** The Check tab. */
public final class CheckView extends ExhibitView {
    public CheckView(CheckViewModel model, ExportViewModel exports) {
        super(model.analysis(), exports);
        BooleanBinding simulating = model.view().isEqualTo(CheckViewModel.View.SIMULATION);
        NumberBox variability = new NumberBox("variability", model.variability(), Range.AMOUNT);
        SegmentedButton views = Controls.segments(
                "check", List.of(CheckViewModel.View.values()), model.view(), CheckViewModel.View::label);
        // Kim's descent is for those who have chosen his method.
        Controls.shownWhen(
                model.analysis()
                        .workspace()
                        .method()
                        .isEqualTo(Method.KIM)
                        .or(model.view().isEqualTo(CheckViewModel.View.DESCENT)),
                views.getButtons().get(List.of(CheckViewModel.View.values()).indexOf(CheckViewModel.View.DESCENT)));
        addControls(
                views,
                Controls.button("simulate", "Simulate the plan", model::simulate),
                Controls.shownWhen(
                        simulating,
                        Controls.labelled(
                                "Repair times",
                                Controls.choice(
                                        "shape",
                                        List.of(RepairTimes.Shape.values()),
                                        model.shape(),
                                        shape -> Words.capitalized(shape.name().toLowerCase(Locale.ROOT))))),
                Controls.shownWhen(
                        simulating.and(model.shape().isEqualTo(RepairTimes.Shape.LOGNORMAL)),
                        Controls.labelled("Variability", variability)));
    }
}
