package imes.ui;

import static org.assertj.core.api.Assertions.assertThat;

import imes.io.scenario.Sample;
import imes.tables.Draft;
import imes.tables.ItemDraft;
import imes.tables.NamedRow;
import imes.tables.Place;
import imes.ui.controls.ChartPane;
import imes.ui.controls.Controls;
import imes.ui.grid.GridColumn;
import imes.ui.grid.GridView;
import imes.ui.grid.GridViewModel;
import imes.ui.grid.Selection;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.Test;

/** Whole jobs, in the steps that a new user takes. */
class JobsTest extends WithWindow {
    private GridViewModel pointAt(String table, int row, String column) {
        GridView grid = robot.lookup(table).queryAs(GridView.class);
        robot.interact(() -> {
            int index =
                    grid.model().columns().stream().map(GridColumn::id).toList().indexOf(column);
            assertThat(index).as(column).isNotNegative();
            grid.model().select(Selection.at(row, index));
            grid.requestFocus();
        });
        return grid.model();
    }

    private void type(String table, int row, String column, String text) {
        GridViewModel grid = pointAt(table, row, column);
        robot.interact(() -> grid.edits().begin().orElseThrow().accept(text));
        settle();
        settle();
    }

    private void paste(String table, String text) {
        robot.interact(() -> Controls.copy(text));
        pointAt(table, 0, "item");
        robot.push(KeyCode.SHORTCUT, KeyCode.V);
        settle();
        settle();
    }

    private String firstFinding() {
        return ((Label) this.<VBox>onPage("#findings").getChildren().get(0)).getText();
    }

    private void openParts() {
        open(Sample.REGIONAL_AIRLINE);
        fire("#section-data");
    }

    @Test
    void oneCellLeadsToTheLastOrderOfAPartThatIsScrappedAndOneUndoTakesItBack() {
        openParts();
        Draft before = model.workspace().draft();

        type("#depots", 13, "lastOrder", "June");

        assertThat(firstFinding()).matches("The last order of 32-5304, in June \\d{4}, is \\d+ units for .*");
        assertThat(text("#message")).startsWith("The horizon is now ");
        assertThat(robot.lookup("#scrap-rate").tryQuery()).isEmpty();
        robot.interact(() -> model.workspace().undo());
        assertThat(model.workspace().draft()).isEqualTo(before);
    }

    @Test
    void aPartWithNoScrapRateIsAnsweredAsItStandsAndAskedForOne() {
        openParts();

        type("#depots", 1, "lastOrder", "June");

        assertThat(firstFinding()).contains("61-3028", "with nothing scrapped");
        Draft unscrapped = model.workspace().draft();
        TextField rate = onPage("#scrap-rate");
        TextField leadTime = onPage("#scrap-lead-time");
        for (List<String> bad :
                List.of(List.of("", "90"), List.of("5", ""), List.of("lots", "90"), List.of("150", "90"))) {
            answer(rate, bad.get(0), leadTime, bad.get(1));
        }
        assertThat(prompts.heard()).hasSize(4);
        assertThat(model.workspace().draft()).isEqualTo(unscrapped);

        answer(rate, "20", leadTime, "3 months");

        assertThat(firstFinding()).startsWith("The last order of 61-3028").contains("chance of running out");
    }

    private void answer(TextField rate, String share, TextField leadTime, String time) {
        robot.interact(() -> {
            rate.setText(share);
            leadTime.setText(time);
        });
        fire("#use-scrap-rate");
    }

    @Test
    void aBreakdownThatIsPastedAmongThePartsShowsItsSaving() {
        openParts();

        paste("#depots", "Part\tSub-part\tShare\tPrice\tTurnaround\n73-6604\tCPU card\t40%\t9000\t30 days\n");

        assertThat(text("#page-title")).isEqualTo("Sub-parts");
        assertThat(this.<ChartPane>onPage("#chart")
                        .chart()
                        .orElseThrow()
                        .getTitle()
                        .getText())
                .startsWith("Spare sub-parts save about");
    }

    @Test
    void aBreakdownWithNoParentIsOfTheSelectedPartAndSaysWhatItStillLacks() {
        open(Sample.REGIONAL_AIRLINE);
        robot.interact(() -> model.workspace().select("73-6604"));
        settle();

        paste("#depots", "Sub-part\tShare\nCPU card\t40%\n");

        assertThat(model.workspace().draft().items().get(6).subParts()).hasSize(1);
        assertThat(text("#obstacle")).contains("73-6604", "marked cells");
    }

    @Test
    void undoOfAFleetSizeGoesBackToWhereItWasTyped() {
        open(Sample.LENDING);
        fire("#link-bases");
        type("#table-base", 2, "systems", "9");
        fire("#section-plan");

        robot.interact(() -> model.workspace().undo());

        assertThat(text("#page-title")).isEqualTo("Bases");
        GridViewModel grid = robot.lookup("#table-base").queryAs(GridView.class).model();
        Selection at = grid.selection().getValue();
        assertThat(at.row()).isEqualTo(2);
        assertThat(onWindow(() -> grid.columns().get(at.column()).id())).isEqualTo("systems");
    }

