package imes.ui.grid;

import imes.presentation.Value;
import imes.tables.Level;
import imes.tables.Place;
import imes.text.Words;
import imes.ui.support.Signal;
import imes.ui.workspace.Workspace;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/**
 * One input table: its rows as sorted and filtered, its columns, and its selection. {@link GridEdits} changes its cells.
 * Rows and columns are worked out only when they are asked for, so a table that is not shown costs nothing.
 */
public final class GridViewModel {
    private final Workspace workspace;
    private final GridRows table;
    private final ObservableValue<String> filter;
    private final ObjectProperty<Selection> selection = new SimpleObjectProperty<>(Selection.at(0, 0));
    private final ObjectProperty<Optional<Place>> subject = new SimpleObjectProperty<>(Optional.empty());
    private final Signal changed = new Signal();
    private final GridEdits edits = new GridEdits(this);
    private List<GridColumn> columns = List.of();
    private List<Place> found = List.of();
    private List<Place> rows = List.of();
    private Optional<Order> order = Optional.empty();
    private List<Object> builtFor = List.of();
    private boolean stale = true;
    private boolean rebuilding;
    private OptionalInt tabbedFrom = OptionalInt.empty();

    private record Order(String column, boolean ascending) {}

    /** {@code filter} narrows the rows while all items are selected. */
    public GridViewModel(Workspace workspace, Level level, ObservableValue<String> filter) {
        this.workspace = workspace;
        this.filter = filter;
        table = new GridRows(workspace, level);
        workspace.updated().listen(this::follow);
        workspace.loaded().listen(() -> selection.set(Selection.at(0, 0)));
        Stream.of(
                        filter,
                        workspace.settings().meanTimeUnit(),
                        workspace.settings().allColumns())
                .forEach(option -> option.addListener((property, old, now) -> follow()));
        selection.addListener((property, old, now) -> point(now.row()));
        workspace.base().addListener((property, old, now) -> followBase());
    }

    public Workspace workspace() {
        return workspace;
    }

    public GridEdits edits() {
        return edits;
    }

    GridRows table() {
        return table;
    }

    /** With the blank row for a new one last, if the table has it. */
    public List<Place> rows() {
        refresh();
        return rows;
    }

    public List<GridColumn> columns() {
        refresh();
        return columns;
    }

    public ObservableValue<Selection> selection() {
        return selection;
    }

    /** The row that a command acts on: the one that was last pointed at, or else the cursor's. */
    public ObservableValue<Optional<Place>> subject() {
        return subject;
    }

    /** Fires when any cell may have changed. */
    public Signal changed() {
        return changed;
    }

    boolean isBlank(Place row) {
        return table.blank().equals(Optional.of(row));
    }

    public GridColumn.Content content(int row, int column) {
        if (row < 0 || row >= rows().size() || column >= columns.size()) {
            return GridColumn.Content.NONE;
        }
        if (isBlank(rows.get(row))) {
            return column > 0 ? GridColumn.Content.NONE : GridColumn.Content.prompt(table.invitation());
        }
        return columns.get(column).content().apply(rows.get(row));
    }

    public void select(Selection wanted) {
        if (!wanted.equals(selection.get())) {
            tabbedFrom = OptionalInt.empty();
        }
        selection.set(wanted.within(rows().size(), columns.size()));
    }

    /** Makes a row the subject of commands, and leaves the selection as it is, as a right click within it does. */
    public void point(int row) {
        subject.set(rows().stream().skip(row).findFirst().filter(place -> !isBlank(place)));
        if (table.level() == Level.ROW && table.ofOneItem() && !rebuilding) {
            subject.get()
                    .map(place -> workspace.baseNamesInScope().indexOf(place.name()))
                    .filter(index -> index >= 0)
                    .ifPresent(workspace.base()::set);
        }
    }

    /** Moves the cursor, taking the anchor along unless the selection is being extended. */
    public void move(int down, int across, boolean extend) {
        Selection now = selection.get();
        int row = now.row() + down;
        int column = now.column() + across;
        select(extend ? new Selection(now.anchorRow(), now.anchorColumn(), row, column) : Selection.at(row, column));
        point(selection.get().row());
    }

    /** As in a spreadsheet, Enter after a run of Tabs goes to the next row under the cell where they began. */
    public void enter(int direction) {
        int column = selection.get().column();
        move(direction, tabbedFrom.orElse(column) - column, false);
    }

