package imes.benchmark;

import imes.Main;
import imes.ui.controls.ChartPane;
import imes.ui.grid.GridColumn;
import imes.ui.grid.GridView;
import imes.ui.grid.GridViewModel;
import imes.ui.grid.Selection;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.Pane;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jfree.chart.JFreeChart;

/** Starts the app as a user would, and watches it from another thread. */
public final class WindowProbe {
    private static final int MOVES = 300;
    private static final int WARM_UP = 100;
    private static final int EDITS = 9;

    private WindowProbe() {}

    /** What the app's launch is measured against. */
    public static final class Empty extends Application {
        @Override
        public void start(Stage stage) {
            stage.setScene(new Scene(new Pane(), 1366, 740));
            stage.show();
        }
    }

    public static void main(String[] arguments) {
        new Thread(() -> {
                    try {
                        watch(arguments);
                        Runtime.getRuntime().halt(0);
                    } catch (InterruptedException | ExecutionException e) {
                        e.printStackTrace();
                        Runtime.getRuntime().halt(1);
                    }
                })
                .start();
        if (arguments[0].equals("empty")) {
            Application.launch(Empty.class);
        } else {
            Main.main(Arrays.copyOfRange(arguments, 1, arguments.length));
        }
    }

    private static void watch(String[] arguments) throws InterruptedException, ExecutionException {
        String what = arguments[0];
        while (Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().equals("JavaFX Application Thread"))) {
            Thread.sleep(25);
        }
        until(() -> !Window.getWindows().isEmpty()
                && (what.equals("empty") || what.equals("pages") || chart().isPresent()));
        painted();
        switch (what) {
            case "slider" -> slider();
            case "catalogue" -> catalogue();
            case "edit" -> edits();
            case "pages" -> PageTour.run(Path.of(arguments[1]));
            case "repaint" -> RepaintCheck.run();
            default -> System.out.println("shown");
        }
    }

    private static void slider() throws InterruptedException, ExecutionException {
        until(() -> ((Stage) Window.getWindows().get(0)).getTitle().startsWith("catalogue"));
        onWindow(() -> {
            if (find("#tab-what-if") == null) {
                press("#section-explore");
                press("#page-what-if");
            } else {
                press("#tab-what-if");
            }
            return true;
        });
        until(() -> chart().isPresent());
        ChartPane pane = onWindow(() -> pane().orElseThrow());
        Slider slider = onWindow(() -> (Slider) find("#slider-failureRate"));
        double[] times = new double[MOVES];
        for (int i = 0; i < MOVES; i++) {
            Optional<JFreeChart> before = onWindow(pane::chart);
            double factor = 0.7 + 0.01 * (i % 40);
            long start = System.nanoTime();
            onWindow(() -> {
                slider.setValue(factor);
                return true;
            });
            until(() -> pane.chart().orElseThrow() != before.orElseThrow());
            painted();
            times[i] = (System.nanoTime() - start) / 1e6;
        }
        System.out.printf(
                "slider to redrawn chart, 20 bases: median %.0f ms, 95th percentile %.0f ms%n",
                Benchmarks.percentile(Arrays.stream(times).skip(WARM_UP), 0.5),
                Benchmarks.percentile(Arrays.stream(times).skip(WARM_UP), 0.95));
    }

    /** How long the window's thread keeps a request waiting while a large file is opened and solved. */
    private static void catalogue() throws InterruptedException, ExecutionException {
        Label status = onWindow(() -> (Label) find("#status"));
        List<Double> waits = new ArrayList<>();
        long opened = System.nanoTime();
        for (boolean done = false; !done; Thread.sleep(10)) {
            long start = System.nanoTime();
            done = onWindow(
                    () -> ((Stage) Window.getWindows().get(0)).getTitle().startsWith("catalogue")
                            && status.getText().equals("Proven optimal"));
            waits.add((System.nanoTime() - start) / 1e6);
        }
        System.out.printf(
                "10,000 parts in 1 GB: solved in %.1f s; the window answered within %.0f ms at the 95th percentile, %.0f ms at worst%n",
                (System.nanoTime() - opened) / 1e9,
                Benchmarks.percentile(waits.stream().mapToDouble(wait -> wait), 0.95),
                Benchmarks.percentile(waits.stream().mapToDouble(wait -> wait), 1));
    }

    /** From typing a part's MTBUR until every part's plan is current again. */
    private static void edits() throws InterruptedException, ExecutionException {
        Label status = onWindow(() -> (Label) find("#status"));
        until(() -> status.getText().equals("Approximate"));
        GridViewModel parts = onWindow(() -> {
            press("#section-data");
            press("#page-parts");
            return ((GridView) find("#depots")).model();
        });
        double[] times = new double[EDITS];
        for (int i = 0; i < EDITS; i++) {
            Thread.sleep(3_000);
            int row = i;
            long start = System.nanoTime();
            onWindow(() -> {
                parts.select(Selection.at(
                        row,
                        parts.columns().stream().map(GridColumn::id).toList().indexOf("mtbur")));
                parts.edits().begin().orElseThrow().accept(String.valueOf(17_000 + row));
                return true;
            });
            until(() -> status.getText().equals("Approximate"));
            painted();
            times[i] = (System.nanoTime() - start) / 1e9;
        }
        System.out.printf(
                "one edit among 2,000 parts in 20 shops and 4 pools, to the new plan: median %.2f s, at worst %.2f s%n",
                Benchmarks.percentile(Arrays.stream(times), 0.5), Benchmarks.percentile(Arrays.stream(times), 1));
    }

    static Node find(String query) {
        return Window.getWindows().get(0).getScene().lookup(query);
    }

    private static Optional<JFreeChart> chart() {
        return pane().flatMap(ChartPane::chart);
    }

    private static Optional<ChartPane> pane() {
        return Optional.ofNullable((ChartPane) find("#chart"));
    }

    private static void press(String button) {
        ((Button) find(button)).fire();
    }

    /** A snapshot queues behind the frame that is being painted, so one of a single pixel returns when that is on screen. */
    static void painted() throws InterruptedException, ExecutionException {
        onWindow(() -> new Pane().snapshot(null, null));
    }

    static void until(Supplier<Boolean> condition) throws InterruptedException, ExecutionException {
        while (!onWindow(condition)) {
            Thread.sleep(1);
        }
    }

    static <T> T onWindow(Supplier<T> query) throws InterruptedException, ExecutionException {
        return CompletableFuture.supplyAsync(query, Platform::runLater).get();
    }
}
