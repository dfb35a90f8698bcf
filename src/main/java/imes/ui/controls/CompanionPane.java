package imes.ui.controls;

import java.util.Optional;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.geometry.Insets;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jfree.chart.JFreeChart;

/** An exhibit's second chart, under its tables. Nothing is made or drawn until it has a place on the page. */
final class CompanionPane extends StackPane {
    private final BooleanProperty behind = new SimpleBooleanProperty();
    private Optional<PauseTransition> rest = Optional.empty();
    private Optional<Supplier<JFreeChart>> chart = Optional.empty();
    private Optional<ChartPane> pane = Optional.empty();

    CompanionPane() {
        getStyleClass().add("companion");
        setMinSize(0, 0);
        setPrefSize(0, 0);
        setPadding(new Insets(10, 0, 0, 0));
        VBox.setVgrow(this, Priority.SOMETIMES);
    }

    boolean hasChart() {
        return chart.isPresent();
    }

    /** Whether the chart on screen is an earlier one. */
    ObservableBooleanValue behind() {
        return behind;
    }

    /** Beside a slider it is drawn again only once that is at rest, so that each move draws one chart. */
    void waitForRest() {
        PauseTransition pause = new PauseTransition(ExhibitView.AT_REST);
        pause.setOnFinished(event -> draw());
        rest = Optional.of(pause);
    }

    void show(Optional<Supplier<JFreeChart>> now) {
        chart = now;
        behind.set(true);
        rest.filter(any -> getParent() != null).ifPresentOrElse(PauseTransition::playFromStart, this::draw);
    }

    /** Does nothing while it is off the page, or is up to date. */
    void draw() {
        if (getParent() == null || chart.isEmpty() || !behind.get()) {
            return;
        }
        if (pane.isEmpty()) {
            pane = Optional.of(new ChartPane());
            pane.get().setId("companion");
            getChildren().add(pane.get());
        }
        pane.get().show(chart.get().get());
        behind.set(false);
    }
}
