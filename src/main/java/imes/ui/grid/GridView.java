package imes.ui.grid;

import imes.tables.Place;
import imes.ui.controls.ColumnFit;
import imes.ui.controls.Command;
import imes.ui.controls.Controls;
import imes.ui.support.ColumnTitle;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableBooleanValue;
import javafx.css.PseudoClass;
import javafx.geometry.Side;
import javafx.scene.Scene;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyEvent;

/**
 * An input table. It keeps its own selection and editor: TableView's selection is not rectangular and takes minutes
 * to select a catalogue, and its editor loses the text when the focus leaves.
 */
public final class GridView extends TableView<Place> {
    private static final PseudoClass ACTIVE = PseudoClass.getPseudoClass("active");

    private final GridViewModel model;
    private final CellEditor editor;
    private final ColumnFit fit;
    private final ContextMenu choices = new ContextMenu();
    private List<ColumnTitle> titles = List.of();
    private Predicate<String> pastedElsewhere = text -> false;
    private boolean rebuilding;

    public GridView(String id, String name, GridViewModel model) {
        this.model = model;
        editor = new CellEditor(this, model);
        fit = new ColumnFit(this);
        setId(id);
        setAccessibleText(name);
        getStyleClass().add("grid");
        setSelectionModel(null);
        Label placeholder = new Label(model.table().whenEmpty());
        model.changed().listen(() -> placeholder.setText(model.table().whenEmpty()));
        setPlaceholder(placeholder);
        setSortPolicy(table -> {
            if (!rebuilding) {
                editor.commit();
                Optional<TableColumn<Place, ?>> by = getSortOrder().stream().findFirst();
                model.sort(
                        by.map(TableColumn::getId),
                        by.map(column -> column.getSortType() == TableColumn.SortType.ASCENDING)
                                .orElse(true));
            }
            return true;
        });
        GridKeys keys = new GridKeys(this, model, editor);
        addEventFilter(KeyEvent.KEY_PRESSED, keys::pressed);
        addEventFilter(KeyEvent.KEY_TYPED, keys::typed);
        model.selection().addListener((property, old, now) -> {
            revealCursor();
            renderCells();
            GridColumn.Content content = model.content(now.row(), now.column());
            // The tooltip's words, for those who use the keyboard.
            if (Controls.holdsFocus(this)) {
                content.fault()
                        .or(() -> Optional.of(content.origin()).filter(origin -> !origin.isEmpty()))
                        .ifPresent(model.workspace()::say);
            }
        });
        model.workspace().committing().listen(editor::commit);
        model.changed().listen(this::show);
        sceneProperty().addListener((property, old, now) -> show());
        sceneProperty().flatMap(Scene::focusOwnerProperty).addListener((property, old, now) -> {
            pseudoClassStateChanged(ACTIVE, Controls.holdsFocus(this));
            if (editor.equals(old)) {
                editor.commit();
            }
        });
    }

    /** The commands on cells, for whichever table is given when they run. Their keys are the table's own. */
    public static List<Command> cellCommands(Supplier<GridView> grid) {
        return List.of(
                Command.of("Cu_t", "", () -> grid.get().cut()),
                Command.of("_Copy", "", () -> grid.get().copy()),
                Command.of("_Paste", "", () -> grid.get().paste()),
                Command.of("_Fill down", "", () -> grid.get().edits().fillDown()),
                Command.of("C_lear", "", () -> grid.get().edits().clear()));
    }

    public GridViewModel model() {
        return model;
    }

    /** Whether it has to scroll sideways. */
    public ObservableBooleanValue overflows() {
        return fit.overflows();
    }

    void cut() {
        if (copy()) {
            edits().clear();
        }
    }

    boolean copy() {
        boolean manageable = edits().isManageable();
        if (manageable) {
            Controls.copy(edits().copy());
        }
        return manageable;
    }

    void paste() {
        GridEdits here = edits();
        Optional.ofNullable(Clipboard.getSystemClipboard().getString())
                .filter(text -> !pastedElsewhere.test(text))
                .ifPresent(here::paste);
    }

    /** {@code taker} is offered each pasted text first, and says whether it has put it in another table. */
    public void offerPastesTo(Predicate<String> taker) {
        pastedElsewhere = taker;
    }

    private GridEdits edits() {
        editor.commit();
        return model.edits();
    }

    /** Opens the pick-list of the cursor's cell, if it has one. */
    void offerChoices() {
        List<String> names = edits().choices();
        choices.getItems()
                .setAll(names.stream()
                        .map(name -> {
                            MenuItem item = new MenuItem(name);
                            item.setMnemonicParsing(false);
                            item.setOnAction(event -> model.edits().begin().ifPresent(cell -> cell.accept(name)));
                            return item;
                        })
                        .toList());
        if (!names.isEmpty()) {
            showAtCursor(choices);
        }
    }

    /** A list that stayed open over typing would take the Tab or Enter that ends it, and choose another name. */
    void closeChoices() {
        choices.hide();
    }

    /** JavaFX opens a context menu from the keyboard only on Windows. */
    void offerCommands() {
        Optional.ofNullable(getContextMenu()).ifPresent(this::showAtCursor);
    }

    private void showAtCursor(ContextMenu menu) {
        lookupAll(".grid-cell").stream()
                .filter(cell -> ((GridCell) cell).isCursor() && cell.getParent().isVisible())
                .findFirst()
                .ifPresent(cell -> menu.show(cell, Side.BOTTOM, 0, 0));
    }

    void revealCursor() {
        Selection at = model.selection().getValue();
        if (at.column() < getColumns().size() && at.row() < getItems().size()) {
            Controls.reveal(this, at.row());
            fit.reveal(at.column());
            getFocusModel().focus(at.row(), getColumns().get(at.column()));
        }
    }

    void renderCells() {
        lookupAll(".grid-cell").forEach(cell -> ((GridCell) cell).render());
    }

    /** A table that is out of the window waits until it is back. */
    private void show() {
        if (getScene() == null) {
            return;
        }
        List<ColumnTitle> now = model.columns().stream().map(GridColumn::title).toList();
        if (!now.equals(titles)) {
            titles = now;
            // Replacing the columns clears the sort, which would move the rows under the cursor.
            rebuilding = true;
            List<TableColumn<Place, ?>> sorted = List.copyOf(getSortOrder());
            getColumns()
                    .setAll(IntStream.range(0, now.size())
                            .mapToObj(this::column)
                            .toList());
            sorted.forEach(old -> getColumns().stream()
                    .filter(column -> column.getId().equals(old.getId()))
                    .forEach(column -> {
                        column.setSortType(old.getSortType());
                        getSortOrder().setAll(List.of(column));
                    }));
            rebuilding = false;
        }
        List<Place> rows = model.rows();
        if (!rows.equals(getItems())) {
            rebuilding = true;
            getItems().setAll(rows);
            rebuilding = false;
        }
        List<Boolean> lists = IntStream.range(0, titles.size())
                .mapToObj(model.edits()::hasChoices)
                .toList();
        fit.fit(
                titles,
                rows.size(),
                (row, column) -> GridCell.toMeasure(model.content(row, column), lists.get(column)));
        renderCells();
    }

    private TableColumn<Place, Place> column(int index) {
        GridColumn source = model.columns().get(index);
        TableColumn<Place, Place> column = ColumnFit.column(source.id(), source.title(), true);
        column.getStyleClass().add(source.kind() == GridColumn.Kind.RESULT ? "result" : "input");
        column.setCellFactory(view -> new GridCell(this, model, editor, index));
        return column;
    }
}
