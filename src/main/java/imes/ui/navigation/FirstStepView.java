package imes.ui.navigation;

import atlantafx.base.theme.Styles;
import imes.ui.controls.Controls;
import imes.ui.controls.PageView;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;

/** Stands in for a page that has nothing to show yet: what it is for, what it lacks, and a button for that. */
public final class FirstStepView extends PageView {
    private final Button button;

    public FirstStepView(String purpose, FirstStep step) {
        getStyleClass().add("first-step");
        button = Controls.button("first-step", step.button(), step.action());
        button.getStyleClass().add(Styles.ACCENT);
        VBox card =
                new VBox(Controls.paragraph(purpose, "purpose"), Controls.paragraph(step.advice(), "advice"), button);
        card.getStyleClass().add("card");
        getChildren().add(card);
    }

    @Override
    public void setActive(boolean shown) {
        // It has no work to start or stop.
    }

    @Override
    public void focus() {
        button.requestFocus();
    }
}
