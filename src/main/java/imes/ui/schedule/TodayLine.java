package imes.ui.schedule;

import imes.model.Horizon;
import imes.ui.controls.Controls;
import imes.ui.navigation.NavigationViewModel;
import imes.ui.navigation.Page;
import imes.wording.MonthNames;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;

/** With a horizon, says which of the figures in view are today's, and leads to the schedule. */
public final class TodayLine extends HBox {
    private final NavigationViewModel navigation;
    private final Page schedule;
    private final Page simulated;

    public TodayLine(NavigationViewModel navigation, Page schedule, Page simulated) {
        this.navigation = navigation;
        this.schedule = schedule;
        this.simulated = simulated;
        Label words = Controls.label("", "words");
        Button link = Controls.link("to-schedule", "See the schedule", this::openSchedule);
        words.setId("today-line");
        getStyleClass().add("today-line");
        setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(words, link);
        navigation.changed().follow(() -> {
            words.setText(
                    navigation.workspace().draft().horizon().map(this::words).orElse(""));
            Controls.showIf(link, !navigation.page().equals(schedule));
            Controls.showIf(this, !words.getText().isEmpty());
        });
    }

    private String words(Horizon horizon) {
        if (navigation.page().equals(schedule)) {
            return navigation.isOnPart()
                    ? "The plan in the part's tables is for today's fleet. The schedule below them follows the months."
                    : "";
        }
        return navigation.page().equals(simulated)
                ? "The headline is for today's fleet. The simulation below plays the schedule's months."
                : "These figures are for today's fleet. Order, move and release by the schedule, which covers "
                        + new MonthNames(horizon).all() + ".";
    }

    private void openSchedule() {
        if (navigation.isOnPart()) {
            navigation.showOnPart(schedule);
        } else {
            navigation.show(schedule);
        }
        navigation.arrived().fire();
    }
}
