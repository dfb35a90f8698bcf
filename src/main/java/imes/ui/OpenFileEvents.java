package imes.ui;

import com.sun.glass.ui.Application;
import java.io.File;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** macOS hands over a double-clicked file as an event, not as an argument. JavaFX has no public API for it. */
final class OpenFileEvents {
    private OpenFileEvents() {}

    /** Call it on the window's thread. Files that came with the launch are delivered before it returns. */
    static void listen(Consumer<List<String>> open) {
        Application glass = Application.GetApplication();
        Application.EventHandler toolkit = glass.getEventHandler();
        glass.setEventHandler(new Application.EventHandler() {
            @Override
            public void handleOpenFilesAction(Application application, long time, String[] files) {
                // macOS also reports the command line's words as files.
                List<String> names =
                        Stream.of(files).filter(name -> new File(name).isFile()).toList();
                if (!names.isEmpty()) {
                    open.accept(names);
                }
            }

            @Override
            public void handleQuitAction(Application application, long time) {
                toolkit.handleQuitAction(application, time);
            }
        });
    }
}
