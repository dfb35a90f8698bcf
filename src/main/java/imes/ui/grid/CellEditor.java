package imes.ui.grid;

import imes.ui.controls.Controls;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.TextField;
import javafx.scene.input.ScrollEvent;

/** The one text field of a table, which the cursor's cell shows while it is typed in. */
final class CellEditor extends TextField {
    private final GridView table;
    private final GridViewModel model;
    private Optional<Consumer<String>> target = Optional.empty();
    private boolean replacing;

    CellEditor(GridView table, GridViewModel model) {
        this.table = table;
        this.model = model;
        getStyleClass().add("cell-editor");
        Controls.limited(this);

        // A cell that scrolls out of sight is reused for another row.
        table.addEventFilter(ScrollEvent.SCROLL, event -> commit());
    }

    boolean isOpen() {
        return target.isPresent();
    }

    /** Whether typing started it. Then the left and right arrows leave the cell, as in a spreadsheet. */
    boolean isReplacing() {
        return replacing;
    }

    /** Opens on the cell's own text. */
    void edit() {
        Selection at = model.selection().getValue();
        open(model.content(at.row(), at.column()).full(), false);
        selectAll();
    }

    /** Opens on a first typed character. */
    void replace(String text) {
        open(text, true);
        deselect();
        end();
    }

    private void open(String text, boolean typed) {
        table.closeChoices();
        table.revealCursor();
        table.layout();
        target = model.edits().begin();
        if (isOpen()) {
            replacing = typed;
            setText(text);
            setAccessibleText(model.columns()
                    .get(model.selection().getValue().column())
                    .title()
                    .label());
            table.renderCells();
            applyCss();
            requestFocus();
        }
    }

    void commit() {
        Optional<Consumer<String>> cell = target;
        cancel();
        cell.ifPresent(commit -> commit.accept(getText()));
    }

    void cancel() {
        if (isOpen()) {
            target = Optional.empty();
            if (Controls.holdsFocus(this)) {
                table.requestFocus();
            }
            table.renderCells();
        }
    }
}