    /** To the next or previous cell that can be typed in. False at the end of the table. */
    public boolean tab(int direction) {
        int width = columns().size();
        for (long cell = (long) selection.get().row() * width + selection.get().column() + direction;
                cell >= 0 && cell < (long) rows.size() * width;
                cell += direction) {
            if (columns.get((int) (cell % width)).isTabStop()
                    && isEditable((int) (cell / width), (int) (cell % width))) {
                int start = tabbedFrom.orElse(selection.get().column());
                boolean sameRow = cell / width == selection.get().row();
                select(Selection.at((int) (cell / width), (int) (cell % width)));
                tabbedFrom = sameRow ? OptionalInt.of(start) : OptionalInt.empty();
                return true;
            }
        }
        return false;
    }

    /** A new row starts with its name. */
    boolean isEditable(int row, int column) {
        return row < rows().size() && columns.get(column).isEditable() && (column == 0 || !isBlank(rows.get(row)));
    }

    /** As in a spreadsheet, the rows then stay put while they are edited. The scenario's own order does not change. */
    public void sort(Optional<String> column, boolean ascending) {
        order = column.map(id -> new Order(id, ascending));
        refresh();
        arrange();
        point(selection.get().row());
        changed.fire();
    }

    private void follow() {
        stale = true;
        followBase();
        changed.fire();
    }

    private void refresh() {
        if (!stale) {
            return;
        }
        stale = false;
        List<Object> now = List.of(
                workspace.resolutions(),
                workspace.selection().get(),
                filter.getValue(),
                workspace.settings().meanTimeUnit().get(),
                workspace.settings().allColumns().get());
        if (!now.equals(builtFor)) {
            builtFor = now;
            List<GridColumn> shown = columns;
            columns = new GridColumns(workspace).of(table.level());
            List<Place> earlier = found;
            found = Stream.concat(
                            table.find(Words.name(filter.getValue()).toLowerCase(Locale.ROOT)).stream(),
                            table.blank().stream())
                    .toList();
            if (!found.equals(earlier)) {
                keepOrder(earlier);
            }
            // Only pointing moves the base that is being looked at; a change of rows must not.
            rebuilding = true;
            keepColumns(shown);
            rebuilding = false;
            subject.set(rows.stream().skip(selection.get().row()).findFirst().filter(place -> !isBlank(place)));
        }
    }

    /** An edit may bring columns in, and the cursor must stay in its own, or the next cell typed would land in another. */
    private void keepColumns(List<GridColumn> earlier) {
        List<String> ids = columns.stream().map(GridColumn::id).toList();
        IntUnaryOperator moved = index ->
                index < earlier.size() && ids.contains(earlier.get(index).id())
                        ? ids.indexOf(earlier.get(index).id())
                        : index;
        OptionalInt start = tabbedFrom.stream().map(moved).findFirst();
        Selection at = selection.get();
        select(new Selection(
                at.anchorRow(), moved.applyAsInt(at.anchorColumn()), at.row(), moved.applyAsInt(at.column())));
        tabbedFrom = start;
    }

    /** A row that was renamed or added stays where it is, or the next cell typed would land in another row. */
    private void keepOrder(List<Place> earlier) {
        List<Integer> differing = IntStream.range(0, Math.min(earlier.size(), found.size()))
                .filter(i -> !earlier.get(i).equals(found.get(i)))
                .limit(2)
                .boxed()
                .toList();
        if (order.isEmpty()
                || differing.size() != 1
                || found.size() < earlier.size()
                || found.size() > earlier.size() + 1) {
            arrange();
            return;
        }
        int index = differing.get(0);
        rows = Stream.concat(
                        rows.stream().map(row -> row.equals(earlier.get(index)) ? found.get(index) : row),
                        found.stream().skip(earlier.size()))
                .toList();
    }

    private void followBase() {
        if (table.level() == Level.ROW && table.ofOneItem()) {
            List<String> running = workspace.baseNamesInScope();
            int row = workspace.base().get() < running.size()
                    ? rows().stream()
                            .map(Place::name)
                            .toList()
                            .indexOf(running.get(workspace.base().get()))
                    : -1;
            boolean idle = subject.get()
                    .filter(place -> !running.contains(place.name()))
                    .isPresent();
            if (row >= 0 && !idle && !subject.get().equals(Optional.of(rows.get(row)))) {
                select(Selection.at(row, selection.get().column()));
            }
        }
    }

    private void arrange() {
        List<Place> filled = found.stream().filter(row -> !isBlank(row)).toList();
        rows = order.flatMap(by -> columns.stream()
                        .filter(column -> column.id().equals(by.column))
                        .findFirst()
                        .map(column -> Stream.concat(
                                        Value.sorted(
                                                filled,
                                                row -> column.content()
                                                        .apply(row)
                                                        .order(),
                                                by.ascending)
                                                .stream(),
                                        table.blank().stream())
                                .toList()))
                .orElse(found);
    }
}