    @Test
    void undoWhileTypingGivesTheCellBackAndLeavesEarlierEditsAlone() {
        openParts();
        type("#depots", 0, "unitPrice", "5000");
        Draft edited = model.workspace().draft();
        pointAt("#depots", 1, "unitPrice");

        robot.write("123").push(KeyCode.SHORTCUT, KeyCode.Z).push(KeyCode.ENTER);
        settle();

        assertThat(model.workspace().draft()).isEqualTo(edited);
    }

    @Test
    void aBreakdownWithNoParentAsksForOneAndLeavesAnotherPartsAlone() {
        openParts();
        paste("#depots", "Part\tSub-part\tShare\n73-6604\tCPU card\t40%\n");
        Draft first = model.workspace().draft();
        String second = "Part number\tShare\nSeal kit\t25%\n";

        paste("#table-sub_part", second);
        assertThat(prompts.heard()).containsExactly("Paste a breakdown");
        assertThat(model.workspace().draft()).isEqualTo(first);

        prompts.willAnswer(Map.of("parent", "61-3028"));
        paste("#table-sub_part", second);

        List<ItemDraft> parts = model.workspace().draft().items();
        assertThat(parts.get(6).subParts()).isEqualTo(first.items().get(6).subParts());
        assertThat(parts.get(1).subParts()).extracting(NamedRow::name).containsExactly("Seal kit");
    }

    @Test
    void aLastOrderInThePastSaysThatItIsTakenAsOnHand() {
        openParts();

        type("#depots", 1, "lastOrder", "June 2020");

        assertThat(firstFinding()).contains("in June 2020", "before the horizon", "on hand");
    }

    @Test
    void aLastOrderOfNoneStillNamesWhatIsOrderedBeforeIt() {
        openParts();
        String nextYear = YearMonth.now(ZoneId.systemDefault()).plusYears(1).toString();

        type("#depots", 1, "lastOrder", nextYear);

        assertThat(firstFinding()).matches("61-3028 needs no last order .* The plan orders \\d+ units? before then.*");
    }

    @Test
    void theCursorStaysInItsColumnWhenAnEditBringsOthersIn() {
        open(Sample.LENDING);
        fire("#section-data");
        GridViewModel grid = pointAt("#depots", 0, "lastOrder");
        int before = grid.selection().getValue().column();

        robot.write("Juen").push(KeyCode.ENTER);
        settle();

        Selection at = grid.selection().getValue();
        assertThat(at.column()).isGreaterThan(before);
        assertThat(onWindow(() -> grid.columns().get(at.column()).id())).isEqualTo("lastOrder");
    }

    @Test
    void typingOverAnOpenPickListKeepsWhatWasTyped() {
        open(Sample.LENDING);
        fire("#link-fleets");
        List<String> bases = model.workspace().draft().tables().baseNames();
        GridViewModel grid = pointAt("#table-fleet", bases.size(), "base");

        robot.push(KeyCode.ALT, KeyCode.DOWN).write("Elsewhere").push(KeyCode.TAB);
        settle();

        assertThat(onWindow(grid::rows)).extracting(Place::base).contains("Elsewhere");
    }

    @Test
    void aChosenSupplierCanBeFilledDownAtOnce() {
        open(Sample.REGIONAL_AIRLINE);
        fire("#link-bases");
        GridViewModel grid = pointAt("#table-base", 1, "base");
        prompts.willAnswer(Map.of());

        robot.clickOn("Choose supplier");
        settle();
        robot.push(KeyCode.DOWN).push(KeyCode.SHORTCUT, KeyCode.D);
        settle();

        int column = grid.selection().getValue().column();
        assertThat(onWindow(() -> grid.content(2, column).full()))
                .isEqualTo(model.workspace().draft().tables().baseNames().get(0));
    }

    @Test
    void theCursorShowsOnAPlannedCellAsOnAnyOther() {
        openParts();
        List<Object> backgrounds = new ArrayList<>();
        for (KeyCode key : List.of(KeyCode.HOME, KeyCode.END)) {
            pointAt("#depots", 0, "unitPrice");
            robot.push(key);
            backgrounds.add(onWindow(() -> {
                Region cell = robot.lookup("#depots")
                        .lookup(".grid-cell")
                        .match((Node node) -> node.getParent().isVisible()
                                && node.getPseudoClassStates().contains(PseudoClass.getPseudoClass("cursor")))
                        .queryAs(Region.class);
                cell.getScene().getRoot().applyCss();
                return cell.getBackground();
            }));
        }

        assertThat(backgrounds.get(1)).isNotNull().isEqualTo(backgrounds.get(0));
    }
}
