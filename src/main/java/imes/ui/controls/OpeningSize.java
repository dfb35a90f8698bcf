package imes.ui.controls;

import java.util.List;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.value.ChangeListener;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.util.Duration;

/** Under some X11 window managers, Openbox for one, a resizable JavaFX window may collapse to 200 pixels as it opens. */
public final class OpeningSize {
    private static final double COLLAPSED = 230;
    /** Less than this may be the window manager's frame. */
    private static final double OVERHANG = 30;

    private static final double CORNER = 2;

    private static final Duration OPENING = Duration.seconds(3);

    private OpeningSize() {}

    /** Undoes such a collapse, keeps a dialog on its screen meanwhile, and runs {@code then} once the window has been open for a moment. */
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
        ChangeListener<Number> mover = (property, old, now) -> Platform.runLater(() -> keepOnScreen(window));
        List<ReadOnlyDoubleProperty> bounds =
                List.of(window.xProperty(), window.yProperty(), window.widthProperty(), window.heightProperty());
        bounds.forEach(each -> each.addListener(mover));
        Platform.runLater(() -> keepOnScreen(window));
        PauseTransition opening = new PauseTransition(OPENING);
        opening.setOnFinished(event -> {
            window.widthProperty().removeListener(guard);
            bounds.forEach(each -> each.removeListener(mover));
            then.run();
        });
        opening.play();
    }

    /** A dialog may be left in the screen's corner with its title bar outside, or grow over the edge after it was centred. */
    private static void keepOnScreen(Window window) {
        if (window instanceof Stage stage
                && stage.getOwner() != null
                && window.isShowing()
                && window.getWidth() >= COLLAPSED) {
            Rectangle2D screen = Screen.getScreensForRectangle(
                            window.getX(), window.getY(), window.getWidth(), window.getHeight())
                    .stream()
                    .findFirst()
                    .orElse(Screen.getPrimary())
                    .getVisualBounds();
            if (isAstray(
                    new Rectangle2D(window.getX(), window.getY(), window.getWidth(), window.getHeight()), screen)) {
                window.setX(screen.getMinX() + Math.max(0, screen.getWidth() - window.getWidth()) / 2);
                window.setY(screen.getMinY() + Math.max(0, screen.getHeight() - window.getHeight()) / 3);
            }
        }
    }

    static boolean isAstray(Rectangle2D window, Rectangle2D screen) {
        boolean cornered =
                window.getMinX() <= screen.getMinX() + CORNER && window.getMinY() <= screen.getMinY() + CORNER;
        return cornered
                || window.getMinY() < screen.getMinY()
                || window.getMinX() < screen.getMinX() - OVERHANG
                || window.getMaxX() > screen.getMaxX() + OVERHANG
                || window.getMaxY() > screen.getMaxY() + OVERHANG;
    }
}
