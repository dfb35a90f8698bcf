package imes.ui;

import static org.assertj.core.api.Assertions.assertThat;

import imes.ui.support.Settings;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicReference;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.framework.junit5.ApplicationExtension;

@ExtendWith(ApplicationExtension.class)
class WindowPlaceTest {
    @TempDir
    Path home;

    private Rectangle2D reopenedAfter(Rectangle2D place, FxRobot robot) {
        AtomicReference<Rectangle2D> restored = new AtomicReference<>();
        robot.interact(() -> {
            Stage first = new Stage();
            first.setX(place.getMinX());
            first.setY(place.getMinY());
            first.setWidth(place.getWidth());
            first.setHeight(place.getHeight());
            WindowPlace.remember(first, new Settings(home));
            Stage second = new Stage();
            WindowPlace.restore(second, new Settings(home));
            restored.set(new Rectangle2D(second.getX(), second.getY(), second.getWidth(), second.getHeight()));
        });
        return restored.get();
    }

    @Test
    void theWindowOpensWhereItWas(FxRobot robot) {
        Rectangle2D place = new Rectangle2D(40, 30, 1100, 600);

        assertThat(reopenedAfter(place, robot)).isEqualTo(place);
    }

    @Test
    void aPlaceOnAScreenThatIsGoneIsForgotten(FxRobot robot) {
        Rectangle2D reopened = reopenedAfter(new Rectangle2D(9000, 30, 1100, 600), robot);

        assertThat(Screen.getPrimary().getVisualBounds().contains(reopened)).isTrue();
    }
}
