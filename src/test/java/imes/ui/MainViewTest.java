package imes.ui;

import static org.assertj.core.api.Assertions.assertThat;

import imes.tables.ItemDraft;
import imes.testing.Fixtures;
import imes.testing.Items;
import imes.testing.PointView;
import imes.ui.controls.ChartPane;
import imes.ui.support.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class MainViewTest extends WithWindow {
    @Test
    void typingTargetsMovesThePlanAndTheChart() {
        assertThat(List.of(cell(0, "plan").getText(), cell(1, "plan").getText()))
                .containsExactly("8", "7");
        assertThat(legend()).contains("Optimum (8)", "Misses the target");

        robot.clickOn(cell(0, "minFillRate"))
                .write("0.9")
                .type(KeyCode.ENTER)
                .write("0.9")
                .type(KeyCode.ENTER);

        assertThat(List.of(cell(0, "plan").getText(), cell(1, "plan").getText()))
                .containsExactly("7", "6");
        assertThat(legend()).contains("Optimum (6)");
        assertThat(robot.lookup("#headline-cost").queryLabeled().getText()).isEqualTo("424.49");
    }

    @Test
    void anEditSurvivesClickingAwayAndSaving() {
        Path file = home.resolve("typed.imes");
        prompts.willAnswer(file);

        robot.clickOn(cell(0, "operating")).write("12").clickOn("#search");
        robot.clickOn(cell(1, "operating")).write("14").push(KeyCode.SHORTCUT, KeyCode.S);
        settle();

        assertThat(Items.bases(Fixtures.draft(file).toScenario().items().get(0)))
                .extracting(PointView::operating)
                .containsExactly(12, 14);
    }

    @Test
    void theKeysWorkAsInASpreadsheet() {
        robot.clickOn(cell(0, "operating"))
                .write("5")
                .type(KeyCode.TAB)
                .write("2")
                .type(KeyCode.RIGHT)
                .write("9")
                .type(KeyCode.ESCAPE);
        robot.type(KeyCode.LEFT)
                .press(KeyCode.SHIFT)
                .type(KeyCode.LEFT, KeyCode.DOWN)
                .release(KeyCode.SHIFT)
                .push(KeyCode.SHORTCUT, KeyCode.D);

        assertThat(Stream.of("operating", "failureRate", "baseRepairShare")
                        .map(column -> cell(1, column).getText()))
                .containsExactly("5", "2", "58%");
        assertThat(cell(0, "baseRepairShare").getText()).isEqualTo("47%");
        robot.push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(cell(1, "operating").getText()).isEqualTo("10");
    }

    @Test
    void aCellBeingTypedInIsCommittedBeforeItsRowCanMove() {
        robot.clickOn(cell(1, "operating")).write("14").push(KeyCode.SHORTCUT, KeyCode.B);

        assertThat(IntStream.range(0, 3).mapToObj(row -> cell(row, "operating").getText()))
                .containsExactly("10", "14", "missing");
    }

    @Test
    void escapeClosesADialogFromItsTextField() {
        robot.clickOn("_Edit")
                .clickOn("_Scenario name, notes and units…")
                .write("Other")
                .type(KeyCode.ESCAPE);

        assertThat(robot.lookup(".dialog-pane").tryQuery()).isEmpty();
        assertThat(model.workspace().scenarioName()).isEqualTo("Kim, Table 1");
    }

    @Test
    void aBadCellIsMarkedInPlace() {
        robot.clickOn(cell(0, "failureRate")).write("lots").type(KeyCode.ENTER);

        assertThat(cell(0, "failureRate").getText()).isEqualTo("lots");
        assertThat(cell(0, "failureRate").getTooltip().getText()).contains("Enter a number of 0 or more");
        assertThat(this.<Label>onPage("#obstacle").getText()).contains("Mend the marked cells");
    }

    @Test
    void theFiguresFollowASliderWhileItIsDraggedAndApplyKeepsThem() {
        robot.clickOn("What-if");
        Node thumb = this.<Slider>onPage("#slider-failureRate").lookup(".thumb");

        robot.moveTo(thumb).press(MouseButton.PRIMARY).moveBy(15, 0);
        assertThat(this.<Label>onPage("#note").getText()).contains("472.75 → ");
        assertThat(cell(0, "failureRate").getText()).isEqualTo("3.57");
        robot.release(MouseButton.PRIMARY).clickOn("#apply");

        assertThat(Double.parseDouble(cell(0, "failureRate").getText())).isGreaterThan(4);
        assertThat(this.<TextField>onPage("#box-failureRate").getText()).isEqualTo("1");
    }

    @Test
    void aChartAndATableAreExported() throws IOException {
        prompts.willAnswer(home.resolve("chart.png"), home.resolve("plan.csv"));

        robot.clickOn(this.<Node>onPage("#export"))
                .clickOn("This _chart…")
                .doubleClickOn("#height")
                .write("500")
                .clickOn("OK");
        robot.clickOn(this.<Node>onPage("#export")).clickOn("This _table…");
        settle();

        assertThat(ImageIO.read(home.resolve("chart.png").toFile()).getHeight()).isEqualTo(500);
        assertThat(Files.readString(home.resolve("plan.csv")))
                .startsWith("\ufeffsite,spares")
                .contains("Base 2,7,7,0.96435");
    }

    @Test
    void aWorkbookIsImportedThroughItsPreview() {
        prompts.willAnswer(Fixtures.path("imports/airline-workbook.xlsx"));

        robot.clickOn("#import");
        settle();
        settle();
        assertThat(robot.lookup("#verdict").queryLabeled().getText()).isEqualTo("Ready: 2 parts at 2 bases.");
        robot.type(KeyCode.ENTER);
        settle();

        assertThat(model.workspace().draft().items())
                .extracting(ItemDraft::name)
                .containsExactly("004512-01", "7E12");
        assertThat(robot.lookup("#status").queryLabeled().getText()).isEqualTo("Proven optimal");
    }

    @Test
    void theThemeReachesTheChartsAndIsRemembered() {
        settle();
        Supplier<Integer> brightness = () -> onWindow(() -> ((java.awt.Color) robot.lookup("#chart")
                        .<ChartPane>query()
                        .chart()
                        .orElseThrow()
                        .getBackgroundPaint())
                .getRed());
        assertThat(brightness.get()).isGreaterThan(200);

        robot.interact(() -> model.workspace().settings().dark().set(true));
        settle();

        assertThat(brightness.get()).isLessThan(50);
        assertThat(Application.getUserAgentStylesheet()).contains("dark");
        assertThat(new Settings(home).dark().get()).isTrue();
    }

    @Test
    void anUnderlinedLetterPicksFromAnOpenMenuAndReachesNoCell() {
        robot.clickOn(cell(0, "operating")).clickOn("_View").type(KeyCode.U);
        settle();

        assertThat(model.workspace().settings().allColumns().get()).isTrue();
        robot.type(KeyCode.ENTER);
        assertThat(cell(0, "operating").getText()).isEqualTo("10");
    }
}
