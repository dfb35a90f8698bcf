package imes.ui;

import imes.ui.controls.Dialogs;
import imes.ui.document.Recovery;
import imes.ui.support.Background;
import imes.ui.support.Prompts;
import imes.ui.support.Settings;
import imes.ui.support.WindowPriority;
import imes.work.Threads;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executors;
import javafx.animation.PauseTransition;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.util.Duration;

/** The JavaFX application: wires the real threads, folders and dialogs to the window. */
public final class PlannerApp extends Application {
    private boolean started;

    @Override
    public void start(Stage stage) {
        Path home = Settings.home();
        Settings settings = new Settings(home);
        Prompts prompts = new Dialogs(stage, settings);
        Thread.setDefaultUncaughtExceptionHandler(
                new ErrorReporter(home.resolve("errors.log"), prompts, Platform::runLater));
        Background background = new Background(
                Executors.newCachedThreadPool(Threads.daemons("imes-job")),
                Platform::runLater,
                new WindowPriority(Platform::runLater)::giveWay);
        MainViewModel model = MainViewModel.of(background, prompts, settings, new Recovery(home.resolve("recovery")));
        MainView view = new MainView(model);
        // The sample was solved while the view was built. This lets its result into the first frame.
        Platform.runLater(() -> show(view, stage, model));
    }

    private void show(MainView view, Stage stage, MainViewModel model) {
        view.showIn(stage);
        List<String> named = new ArrayList<>(getParameters().getRaw());
        if (Launcher.isMac()) {
            OpenFileEvents.listen(names -> {
                if (started) {
                    Platform.runLater(() -> model.files().openNamed(names));
                } else if (named.isEmpty()) {
                    named.addAll(names);
                }
            });
        }
        // A dialog that opens before the window manager has placed its owner lands with its title bar off the screen.
        PauseTransition placing = new PauseTransition(Duration.millis(300));
        placing.setOnFinished(event -> Platform.runLater(() -> {
            started = true;
            model.files().start(named);
        }));
        placing.play();
    }
}
