package imes.benchmark;

import static imes.benchmark.WindowProbe.onWindow;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutionException;
import java.util.stream.IntStream;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import javafx.scene.control.Slider;
import javafx.scene.image.Image;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.scene.robot.Robot;
import javafx.scene.shape.Rectangle;
import javafx.stage.Window;

/** Clicks about the window at random, and after each burst compares the screen with a picture that is painted afresh. */
final class RepaintCheck {
    private static final int BURSTS = Integer.getInteger("bursts", 60);

    /** Of a colour's channel; the edges of letters differ a little between the two. */
    private static final double VISIBLE = 0.3;

    private static final int FEWEST_PIXELS = 30;

    private final SplittableRandom random = new SplittableRandom(1);
    private final Scene scene = Window.getWindows().get(0).getScene();

    static void run() throws InterruptedException, ExecutionException {
        RepaintCheck check = onWindow(RepaintCheck::new);
        System.out.println(
                "the case of JDK-8322619 " + (check.coveredNodeGoesStale() ? "went out of date" : "was repainted"));
        int stale = 0;
        for (int burst = 0; burst < BURSTS; burst++) {
            for (int clicks = 1 + burst % 8; clicks > 0; clicks--) {
                Thread.sleep(onWindow(check::act));
            }
            stale += check.isStale() ? 1 : 0;
        }
        System.out.printf("the screen was left out of date after %d of %d bursts of clicks%n", stale, BURSTS);
    }

    /** A covered node changes, and then its visible sibling, each in one frame with a third. This shows that the check can fail. */
    private boolean coveredNodeGoesStale() throws InterruptedException, ExecutionException {
        Rectangle covered = new Rectangle(20, 20, 40, 40);
        Rectangle visible = new Rectangle(120, 20, 40, 40);
        Rectangle elsewhere = new Rectangle(220, 20, 40, 40);
        Group layers =
                new Group(new Group(elsewhere, new Group(new Group(covered, visible))), new Rectangle(0, 0, 80, 80));
        List<Node> children = ((Pane) scene.getRoot()).getChildren();
        Thread.sleep(5_000);
        onWindow(() -> children.add(layers));
        for (Color colour : List.of(Color.RED, Color.LIME, Color.BLUE, Color.WHITE)) {
            for (Rectangle changed : List.of(covered, visible)) {
                Thread.sleep(200);
                onWindow(() -> {
                    changed.setFill(colour);
                    elsewhere.setFill(changed.equals(covered) ? Color.GRAY : colour);
                    return true;
                });
            }
        }
        boolean stale = isStale();
        onWindow(() -> children.remove(layers));
        return stale;
    }

    /** Returns the pause to follow, in milliseconds. */
    private int act() {
        switch (random.nextInt(4)) {
            case 0 -> any(Button.class, ".nav-entry").ifPresent(Button::fire);
            case 1 ->
                any(ListView.class, "#items")
                        .ifPresent(list -> list.getSelectionModel()
                                .select(random.nextInt(
                                        Math.max(1, list.getItems().size()))));
            case 2 -> any(Button.class, ".part-tab").ifPresent(Button::fire);
            default ->
                any(Slider.class, ".slider")
                        .ifPresent(slider -> slider.setValue(random.nextDouble(slider.getMin(), slider.getMax())));
        }
        return random.nextInt(3) == 0 ? random.nextInt(300) : random.nextInt(30);
    }

    private <T extends Node> Optional<T> any(Class<T> type, String query) {
        List<T> found = scene.getRoot().lookupAll(query).stream()
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
        return found.isEmpty() ? Optional.empty() : Optional.of(found.get(random.nextInt(found.size())));
    }

    /** A snapshot has the whole window repainted, so there is one look only, once the screen is at rest. */
    private boolean isStale() throws InterruptedException, ExecutionException {
        Image now = onWindow(this::screen);
        for (Image before = null;
                before == null || differ(before, now) || onWindow(this::busy);
                now = onWindow(this::screen)) {
            before = now;
            Thread.sleep(700);
        }
        return onWindow(() -> differ(screen(), scene.snapshot(null)));
    }

    private boolean busy() {
        return scene.lookup("#cancel").isVisible();
    }

    private Image screen() {
        return new Robot()
                .getScreenCapture(
                        null,
                        scene.getWindow().getX() + scene.getX(),
                        scene.getWindow().getY() + scene.getY(),
                        scene.getWidth(),
                        scene.getHeight());
    }

    private static boolean differ(Image one, Image other) {
        int width = (int) one.getWidth();
        return IntStream.range(0, width * (int) one.getHeight())
                        .filter(i -> Math.abs(green(one, i % width, i / width) - green(other, i % width, i / width))
                                > VISIBLE)
                        .count()
                >= FEWEST_PIXELS;
    }

    private static double green(Image image, int x, int y) {
        return (image.getPixelReader().getArgb(x, y) >> 8 & 0xff) / 255.0;
    }
}
