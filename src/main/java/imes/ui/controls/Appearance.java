package imes.ui.controls;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import javafx.application.Application;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.image.Image;
import javafx.stage.Window;
import javafx.stage.WindowEvent;

/** The window's theme, stylesheet and icon. */
public final class Appearance {
    private static final double TITLE_BAR = 28;

    private Appearance() {}

    public static void follow(ObservableValue<Boolean> dark) {
        Controls.follow(
                dark,
                now -> Application.setUserAgentStylesheet(
                        (now ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheetBSS()));
    }

    public static void dress(Scene scene) {
        scene.getStylesheets().add(resource("/imes/ui/planner.css"));
    }

    /** A dialog takes its owner's stylesheet and icon. */
    public static void dress(Dialog<?> dialog, String title, Window owner) {
        dialog.initOwner(owner);
        dialog.setTitle(title);
        DialogPane pane = dialog.getDialogPane();
        Window window = pane.getScene().getWindow();
        window.addEventHandler(
                WindowEvent.WINDOW_SHOWN,
                event -> OpeningSize.hold(window, pane.getWidth(), pane.getHeight() + TITLE_BAR, () -> {}));
    }

    public static Image icon() {
        return new Image(resource("/imes/icons/imes-128.png"));
    }

    private static String resource(String name) {
        return requireNonNull(Appearance.class.getResource(name), name).toExternalForm();
    }
}
