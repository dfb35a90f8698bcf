package imes.ui.controls;

import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.util.Duration;

/** Under some X11 window managers, Openbox for one, a resizable JavaFX window may collapse to 200 pixels as it opens. */
public final class OpeningSize {
    private static final double COLLAPSED = 230;
    private static final Duration OPENING = Duration.seconds(3);

    private OpeningSize() {}

    /** Undoes such a collapse, and runs {@code then} once the window has been open for a moment. */
    public static void hold(Window window, double width, double height, Runnable then) {
        ChangeListener<Number> guard = (property, old, now) -> {
            if (now.doubleValue() < COLLAPSED) {
                Platform.runLater(() -> {
                    window.setWidth(width);
                    window.setHeight(height);
                    if (window instanceof Stage stage && stage.getOwner() != null) {
                        window.centerOnScreen();
                    }
                });
            }
        };
        window.widthProperty().addListener(guard);
        PauseTransition opening = new PauseTransition(OPENING);
        opening.setOnFinished(event -> {
            window.widthProperty().removeListener(guard);
            then.run();
        });
        opening.play();
    }
}
