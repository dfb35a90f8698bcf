package imes.ui;

import imes.io.scenario.Sample;
import imes.ui.controls.ChartPane;
import imes.ui.document.Recovery;
import imes.ui.support.Background;
import imes.ui.support.Settings;
import imes.ui.support.WindowPriority;
import imes.work.Threads;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TableCell;
import javafx.stage.Stage;
import org.jfree.chart.LegendItemCollection;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

/** The real window, driven by a robot with no display. */
abstract class WithWindow extends ApplicationTest {
    final ScriptedPrompts prompts = new ScriptedPrompts();

    final FxRobot robot = new FxRobot();

    Path home;

    private Recovery recovery;

    MainViewModel model;

    @TempDir
    static Path folder;

    @Override
    public void start(Stage stage) throws IOException {
        home = Files.createTempDirectory(folder, "home");
        recovery = new Recovery(home.resolve("recovery"));
        model = MainViewModel.of(
                new Background(
                        Executors.newCachedThreadPool(Threads.daemons("test")),
                        Platform::runLater,
                        new WindowPriority(Platform::runLater)::giveWay),
                prompts,
                new Settings(home),
                recovery);
        new MainView(model).showIn(stage);
        stage.setWidth(1366);
        stage.setHeight(720);
    }

    @AfterEach
    void closeRecovery() throws Throwable {
        recovery.close();
        WaitForAsyncUtils.checkException();
    }

    /** Waits until the background work is done and drawn. */
    void settle() {
        do {
            WaitForAsyncUtils.waitForFxEvents();
        } while (onWindow(
                () -> model.workspace().background().current().getValue().isPresent()));
        robot.interact(() -> robot.lookup("#page").query().getScene().getRoot().layout());
    }

    static <T> T onWindow(Callable<T> query) {
        return WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(query));
    }

    TableCell<?, ?> cell(int row, String column) {
        settle();
        return robot.lookup("#bases .grid-cell").<TableCell<?, ?>>queryAll().stream()
                .filter(cell -> cell.getIndex() == row
                        && cell.getTableRow().isVisible()
                        && cell.getTableColumn().getId().equals(column))
                .findFirst()
                .orElseThrow();
    }

    <N extends Node> N onPage(String query) {
        settle();
        return robot.from(robot.lookup("#page").<Node>query()).lookup(query).query();
    }

    List<String> legend() {
        LegendItemCollection items =
                this.<ChartPane>onPage("#chart").chart().orElseThrow().getPlot().getLegendItems();
        return IntStream.range(0, items.getItemCount())
                .mapToObj(i -> items.get(i).getLabel())
                .toList();
    }

    void open(Sample sample) {
        robot.interact(() -> model.files().open(sample));
        settle();
    }

    void fire(String button) {
        robot.interact(() -> robot.lookup(button).queryButton().fire());
        settle();
    }

    /** The texts of the buttons that have a style class. */
    List<String> listed(String styleClass) {
        settle();
        return onWindow(() -> robot.lookup(styleClass).queryAllAs(Button.class).stream()
                .sorted(Comparator.comparingInt(
                        button -> button.getParent().getChildrenUnmodifiable().indexOf(button)))
                .map(Button::getText)
                .toList());
    }

    String text(String label) {
        settle();
        return robot.lookup(label).queryLabeled().getText();
    }
}
