package imes.ui.budget;

import atlantafx.base.theme.Styles;
import imes.tables.Range;
import imes.ui.controls.Controls;
import imes.ui.controls.ExhibitView;
import imes.ui.controls.NumberBox;
import imes.ui.export.ExportViewModel;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Slider;

/** The budget curve, and the plan at a point on it. */
public final class BudgetView extends ExhibitView {
    private boolean following;

    public BudgetView(BudgetViewModel model, ExportViewModel exports) {
        super(model.analysis(), exports);
        followSlider();
        Slider slider = new Slider();
        slider.setId("budget-slider");
        slider.setAccessibleText("Budget");
        slider.getStyleClass().add(Styles.SMALL);
        slider.setPrefWidth(130);
        slider.valueProperty().addListener((property, old, now) -> {
            if (!following) {
                model.dragTo(now.doubleValue());
            }
        });
        Stream.of(model.mostSpend(), model.budget())
                .forEach(number -> Controls.follow(number, now -> {
                    following = true;
                    // A slider with no length would lose its thumb.
                    slider.setDisable(model.mostSpend().get() == 0);
                    slider.setMax(slider.isDisable() ? 1 : model.mostSpend().get());
                    slider.setBlockIncrement(model.mostSpend().get() / 50);
                    slider.setValue(
                            Double.isNaN(model.budget().get())
                                    ? 0
                                    : model.budget().get());
                    following = false;
                }));
        NumberBox budget = new NumberBox("budget", model.budget(), Range.MONEY);
        budget.setPrefColumnCount(8);
        CheckBox moves = Controls.check("allow-moves", "Allow moves", model.allowsMoves());
        moves.disableProperty().bind(model.fromOwned().not());
        addControls(
                Controls.labelled("Budget", budget),
                slider,
                Controls.labelled("Availability", new NumberBox("availability", model.availability(), Range.TARGET)),
                Controls.check("from-owned", "Keep the spares owned", model.fromOwned()),
                moves,
                Controls.check("rank-by-cost", "Rank by shortage cost", model.ranksByCost()),
                adoptButton(model::adopt));
        chart().onPick(model::dragTo);
    }
}
