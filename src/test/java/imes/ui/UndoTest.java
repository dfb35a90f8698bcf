package imes.ui;

import static org.assertj.core.api.Assertions.assertThat;

import imes.io.scenario.Sample;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.Place;
import imes.ui.grid.GridView;
import imes.ui.grid.GridViewModel;
import imes.ui.grid.Selection;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class UndoTest extends WithWindow {

    @Test
    void undoGoesToTheCellThatItChanges() {
        Draft airline = Sample.REGIONAL_AIRLINE.read();
        Place part = Place.item(airline.items().get(20).name());
        robot.interact(() -> model.workspace().load(airline, false));
        settle();
        robot.interact(() -> {
            model.workspace().edit("edit", airline.change(part, values -> values.with(Field.UNIT_PRICE, 5)));
            model.workspace().document().madeInCells(Optional.empty());
            model.workspace().undo();
        });
        settle();

        GridViewModel grid = robot.lookup("#depots").queryAs(GridView.class).model();
        Selection at = grid.selection().getValue();
        assertThat(onWindow(() -> grid.rows().get(at.row()))).isEqualTo(part);
        assertThat(onWindow(() -> grid.columns().get(at.column()).id())).isEqualTo(Field.UNIT_PRICE.id());
    }
}
