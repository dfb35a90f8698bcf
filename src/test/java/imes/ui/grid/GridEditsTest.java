package imes.ui.grid;

import static org.assertj.core.api.Assertions.assertThat;

import imes.io.scenario.Sample;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.Place;
import imes.testing.Items;
import imes.testing.PointView;
import imes.ui.WithViewModels;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class GridEditsTest extends WithViewModels {
    private PointView base(int index) {
        return Items.bases(app.workspace.draft().toScenario().items().get(0)).get(index);
    }

    @Test
    void aBadCellKeepsItsTextAndSaysWhy() {
        app.type(1, Field.MIN_FILL_RATE, "0.9x");

        assertThat(app.cell(1, Field.MIN_FILL_RATE).text()).isEqualTo("0.9x");
        assertThat(app.cell(1, Field.MIN_FILL_RATE).fault().orElseThrow()).contains("0% to below 100%");
    }

    @Test
    void aBlockFromExcelIsOneUndoStep() {
        Draft before = app.workspace.draft();
        app.bases.select(Selection.at(0, app.column("operating")));

        app.bases.edits().paste("12\t2.5\t40%\r\n8\t1\t0.3\r\n");

        assertThat(List.of(base(0).repairShare(), base(1).operating(), base(1).repairShare()))
                .containsExactly(0.4, 8, 0.3);
        assertThat(app.bases.edits().copy()).isEqualTo("12\t2.5\t40%\n8\t1\t30%\n");
        app.workspace.undo();
        assertThat(app.workspace.draft()).isEqualTo(before);
    }

    @Test
    void aBlockThatDoesNotFitChangesNothing() {
        app.bases.select(Selection.at(1, app.column("operating")));

        app.bases.edits().paste("1\n2\n");

        assertThat(app.workspace.document().changed().get()).isFalse();
        assertThat(app.prompts.heard()).singleElement().asString().contains("does not fit");
    }

    @Test
    void pastedNamesAddBasesAndStayText() {
        app.bases.select(new Selection(0, 0, 0, app.bases.columns().size() - 1));
        String row = app.bases.edits().copy();
        app.bases.select(Selection.at(1, 0));

        app.bases.edits().paste(row.replace("Base 1", "'=A1") + row.replace("Base 1", "Third"));

        assertThat(app.workspace.baseNames()).containsExactly("Base 1", "=A1", "Third");
        assertThat(app.bases.edits().copy()).startsWith("'=A1\t10");
        assertThat(app.plan()).hasSize(3);
    }

    @Test
    void twoBasesCannotShareAName() {
        app.bases.select(Selection.at(1, 0));

        app.bases.edits().begin().orElseThrow().accept("Base 1");
        app.settle();

        assertThat(app.workspace.baseNames()).containsExactly("Base 1", "Base 2");
        assertThat(app.prompts.heard()).singleElement().asString().contains("names an earlier base too");
    }

    @Test
    void fillDownActsOnTheRowsAsSortedAndFiltered() {
        app.open(Sample.KIM_TABLE_3);
        app.main.items().search().set("base 2");
        app.bases.sort(Optional.of("failureRate"), true);
        int column = app.column("failureRate");
        app.bases.select(new Selection(0, column, 1, column));

        app.bases.edits().fillDown();

        assertThat(app.bases.rows()).extracting(Place::item).containsExactly("Item 3", "Item 2", "Item 1", "");
        assertThat(app.workspace.draft().toScenario().items())
                .extracting(item -> Items.bases(item).get(1).failureRate())
                .containsExactly(1.73, 1.04, 1.04);
    }
}
