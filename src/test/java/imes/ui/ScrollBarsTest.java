package imes.ui;

import static org.assertj.core.api.Assertions.assertThat;

import imes.io.scenario.Sample;
import imes.ui.navigation.Page;
import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Orientation;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.VirtualFlow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ScrollBarsTest extends WithWindow {
    @Test
    void aTableWhoseRowsAllFitHasNoScrollBar() {
        List<String> needless = new ArrayList<>();
        open(Sample.REGIONAL_AIRLINE);
        fire("#section-data");
        fire("#page-stock");
        robot.interact(() -> model.workspace().selection().set(0));
        for (String tab : listed(".part-tab")) {
            fire("#tab-" + Page.idOf(tab));
            needless.addAll(onWindow(this::needlessBars));
        }

        assertThat(needless).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"REGIONAL_AIRLINE", "LENDING"})
    void partsAndStockShowThePlanWithoutScrollingSideways(Sample sample) {
        open(sample);
        fire("#section-data");
        for (String page : List.of("#page-parts", "#page-stock")) {
            fire(page);
            TableView<?> table = onPage(".grid");

            assertThat(onWindow(() -> table.getColumns().stream()
                            .mapToDouble(TableColumn::getWidth)
                            .sum()))
                    .as(page)
                    .isLessThan(table.getWidth());
        }
    }

    @Test
    void aScrollBarLeavesThePartsOwnRowWhole() {
        open(Sample.REGIONAL_AIRLINE);
        robot.interact(() -> {
            model.workspace().settings().allColumns().set(true);
            model.workspace().selection().set(0);
        });
        settle();
        TableView<?> table = robot.lookup("#depots").queryAs(TableView.class);

        double room = onWindow(() -> {
            table.getScene().getRoot().layout();
            return table.lookup(".clipped-container").getLayoutBounds().getHeight();
        });

        assertThat(room).isGreaterThanOrEqualTo(table.getFixedCellSize());
    }

    private List<String> needlessBars() {
        return robot.lookup(".table-view").queryAllAs(TableView.class).stream()
                .filter(ScrollBarsTest::hasNeedlessBar)
                .map(TableView::getId)
                .toList();
    }

    private static boolean hasNeedlessBar(TableView<?> table) {
        VirtualFlow<?> flow = (VirtualFlow<?>) table.lookup(".virtual-flow");
        return flow.getCellCount() * table.getFixedCellSize()
                        <= flow.lookup(".clipped-container").getLayoutBounds().getHeight()
                && flow.lookupAll(".scroll-bar").stream()
                        .anyMatch(node -> node.isVisible()
                                && node instanceof ScrollBar bar
                                && bar.getOrientation() == Orientation.VERTICAL);
    }
}
