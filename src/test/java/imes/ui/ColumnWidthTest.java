package imes.ui;

import static org.assertj.core.api.Assertions.assertThat;

import imes.ui.controls.ColumnFit;
import imes.ui.support.ColumnTitle;
import java.util.List;
import javafx.scene.control.TableView;
import org.junit.jupiter.api.Test;

class ColumnWidthTest extends WithWindow {
    private double widthFor(String... texts) {
        ColumnTitle title = new ColumnTitle("At", "", "", true);
        double[] width = new double[1];
        robot.interact(() -> {
            TableView<String> table = new TableView<>();
            table.getColumns().add(ColumnFit.column("only", title, false));
            new ColumnFit(table).fit(List.of(title), texts.length, (row, column) -> texts[row]);
            width[0] = table.getColumns().get(0).getPrefWidth();
        });
        return width[0];
    }

    @Test
    void aDateIsNotCutOffByALongerWordOfNarrowLetters() {
        assertThat(widthFor("no limit", "2027-06"))
                .isEqualTo(widthFor("2027-06"))
                .isGreaterThan(widthFor("no limit"));
    }

    @Test
    void aFewWideSignsOutweighMoreNarrowLetters() {
        assertThat(widthFor("rrrrrrrr", "@@@@@@")).isEqualTo(widthFor("@@@@@@")).isGreaterThan(widthFor("rrrrrrrr"));
    }
}
