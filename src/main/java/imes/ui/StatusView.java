package imes.ui;

import atlantafx.base.theme.Styles;
import imes.ui.controls.Controls;
import imes.ui.support.Background;
import imes.ui.workspace.Workspace;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.util.Duration;

/** The last message in full, and what is running, with its progress and a way to cancel it. */
final class StatusView extends HBox {
    /** Work that ends sooner than this is not worth a flicker. */
    private static final Duration DELAY = Duration.millis(250);

    /** Six lines. A scenario's notes may be far longer; their dialog has the rest. */
    private static final double TALLEST_MESSAGE = 84;

    /** Kept free while nothing runs, so that work neither covers the message nor moves the page above. */
    private static final double RUNNING_WIDTH = 330;

    private static final double BAR_WIDTH = 60;

    private final Background background;
    private final Label message = Controls.label("", "message");
    private final Label activity = Controls.label("", "message");
    private final ProgressBar progress = new ProgressBar(0);
    private final Button cancel;
    private final HBox running;
    private final PauseTransition delay = new PauseTransition(DELAY);

    StatusView(Workspace workspace) {
        background = workspace.background();
        getStyleClass().add("status-bar");
        cancel = Controls.button("cancel", "Cancel", background::cancelAll);
        cancel.getStyleClass().add(Styles.SMALL);
        progress.getStyleClass().add(Styles.SMALL);
        running = Controls.bar(activity, progress, cancel);
        running.getStyleClass().add("running");
        running.setMinWidth(RUNNING_WIDTH);
        running.setPrefWidth(RUNNING_WIDTH);
        progress.setMinWidth(BAR_WIDTH);
        progress.setPrefWidth(BAR_WIDTH);
        cancel.setMinWidth(USE_PREF_SIZE);
        message.setMaxWidth(Double.MAX_VALUE);
        setHgrow(message, Priority.ALWAYS);
        message.setId("message");
        message.setWrapText(true);
        message.setMaxHeight(TALLEST_MESSAGE);
        message.textProperty().bind(workspace.message());
        getChildren().addAll(message, running);
        delay.setOnFinished(event -> show(true));
        background.current().addListener((property, old, now) -> {
            if (now.isEmpty()) {
                delay.stop();
                show(false);
            } else if (cancel.isVisible()) {
                show(true);
            } else {
                delay.play();
            }
        });
        show(false);
    }

    private void show(boolean busy) {
        Optional<Background.Activity> now = background.current().getValue().filter(any -> busy);
        activity.setText(now.map(Background.Activity::label).orElse(""));
        // An indeterminate bar would repaint the window 60 times a second, while the work needs the processors.
        progress.setProgress(now.map(work -> Math.max(0.02, work.share())).orElse(0.0));

        running.setVisible(now.isPresent());
        cancel.setVisible(now.isPresent());
        cancel.setDisable(now.filter(Background.Activity::cancellable).isEmpty());
    }
}
