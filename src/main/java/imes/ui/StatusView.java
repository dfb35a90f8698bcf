package imes.ui;

import atlantafx.base.theme.Styles;
import imes.ui.support.Background;
import imes.ui.workspace.Workspace;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.scene.control.Button;
import javafx.util.Duration;
import org.controlsfx.control.StatusBar;

/** The last message, or what is running, with its progress and a way to cancel it. */
final class StatusView extends StatusBar {
    /** Work that ends sooner than this is not worth a flicker. */
    private static final Duration DELAY = Duration.millis(250);

    private final Background background;
    private final Workspace workspace;
    private final Button cancel = new Button("Cancel");
    private final PauseTransition delay = new PauseTransition(DELAY);

    StatusView(Workspace workspace) {
        this.workspace = workspace;
        background = workspace.background();
        cancel.setId("cancel");
        cancel.getStyleClass().add(Styles.SMALL);
        cancel.setOnAction(event -> background.cancelAll());
        getRightItems().add(cancel);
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
        workspace.message().addListener(change -> show(cancel.isVisible()));
        show(false);
    }

    private void show(boolean busy) {
        Optional<Background.Activity> activity = background.current().getValue().filter(running -> busy);
        setText(activity.map(Background.Activity::label)
                .orElse(workspace.message().get()));
        // An indeterminate bar would repaint the window 60 times a second, while the work needs the processors.
        setProgress(activity.map(running -> Math.max(0.02, running.share())).orElse(0.0));
        cancel.setVisible(activity.isPresent());
        cancel.setDisable(activity.filter(Background.Activity::cancellable).isEmpty());
    }
}
