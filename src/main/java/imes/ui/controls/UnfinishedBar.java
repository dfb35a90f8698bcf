package imes.ui.controls;

import atlantafx.base.theme.Styles;
import imes.chart.Exhibit;
import imes.ui.workspace.Unfinished;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.util.Duration;

/** Says that a page's figures are unfinished and how far the work is. It also sets the pace at which they are redrawn. */
final class UnfinishedBar extends HBox {
    /** Work that ends sooner than this is not worth a flicker. */
    private static final Duration FIRST = Duration.millis(100);

    /** Drawing takes a processor from the work. */
    private static final Duration BETWEEN = Duration.millis(700);

    private final ObservableValue<Optional<Unfinished>> latest;
    private final ObjectProperty<Optional<Exhibit>> exhibit = new SimpleObjectProperty<>(Optional.empty());
    private final Label words = Controls.label("", "words");
    private final ProgressBar progress = new ProgressBar(0);
    private final PauseTransition pause = new PauseTransition();
    private Optional<Unfinished> drawn = Optional.empty();

    UnfinishedBar(ObservableValue<Optional<Unfinished>> latest) {
        this.latest = latest;
        setId("unfinished");
        getStyleClass().add("verdict");
        setMinHeight(USE_PREF_SIZE);
        progress.getStyleClass().add(Styles.SMALL);
        getChildren().addAll(progress, words);
        pause.setOnFinished(event -> show());
        Controls.follow(latest, now -> {
            if (now.isEmpty()) {
                pause.stop();
                show();
            } else if (pause.getStatus() != PauseTransition.Status.RUNNING) {
                pause.setDuration(drawn.isEmpty() ? FIRST : BETWEEN);
                pause.playFromStart();
            }
        });
    }

    /** The figures to show in place of the page's own, while there are any. */
    ObservableValue<Optional<Exhibit>> exhibit() {
        return exhibit;
    }

    private void show() {
        Optional<Unfinished> now = latest.getValue();
        Controls.showIf(this, now.isPresent());
        now.ifPresent(work -> {
            progress.setProgress(work.share());
            words.setText("Unfinished: " + (int) Math.min(99, 100 * work.share())
                    + "% of the work is done. The findings and the export come at the end.");
        });
        if (!now.map(Unfinished::offer).equals(drawn.map(Unfinished::offer))) {
            drawn = now;
            exhibit.set(now.map(Unfinished::exhibit));
        }
    }
}
