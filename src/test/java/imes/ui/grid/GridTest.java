package imes.ui.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import imes.io.Sample;
import imes.model.Base;
import imes.model.Draft;
import imes.model.Field;
import imes.model.TimeUnit;
import imes.ui.AtDesk;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class GridTest extends AtDesk {
    private Base base(int index) {
        return desk.workspace.draft().items().get(0).toItem().bases().get(index);
    }

    @Test
    void aBadCellKeepsItsTextAndSaysWhy() {
        desk.type(1, Field.MIN_FILL_RATE, "95");

        assertThat(desk.cell(1, Field.MIN_FILL_RATE).text()).isEqualTo("95");
        assertThat(desk.cell(1, Field.MIN_FILL_RATE).fault().orElseThrow()).contains("0% to below 100%");
    }

    @Test
    void numbersFollowAGermanLocale() {
        Locale.setDefault(Locale.GERMANY);

        desk.type(0, Field.FAILURE_RATE, "1.30");
        desk.type(0, Field.REPAIR_RATE, "7,5");
        desk.type(0, Field.SHORTAGE_COST, "1.250");

        assertThat(List.of(base(0).failureRate(), base(0).repairRate().orElseThrow(), base(0).shortageCost()))
                .containsExactly(1.3, 7.5, 1250.0);
        assertThat(desk.cell(0, Field.REPAIR_RATE).text()).isEqualTo("7,5");
    }

    @Test
    void aBlockFromExcelIsOneUndoStep() {
        Draft before = desk.workspace.draft();
        desk.bases.select(Selection.at(0, desk.column("operating")));

        desk.bases.edits().paste("12\t2.5\t40%\r\n8\t1\t0.3\r\n");

        assertThat(List.of(base(0).baseRepairShare(), base(1).operating(), base(1).baseRepairShare()))
                .containsExactly(0.4, 8, 0.3);
        assertThat(desk.bases.edits().copy()).isEqualTo("12\t2.5\t40%\n8\t1\t30%\n");
        desk.workspace.undo();
        assertThat(desk.workspace.draft()).isEqualTo(before);
    }

    @Test
    void aBlockThatDoesNotFitChangesNothing() {
        desk.bases.select(Selection.at(1, desk.column("operating")));

        desk.bases.edits().paste("1\n2\n");

        assertThat(desk.workspace.document().changed().get()).isFalse();
        assertThat(desk.prompts.heard()).singleElement().asString().contains("does not fit");
    }

    @Test
    void pastedNamesAddBasesAndStayText() {
        desk.bases.select(new Selection(0, 0, 0, desk.bases.columns().size() - 1));
        String row = desk.bases.edits().copy();
        desk.bases.select(Selection.at(1, 0));

        desk.bases.edits().paste(row.replace("Base 1", "'=A1") + row.replace("Base 1", "Third"));

        assertThat(desk.workspace.baseNames()).containsExactly("Base 1", "=A1", "Third");
        assertThat(desk.bases.edits().copy()).startsWith("'=A1\t10");
        assertThat(desk.plan()).hasSize(3);
    }

    @Test
    void twoBasesCannotShareAName() {
        desk.bases.select(Selection.at(1, 0));

        desk.bases.edits().begin().orElseThrow().accept("Base 1");
        desk.settle();

        assertThat(desk.workspace.baseNames()).containsExactly("Base 1", "Base 2");
        assertThat(desk.prompts.heard()).singleElement().asString().contains("names an earlier base too");
    }

    @Test
    void fillDownActsOnTheRowsAsSortedAndFiltered() {
        desk.open(Sample.KIM_TABLE_3);
        desk.main.items().search().set("base 2");
        desk.bases.sort(Optional.of("failureRate"), true);
        int column = desk.column("failureRate");
        desk.bases.select(new Selection(0, column, 1, column));

        desk.bases.edits().fillDown();

        assertThat(desk.bases.rows().getValue())
                .containsExactly(new GridRow(2, 1), new GridRow(1, 1), new GridRow(0, 1));
        assertThat(desk.workspace.draft().toScenario().items())
                .extracting(item -> item.bases().get(1).failureRate())
                .containsExactly(1.73, 1.04, 1.04);
    }

    @Test
    void ratesCanBeShownAndTypedAsMeanTimes() {
        desk.workspace.settings().meanTimeUnit().set(Optional.of(TimeUnit.DAY));
        desk.type(1, Field.REPAIR_RATE, desk.cell(1, Field.REPAIR_RATE).full());
        assertThat(desk.workspace.document().changed().get()).isFalse();

        desk.type(0, Field.REPAIR_RATE, "36.5");
        desk.type(0, Field.TIME_TO_DEPOT, "73");

        assertThat(base(0).repairRate().orElseThrow()).isCloseTo(10, within(1e-12));
        assertThat(base(0).timeToDepot()).isCloseTo(0.2, within(1e-12));
        assertThat(desk.cell(0, Field.FAILURE_RATE).text()).isEqualTo("102.2");
        desk.type(0, Field.FAILURE_RATE, "0");
        assertThat(desk.cell(0, Field.FAILURE_RATE).fault()).isPresent();
    }
}
