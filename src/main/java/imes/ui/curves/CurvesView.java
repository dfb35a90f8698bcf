package imes.ui.curves;

import imes.tables.Range;
import imes.ui.controls.Choices;
import imes.ui.controls.Command;
import imes.ui.controls.Controls;
import imes.ui.controls.ExhibitView;
import imes.ui.controls.NumberBox;
import imes.ui.export.ExportViewModel;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** The Cost curves tab. */
public final class CurvesView extends ExhibitView {
    public CurvesView(CurvesViewModel model, ExportViewModel exports) {
        super(model.analysis(), exports);
        ObservableValue<CurvesViewModel.View> view = model.view();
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
        addControls(
                Controls.segments(
                        "curves", List.of(CurvesViewModel.View.values()), model.view(), CurvesViewModel.View::label),
                Controls.shownWhen(
                        view.map(now -> now.compareTo(CurvesViewModel.View.ONE) >= 0),
                        Choices.base("Base", "curve-base", model.base())),
                Controls.shownWhen(
                        view.map(now -> now == CurvesViewModel.View.HEAT_MAP),
                        Choices.base("and", "second-base", model.second())),
                Controls.shownWhen(view.map(now -> now == CurvesViewModel.View.TRY), stepper));
    }
}
