package imes.ui;

import static org.assertj.core.api.Assertions.assertThat;

import imes.io.scenario.Sample;
import imes.tables.Field;
import imes.tables.ItemDraft;
import imes.tables.Place;
import imes.ui.controls.ChartPane;
import imes.ui.navigation.Page;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;

class PagesTest extends WithWindow {
    @Test
    void thePapersExampleOpensOnItsOwnPageWithThreeTabs() {
        assertThat(listed(".part-tab")).containsExactly("Cost curves", "What-if", "Fill-rate sweep");
        assertThat(listed(".nav-entry")).containsExactly("Plan", "Data", "Explore", "Check");
        assertThat(cell(0, "plan").getText()).isEqualTo("8");

        fire("#section-data");
        assertThat(listed(".page")).containsExactly("Parts", "Stock");
    }

    @Test
    void fleetChangesStandUnderFleetsOnceThereIsAHorizon() {
        open(Sample.REMOVAL_HISTORY);
        fire("#section-data");
        robot.clickOn("Fleets");
        assertThat(this.<Node>onPage("#fleet-changes-heading").getParent().isVisible())
                .isFalse();

        prompts.willAnswer(Map.of("from", "Jan 2027", "to", "Dec 2028"));
        fire("#set-the-horizon");

        assertThat(text("#fleet-changes-heading")).endsWith("The horizon is January 2027 to December 2028.");
        assertThat(this.<Node>onPage("#table-fleet_change").getLayoutBounds().getHeight())
                .isGreaterThan(100);
    }

    @Test
    void aPartIsOneClickFromAnyPageAndHasItsRemovalsAsATab() {
        open(Sample.REMOVAL_HISTORY);
        fire("#section-data");
        assertThat(listed(".page")).contains("Removals", "Learnt rates").doesNotContain("Shops", "Pools");
        ItemDraft second = model.workspace().draft().items().get(1);

        robot.clickOn(robot.from(robot.lookup("#items").<Node>query())
                .lookup(second.name())
                .<Node>query());
        assertThat(cell(0, "plan").getText()).isNotEmpty();
        fire("#tab-removals");

        assertThat(this.<ChartPane>onPage("#chart")
                        .chart()
                        .orElseThrow()
                        .getTitle()
                        .getText())
                .contains("removals");
        assertThat(text("#note")).startsWith(second.name());
    }

    @Test
    void theBackTestIsOneClickFromItsVerdict() {
        open(Sample.REMOVAL_HISTORY);

        fire("#to-back-test");

        assertThat(text("#page-title")).isEqualTo("Back-test");
        assertThat(this.<ChartPane>onPage("#chart").chart()).isPresent();
    }

    @Test
    void theLargestSavingIsOneClickFromTheFirstScreen() {
        open(Sample.REGIONAL_AIRLINE);
        assertThat(text("#headline-spend")).isEqualTo("3,262,400");

        robot.clickOn(this.<Node>onPage("#try-1"));
        assertThat(text("#headline-spend")).isEqualTo("866,800");

        robot.push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(text("#headline-spend")).isEqualTo("3,262,400");
    }

    @Test
    void aPageThatIsNotInUseOffersTheFirstStep() {
        open(Sample.BUDGET);
        fire("#section-explore");
        assertThat(listed(".page")).contains("Budget").doesNotContain("Shop load");

        robot.clickOn("#more-pages").clickOn("Shop load");
        assertThat(this.<Label>onPage(".advice").getText()).startsWith("No shop is shared yet");
        fire("#first-step");

        assertThat(text("#page-title")).isEqualTo("Shops");
        assertThat(this.<Node>onPage("#table-shop").isFocused()).isTrue();
    }

    @Test
    void theHeadlineLeadsToABadCellOnAnotherPage() {
        robot.clickOn(cell(1, "failureRate")).write("lots").type(KeyCode.ENTER);
        fire("#section-plan");

        fire("#mend");
        robot.write("2.85").type(KeyCode.ENTER);

        assertThat(text("#page-title")).isEqualTo("Stock");
        assertThat(text("#headline-cost")).isEqualTo("472.75");
    }

    @Test
    void theKeysReachEverySectionAndItsPages() {
        robot.push(KeyCode.SHORTCUT, KeyCode.DIGIT3).push(KeyCode.SHORTCUT, KeyCode.PAGE_DOWN);
        assertThat(text("#page-title")).isEqualTo("Fill-rate sweep");

        robot.type(KeyCode.F6, KeyCode.UP, KeyCode.SPACE);
        assertThat(text("#page-title")).isEqualTo("What-if");

        robot.push(KeyCode.SHORTCUT, KeyCode.DIGIT5);
        assertThat(listed(".part-tab")).isNotEmpty();
    }

    @Test
    void everyListedPageShowsItsContentAndNothingIsCutOff() {
        open(Sample.BUDGET);
        for (String section : listed(".section")) {
            fire("#section-" + Page.idOf(section));
            for (String page : listed(".page")) {
                fire("#page-" + Page.idOf(page));
                assertWhole(page);
            }
        }
        robot.interact(() -> model.workspace().selection().set(0));
        for (String tab : listed(".part-tab")) {
            fire("#tab-" + Page.idOf(tab));
            assertWhole(tab);
        }
    }

