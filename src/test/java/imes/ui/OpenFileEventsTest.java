package imes.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.glass.ui.Application;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.framework.junit5.ApplicationExtension;

@ExtendWith(ApplicationExtension.class)
class OpenFileEventsTest {
    @Test
    void passesOnFilesAndLeavesQuittingToTheToolkit(@TempDir Path folder) throws IOException {
        String file = Files.createFile(folder.resolve("plan.imes")).toString();
        List<Object> heard = new ArrayList<>();
        new FxRobot().interact(() -> {
            Application glass = Application.GetApplication();
            Application.EventHandler original = glass.getEventHandler();
            glass.setEventHandler(new Application.EventHandler() {
                @Override
                public void handleQuitAction(Application application, long time) {
                    heard.add("quit");
                }
            });
            OpenFileEvents.listen(heard::add);
            glass.getEventHandler().handleOpenFilesAction(glass, 0, new String[] {"imes.Main"});
            glass.getEventHandler().handleOpenFilesAction(glass, 0, new String[] {"imes.Main", file});
            glass.getEventHandler().handleQuitAction(glass, 0);
            glass.setEventHandler(original);
        });
        assertThat(heard).containsExactly(List.of(file), "quit");
    }
}
