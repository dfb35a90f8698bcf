package imes.ui.controls;

import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.collections.ListChangeListener;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** JavaFX fixes a window's size while a dialog blocks it, and some X11 window managers, Openbox for one, then un-maximize it. */
final class MaximizedState {
    private final Stage stage;
    private int dialogs;
    private boolean wasMaximized;

    MaximizedState(Stage stage) {
        this.stage = stage;
    }

    /** From now on, restores the state after each of JavaFX's own modal dialogs. */
    void followDialogs() {
        Window.getWindows().addListener((ListChangeListener<Window>) change -> {
            while (change.next()) {
                change.getAddedSubList().stream()
                        .filter(MaximizedState::isModal)
                        .forEach(any -> opened());
                change.getRemoved().stream().filter(MaximizedState::isModal).forEach(any -> closed());
            }
        });
    }

    /** For the system's dialogs, which JavaFX does not list. */
    <T extends @Nullable Object> T keptDuring(Supplier<T> dialog) {
        opened();
        try {
            return dialog.get();
        } finally {
            closed();
        }
    }

    static boolean isModal(Window window) {
        return window instanceof Stage stage && stage.getModality() != Modality.NONE;
    }

    private void opened() {
        wasMaximized |= stage.isMaximized();
        dialogs++;
    }

    /** Later, since one dialog often leads straight to the next. */
    private void closed() {
        dialogs--;
        Platform.runLater(() -> {
            if (dialogs == 0 && wasMaximized) {
                wasMaximized = false;
                stage.setMaximized(true);
            }
        });
    }
}