    @Test
    void aSubPartIsOneClickFromItsParentAndHasEveryTabThatAppliesToIt() {
        open(Sample.HUBS_AND_SUB_PARTS);
        robot.interact(() -> model.workspace().select("34-210"));
        assertThat(listed(".part-tab")).containsExactly("Cost curves", "What-if", "Fill-rate sweep", "Supply");

        fire("#relative");

        assertThat(model.workspace().item().orElseThrow().name()).isEqualTo("34-211");
        assertThat(listed(".part-tab")).containsExactly("Cost curves", "What-if", "Supply");
        for (String tab : listed(".part-tab")) {
            fire("#tab-" + Page.idOf(tab));
            assertWhole(tab);
        }
    }

    private void assertWhole(String page) {
        assertThat(robot.lookup("#chart").queryAllAs(ChartPane.class))
                .as(page)
                .allMatch(pane -> pane.isVisible() && pane.chart().isPresent());
        assertThat(Stream.of(".table-view .text", ".way .text", "#concerns .text")
                        .flatMap(query -> robot.lookup(query).queryAll().stream()))
                .as(page)
                .isNotEmpty();
        assertThat(robot.lookup(".text").<Node>queryAll())
                .as(page)
                .filteredOn(text ->
                        Stream.iterate(text, Objects::nonNull, Node::getParent).allMatch(Node::isVisible))
                .noneMatch(node -> node instanceof Text text && text.getText().endsWith("..."));
    }

    @Test
    void aColumnThatWasOutOfSightDuringAnEditShowsTheNewPlan() {
        open(Sample.REGIONAL_AIRLINE);
        fire("#section-data");
        fire("#page-stock");
        TableView<?> stock = onPage("#bases");
        robot.interact(() -> stock.scrollToColumnIndex(stock.getColumns().size() - 1));
        assertThat(cell(0, "fill").getText()).isEqualTo("95.7%");
        robot.interact(() -> stock.scrollToColumnIndex(0));
        settle();

        robot.interact(() -> model.workspace()
                .edit(
                        "fix",
                        model.workspace()
                                .draft()
                                .change(Place.row("61-9313", "Bergen"), row -> row.with(Field.FIXED_SPARES, 3))));
        settle();
        robot.interact(() -> stock.scrollToColumnIndex(stock.getColumns().size() - 1));

        assertThat(cell(0, "fill").getText()).isEqualTo("88.9%");
    }

    @Test
    void theProgressOfWorkStandsBesideTheMessage() {
        open(Sample.NEW_FLEET);
        Label message = robot.lookup("#message").query();

        assertThat(message.getBoundsInParent().getMaxX())
                .isLessThanOrEqualTo(
                        robot.lookup(".running").query().getBoundsInParent().getMinX() + 1);
        assertThat(((Text) message.lookup(".text")).getText()).isEqualTo(message.getText());
    }

    @Test
    void theEditMenuActsOnlyOnATableThatIsShown() {
        open(Sample.REGIONAL_AIRLINE);
        assertThat(enabledUnderEdit()).doesNotContain("C_lear", "_Base", "Ro_w");

        fire("#section-data");
        fire("#page-bases");
        assertThat(enabledUnderEdit()).contains("C_lear", "Ro_w").doesNotContain("_Base");

        fire("#page-stock");
        assertThat(enabledUnderEdit()).contains("C_lear", "_Base").doesNotContain("Ro_w");
    }

    private List<String> enabledUnderEdit() {
        Menu edit = robot.lookup(".menu-bar").queryAs(MenuBar.class).getMenus().get(1);
        robot.interact(edit::show).interact(edit::hide);
        return edit.getItems().stream()
                .filter(item -> !item.isDisable())
                .map(MenuItem::getText)
                .toList();
    }

    @Test
    void theKeyboardOpensTheCommandsOfARow() {
        open(Sample.REGIONAL_AIRLINE);
        fire("#section-data");
        fire("#page-bases");
        TableView<?> bases = onPage("#table-base");
        robot.interact(bases::requestFocus);

        robot.push(KeyCode.SHIFT, KeyCode.F10);

        assertThat(bases.getContextMenu().isShowing()).isTrue();
        robot.interact(bases.getContextMenu()::hide);
    }

    @Test
    void theUsualChangesAreOneClickFromTheActions() {
        open(Sample.REMOVAL_HISTORY);
        assertThat(listed(".links .link")).contains("Bases", "Defaults", "Budget");

        fire("#link-defaults");
        assertThat(text("#page-title")).isEqualTo("Defaults");
        assertThat(listed(".links .link")).isEmpty();
    }

    @Test
    void thePapersEmptyTableOfBasesSaysWhereTheyAreAndOffersToListThem() {
        fire("#section-data");
        robot.clickOn("#more-pages").clickOn("Bases");
        assertThat(this.<Node>onPage("#bases-elsewhere").isVisible()).isTrue();

        fire("#gather");
        assertThat(model.workspace().draft().tables().baseNames()).containsExactly("Base 1", "Base 2");
        assertThat(this.<Node>onPage("#bases-elsewhere").isVisible()).isFalse();
    }
}
