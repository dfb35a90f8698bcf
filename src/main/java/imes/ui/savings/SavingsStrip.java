package imes.ui.savings;

import imes.presentation.SavingsText;
import imes.ui.controls.Controls;
import imes.ui.controls.Dimmer;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;

/** The best few ways to save, a line each. It keeps its height while they come in, so the plan above stays put. */
public final class SavingsStrip extends VBox {
    private static final int MOST = 3;

    private final SavingsViewModel model;
    private final Label state = Controls.label("", "detail");
    private final GridPane ways = new GridPane();

    public SavingsStrip(SavingsViewModel model, Runnable showAll) {
        this.model = model;
        getStyleClass().add("savings");
        setMinHeight(USE_PREF_SIZE);
        ways.getStyleClass().add("ways");
        state.setId("savings-state");
        Label title = Controls.label("Ways to save", "name");
        title.setMinWidth(USE_PREF_SIZE);
        getChildren()
                .addAll(
                        Controls.bar(
                                title,
                                state,
                                Controls.spacer(),
                                Controls.link("all-ways", "All ways, and what they assume", showAll)),
                        ways);
        Dimmer.follow(model.stale(), List.of(ways));
        model.state().addListener((property, old, now) -> showState());
        Controls.follow(model.savings(), found -> show());
    }

    private void show() {
        ways.getChildren().clear();
        WayParts.of(model, MOST)
                .forEach(way -> ways.addRow(way.rank() - 1, way.button(), way.title(), way.figures(), way.warning()));
        showState();
    }

    private void showState() {
        state.setText(
                model.state().get().isEmpty()
                        ? model.savings()
                                .getValue()
                                .filter(found -> found.ways().isEmpty())
                                .map(found -> new SavingsText(found).headline() + ".")
                                .orElse("")
                        : model.state().get());
    }
}
