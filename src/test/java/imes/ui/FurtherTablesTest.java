package imes.ui;

import static org.assertj.core.api.Assertions.assertThat;

import imes.io.scenario.Sample;
import imes.ui.controls.ChartPane;
import imes.ui.controls.ColumnFit;
import imes.ui.controls.DataTableView;
import imes.ui.navigation.NavigationViewModel;
import imes.ui.navigation.PageFrame;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;

class FurtherTablesTest extends WithWindow {
    @Test
    void theRoomUnderAShortTableShowsTheNextOne() {
        open(Sample.KIM_TABLE_1);
        fire("#section-explore");
        fire("#page-compare");
        settle();
        settle();

        DataTableView first = onPage("#table");
        DataTableView next = onPage("#next-table");

        assertThat(first.table().title()).isEqualTo("Results");
        assertThat(next.table().title()).isEqualTo("Move, buy and release");
        assertThat(next.table().rows()).isEqualTo(2);
        assertThat(first.getHeight()).isGreaterThan(first.table().rows() * first.getFixedCellSize());
    }

    @Test
    void onALargeScreenASweepAndATornadoChartTheSparesUnderTheirTables() {
        open(Sample.KIM_TABLE_1);
        robot.interact(() -> robot.window(0).getScene().getRoot().resize(1920, 1080));
        fire("#section-explore");

        for (String page : List.of("#page-fill-rate-sweep", "#page-sensitivity")) {
            fire(page);
            settle();
            settle();
            assertThat(this.<ChartPane>onPage("#companion").getAccessibleText()).containsIgnoringCase("spares");
        }
    }

    @Test
    void aShortListOfPartsIsSetAgainstToday() {
        open(Sample.LENDING);
        fire("#section-plan");
        fire("#page-part-by-part");
        settle();
        settle();

        assertThat(this.<ChartPane>onPage("#against-today #chart").getAccessibleText())
                .contains("Total cost");
    }

    @Test
    void theComparisonLeavesTheListItsLastRowUnderHeadersOfThreeLines() {
        open(Sample.LENDING);
        robot.interact(() -> robot.window(0).getScene().getRoot().resize(1920, 1080));
        fire("#section-plan");
        fire("#page-part-by-part");
        settle();
        settle();

        Region below = onPage("#against-today");
        DataTableView list = (DataTableView) below.getParent().lookup(".table-view");

        assertThat(below.isVisible()).isTrue();
        assertThat(((Region) list.lookup(".virtual-flow")).getHeight())
                .isGreaterThanOrEqualTo(list.table().rows() * list.getFixedCellSize());
    }

    @Test
    void theRowsOfAColumnOfShortTablesShareTheRoomUnderThem() {
        open(Sample.SHARED_SHOPS);
        robot.interact(() -> robot.window(0).getScene().getRoot().resize(1920, 1080));
        robot.interact(() -> {
            NavigationViewModel navigation = ((PageFrame) robot.lookup("#page").query()).model();
            navigation.showOnPart(navigation.partPages().stream()
                    .filter(page -> page.id().equals("try-a-level"))
                    .findFirst()
                    .orElseThrow());
        });
        settle();
        settle();

        DataTableView first = onPage("#table");
        DataTableView next = onPage("#next-table");

        assertThat(next.getFixedCellSize()).isEqualTo(first.getFixedCellSize()).isGreaterThan(ColumnFit.ROW_HEIGHT);
        assertThat(next.getHeight()).isGreaterThanOrEqualTo(next.neededHeight());
    }

    @Test
    void theTotalsStandUnderTheConcernsOnlyWhereTheyFit() {
        open(Sample.REGIONAL_AIRLINE);
        robot.interact(() -> robot.window(0).getScene().getRoot().resize(1920, 1080));
        fire("#section-plan");
        fire("#page-needs-attention");
        settle();
        settle();
        Node totals = onPage("#totals-below");
        assertThat(totals.isVisible()).isTrue();

        robot.interact(() -> robot.window(0).getScene().getRoot().resize(1366, 740));
        settle();
        settle();

        assertThat(totals.isVisible()).isFalse();
    }

    @Test
    void aLongTableKeepsItsRoom() {
        open(Sample.REGIONAL_AIRLINE);
        fire("#section-explore");
        fire("#page-compare");
        settle();

        Node table = onPage("#table");

        assertThat(table.getParent().lookup("#next-table")).isNull();
    }

    @Test
    void onALargeScreenOnePartsActionsStandAboveAChartOfTheWholeWidth() {
        open(Sample.KIM_TABLE_1);
        // With no display, a window that grows overflows its frame buffer, so only its contents grow.
        robot.interact(() -> robot.window(0).getScene().getRoot().resize(1920, 1080));
        fire("#section-plan");
        settle();

        assertThat(this.<DataTableView>onPage("#next-table").table().title()).isEqualTo("The plan");
        assertThat(this.<Region>onPage("#chart").getWidth()).isGreaterThan(1600);
    }
}
