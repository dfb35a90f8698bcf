package imes.ui.grid;

import imes.analysis.Site;
import imes.presentation.Value;
import imes.tables.ItemDraft;
import imes.text.Words;
import imes.ui.support.Signal;
import imes.ui.workspace.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** One input table: its rows as sorted and filtered, its columns, and its selection. {@link GridEdits} changes its cells. */
public final class GridViewModel {
    private final Workspace workspace;
    private final boolean ofBases;
    private final ObservableValue<String> filter;
    private final ObjectProperty<List<GridRow>> rows = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<Selection> selection = new SimpleObjectProperty<>(Selection.at(0, 0));
    private final Signal changed = new Signal();
    private final GridEdits edits = new GridEdits(this);
    private List<GridColumn> columns = List.of();
    private Optional<Order> order = Optional.empty();
    private List<Object> shape = List.of();
    private List<ItemDraft> counted = List.of();
    private List<Integer> sizes = List.of();

    private record Order(String column, boolean ascending) {}

    /** {@code filter} narrows the rows while all items are selected. */
    public GridViewModel(Workspace workspace, boolean ofBases, ObservableValue<String> filter) {
        this.workspace = workspace;
        this.ofBases = ofBases;
        this.filter = filter;
        workspace.updated().follow(this::follow);
        filter.addListener((property, old, now) -> follow());
        workspace.settings().meanTimeUnit().addListener((property, old, now) -> follow());
        if (ofBases) {
            selection.addListener((property, old, now) -> cursorRow()
                    .filter(row -> workspace.item().isPresent())
                    .ifPresent(row -> workspace.base().set(row.base())));
            workspace.base().addListener((property, old, now) -> followBase());
        }
    }

    public Workspace workspace() {
        return workspace;
    }

    public GridEdits edits() {
        return edits;
    }

    public ObservableValue<List<GridRow>> rows() {
        return rows;
    }

    public List<GridColumn> columns() {
        return columns;
    }

    public ObservableValue<Selection> selection() {
        return selection;
    }

    /** Fires when any cell may have changed. */
    public Signal changed() {
        return changed;
    }

    boolean growsByPasting() {
        return ofBases && workspace.item().isPresent();
    }

    public GridColumn.Content content(int row, int column) {
        List<ItemDraft> items = workspace.draft().items();
        if (row < 0 || row >= rows.get().size() || column >= columns.size()) {
            return GridColumn.Content.NONE;
        }
        GridRow at = rows.get().get(row);
        // Between an edit and its arrival here, a row may outlive what it stands for.
        return at.item() < items.size()
                        && at.base() < items.get(at.item()).bases().size()
                ? columns.get(column).content().apply(items.get(at.item()), at)
                : GridColumn.Content.NONE;
    }

    public void select(Selection wanted) {
        selection.set(wanted.within(rows.get().size(), columns.size()));
    }

    /** Moves the cursor, taking the anchor along unless the selection is being extended. */
    public void move(int down, int across, boolean extend) {
        Selection now = selection.get();
        int row = now.row() + down;
        int column = now.column() + across;
        select(extend ? new Selection(now.anchorRow(), now.anchorColumn(), row, column) : Selection.at(row, column));
    }

    /** To the next or previous cell that can be typed in. False at the end of the table. */
    public boolean tab(int direction) {
        int width = columns.size();
        for (long cell = (long) selection.get().row() * width + selection.get().column() + direction;
                cell >= 0 && cell < (long) rows.get().size() * width;
                cell += direction) {
            if (columns.get((int) (cell % width)).editor().isPresent()) {
                select(Selection.at((int) (cell / width), (int) (cell % width)));
                return true;
            }
        }
        return false;
    }

    /** As in a spreadsheet, the rows then stay put while they are edited. The scenario's own order does not change. */
    public void sort(Optional<String> column, boolean ascending) {
        order = column.map(id -> new Order(id, ascending));
        arrange();
        changed.fire();
    }

    private Optional<GridRow> cursorRow() {
        return rows.get().stream().skip(selection.get().row()).findFirst();
    }

    private void follow() {
        columns = ofBases ? GridColumns.ofBases(workspace) : GridColumns.ofDepots(workspace);
        List<ItemDraft> scope = workspace.scope();
        if (!scope.equals(counted)) {
            counted = scope;
            sizes = scope.stream().map(item -> item.bases().size()).toList();
        }
        List<Object> now = List.of(workspace.selection().get(), filter.getValue(), sizes);
        if (!now.equals(shape)) {
            shape = now;
            arrange();
            followBase();
        }
        changed.fire();
    }

    private void followBase() {
        int row = ofBases && workspace.item().isPresent()
                ? rows.get()
                        .indexOf(new GridRow(
                                workspace.selection().get(), workspace.base().get()))
                : -1;
        select(
                row >= 0 && row != selection.get().row()
                        ? Selection.at(row, selection.get().column())
                        : selection.get());
    }

    private void arrange() {
        List<ItemDraft> items = workspace.draft().items();
        boolean all = workspace.item().isEmpty();
        String wanted = all ? Words.name(filter.getValue()).toLowerCase(Locale.ROOT) : "";
        List<GridRow> found = new ArrayList<>();
        (all
                        ? IntStream.range(0, items.size())
                        : IntStream.of(workspace.selection().get()))
                .forEach(i -> {
                    ItemDraft item = items.get(i);
                    boolean matches = item.mentions(wanted);
                    for (int base = ofBases ? 0 : Site.DEPOT;
                            base < (ofBases ? item.bases().size() : 0);
                            base++) {
                        if (matches
                                || (ofBases
                                        && item.bases()
                                                .get(base)
                                                .name()
                                                .toLowerCase(Locale.ROOT)
                                                .contains(wanted))) {
                            found.add(new GridRow(i, base));
                        }
                    }
                });
        rows.set(order.flatMap(by -> columns.stream()
                        .filter(column -> column.id().equals(by.column))
                        .findFirst()
                        .map(column -> Value.sorted(
                                found,
                                row -> column.content()
                                        .apply(items.get(row.item()), row)
                                        .order(),
                                by.ascending)))
                .orElse(found));
    }
}
