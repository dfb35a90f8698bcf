package imes.ui.controls;

import imes.io.sheet.CsvWriter;
import imes.io.sheet.FormulaGuard;
import imes.presentation.Table;
import imes.presentation.Value;
import imes.text.Numbers;
import imes.ui.export.ExportViewModel;
import imes.ui.support.ColumnTitle;
import imes.ui.support.Glossary;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;

/** Shows a {@link Table}: sortable, and able to be copied and exported. Its items are the table's row numbers. */
public final class DataTableView extends TableView<Integer> {
    private static final PseudoClass WARNS = PseudoClass.getPseudoClass("warns");

    private final ColumnFit fit = new ColumnFit(this);
    private Table table = Table.EMPTY;
    private List<ColumnTitle> titles = List.of();
    private IntConsumer opener = row -> {};

    public DataTableView(String id, ExportViewModel exports) {
        setId(id);
        getStyleClass().add("data");
        setPlaceholder(Controls.label("Nothing to list", "detail"));
        setSortPolicy(view -> {
            refreshRows();
            return true;
        });
        setContextMenu(Command.menu(List.of(
                Command.of("_Copy table", "", this::copy),
                Command.of("_Export table…", "", () -> exports.table(table)))));
        setOnKeyPressed(event -> {
            if (event.isShortcutDown() && !event.isShiftDown() && event.getCode() == KeyCode.C) {
                copy();
            } else if (event.getCode() == KeyCode.ENTER) {
                selectedRow().ifPresent(opener);
            }
        });
    }

    public Table table() {
        return table;
    }

    double leastWidth() {
        return fit.leastWidth();
    }

    double neededWidth() {
        return fit.neededWidth();
    }

    public OptionalInt selectedRow() {
        Integer row = getSelectionModel().getSelectedItem();
        return row == null || row >= table.rows() ? OptionalInt.empty() : OptionalInt.of(row);
    }

    /** Hears of a double click or Enter on a row. */
    public void onOpen(IntConsumer action) {
        opener = action;
    }

    /** The sort, the selection and the scroll position stay if the columns do. */
    public void show(Table now) {
        table = now;
        setAccessibleText(now.title());
        List<ColumnTitle> wanted = now.columns().stream()
                .map(column -> new ColumnTitle(
                        column.label(), column.unit(), Glossary.meaning(column.key()), column.numeric()))
                .toList();
        if (!wanted.equals(titles)) {
            titles = wanted;
            getSortOrder().clear();
            getColumns()
                    .setAll(IntStream.range(0, wanted.size())
                            .mapToObj(this::column)
                            .toList());
        }
        refreshRows();
    }

    private void refreshRows() {
        // Replacing the columns asks for a sort before the new ones are in.
        if (getColumns().size() != titles.size()) {
            return;
        }
        arrange();
        fit.fit(
                titles,
                table.rows(),
                (row, column) -> table.columns().get(column).at(row).show());
        lookupAll(".data-cell").forEach(cell -> ((DataCell) cell).render());
    }

    private void arrange() {
        List<Integer> natural = IntStream.range(0, table.rows()).boxed().toList();
        List<Integer> rows = getSortOrder().stream()
                .findFirst()
                .filter(by -> getColumns().indexOf(by) < table.columns().size()
                        && getColumns().contains(by))
                .map(by -> Value.sorted(
                        natural,
                        table.columns().get(getColumns().indexOf(by))::at,
                        by.getSortType() == TableColumn.SortType.ASCENDING))
                .orElse(natural);
        if (!rows.equals(getItems())) {
            getItems().setAll(rows);
        }
    }

    private void copy() {
        Stream<List<String>> header = Stream.of(table.columns().stream()
                .map(column -> FormulaGuard.guard(column.heading()))
                .toList());
        Controls.copy(CsvWriter.block(Stream.concat(
                        header,
                        getItems().stream()
                                .map(row -> table.columns().stream()
                                        .map(column -> column.at(row))
                                        .map(value -> value instanceof Value.Amount amount
                                                ? Numbers.unrounded(amount.number())
                                                : FormulaGuard.guard(value.show()))
                                        .toList()))
                .toList()));
    }

    private TableColumn<Integer, Integer> column(int index) {
        TableColumn<Integer, Integer> column = ColumnFit.column("column-" + index, titles.get(index), false);
        column.setCellFactory(view -> new DataCell(index));
        return column;
    }

    private final class DataCell extends TableCell<Integer, Integer> {
        private final int column;

        DataCell(int column) {
            this.column = column;
            getStyleClass().add("data-cell");
            setOnMouseClicked(event -> {
                if (event.getClickCount() == 2 && !isEmpty()) {
                    opener.accept(getItem());
                }
            });
        }

        @Override
        protected void updateItem(Integer row, boolean empty) {
            super.updateItem(row, empty);
            render();
        }

        void render() {
            Value value = isEmpty()
                            || getItem() >= table.rows()
                            || column >= table.columns().size()
                    ? Value.BLANK
                    : table.columns().get(column).at(getItem());
            setText(value.show().replace('\n', ' '));
            pseudoClassStateChanged(WARNS, value instanceof Value.Warning);
        }
    }
}
