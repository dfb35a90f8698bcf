package imes.ui;

import static org.assertj.core.api.Assertions.assertThat;

import imes.io.scenario.Sample;
import imes.ui.controls.DataTableView;
import javafx.scene.Node;
import org.junit.jupiter.api.Test;

class NextTableTest extends WithWindow {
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
    void aLongTableKeepsItsRoom() {
        open(Sample.REGIONAL_AIRLINE);
        fire("#section-explore");
        fire("#page-compare");
        settle();

        Node table = onPage("#table");

        assertThat(table.getParent().lookup("#next-table")).isNull();
    }
}
