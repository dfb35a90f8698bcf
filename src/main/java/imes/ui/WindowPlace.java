package imes.ui;

import static java.util.stream.Collectors.joining;

import imes.text.NumberText;
import imes.ui.controls.OpeningSize;
import imes.ui.support.Settings;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;

/** Puts the window where it last was, if that place is still on a screen. */
final class WindowPlace {
    private static final String KEY = "window";

    private WindowPlace() {}

    static Rectangle2D restore(Stage stage, Settings settings) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double width = Math.min(1680, screen.getWidth());
        double height = Math.min(980, screen.getHeight());
        Rectangle2D place = settings.get(KEY)
                .flatMap(WindowPlace::parse)
                .filter(last -> Screen.getScreens().stream()
                        .anyMatch(each -> each.getVisualBounds()
                                        .contains(last.getMinX() + last.getWidth() / 2, last.getMinY() + 20)
                                && last.getWidth() <= each.getBounds().getWidth()
                                && last.getHeight() <= each.getBounds().getHeight()))
                .orElse(new Rectangle2D(
                        screen.getMinX() + (screen.getWidth() - width) / 2,
                        screen.getMinY() + (screen.getHeight() - height) / 2,
                        width,
                        height));

        stage.setX(place.getMinX());
        stage.setY(place.getMinY());
        stage.setWidth(place.getWidth());
        stage.setHeight(place.getHeight());
        // Some window managers add their title bar to a height that fills the screen, which hides the status bar.
        stage.setMaximized(place.getHeight() >= screen.getHeight() && place.getWidth() >= screen.getWidth());
        OpeningSize.hold(stage, place.getWidth(), place.getHeight(), () -> {
            stage.setMinWidth(Math.min(1060, place.getWidth()));
            stage.setMinHeight(Math.min(540, place.getHeight()));
        });
        return place;
    }

    static void remember(Stage stage, Settings settings) {
        settings.put(
                KEY,
                DoubleStream.of(stage.getX(), stage.getY(), stage.getWidth(), stage.getHeight())
                        .mapToObj(Double::toString)
                        .collect(joining(" ")));
    }

    private static Optional<Rectangle2D> parse(String text) {
        double[] numbers = Stream.of(text.split(" ", -1))
                .flatMapToDouble(part -> NumberText.parse(part, '.').stream())
                .toArray();
        return numbers.length == 4 && numbers[2] > 0 && numbers[3] > 0
                ? Optional.of(new Rectangle2D(numbers[0], numbers[1], numbers[2], numbers[3]))
                : Optional.empty();
    }
}
