package imes.ui.curves;

import imes.tables.Range;
import imes.ui.controls.Choices;
import imes.ui.controls.Command;
import imes.ui.controls.Controls;
import imes.ui.controls.ExhibitView;
import imes.ui.controls.NumberBox;
import imes.ui.export.ExportViewModel;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** The total cost curve, the heat map of two bases, or a level to try. */
public final class CurvesView extends ExhibitView {
    public CurvesView(CurvesViewModel model, ExportViewModel exports) {
        super(model.analysis(), exports);
        if (model.view() == CurvesViewModel.View.HEAT_MAP) {
            addControls(
                    Choices.base("Base", "curve-base", model.base()),
                    Choices.base("and", "second-base", model.second()));
        } else if (model.view() == CurvesViewModel.View.TRY) {
            NumberBox level = new NumberBox("level", model.level(), Range.SPARES);
            level.setPromptText("plan");
            HBox stepper = Controls.labelled("Spares", level);
            stepper.getChildren()
                    .addAll(
                            Command.of("One fewer", "", () -> model.stepLevel(-1))
                                    .icon(Feather.MINUS)
                                    .iconButton(),
                            Command.of("One more", "", () -> model.stepLevel(1))
                                    .icon(Feather.PLUS)
                                    .iconButton(),
                            adoptButton(model::adopt));
            addControls(Choices.base("Base", "curve-base", model.base()), stepper);
        }
    }
}
