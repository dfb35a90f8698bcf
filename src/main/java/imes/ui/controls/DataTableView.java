package imes.ui.controls;

import imes.io.sheet.CsvWriter;
import imes.io.sheet.FormulaGuard;
import imes.presentation.Table;
import imes.presentation.Value;
import imes.text.Numbers;
import imes.ui.export.ExportViewModel;
import imes.ui.support.ColumnTitle;
import imes.ui.support.Glossary;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;

/** Shows a {@link Table}: sortable, and able to be copied and exported. Its items are the table's row numbers. */
public final class DataTableView extends TableView<Integer> {
    private static final String HEADER = ".column-header-background";

    private static final PseudoClass WARNS = PseudoClass.getPseudoClass("warns");

    private static final double TWO_LINES = 36;
    private static final double SCROLL_BAR = 10;
    private static final int ROWS_OF_WORDS = 2000;

    private final ColumnFit fit = new ColumnFit(this);
    private final BooleanProperty exportable = new SimpleBooleanProperty(true);
    private Table table = Table.EMPTY;
    private double rowHeight = ColumnFit.ROW_HEIGHT;
    private double spread;
    private Map<String, String> folded = Map.of();
    private List<Table.Column> columns = List.of();
    private boolean endsAtLastRow;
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
                Command.of("_Copy table", "", this::copy).enabledWhen(exportable),
                Command.of("_Export table…", "", () -> exports.table(table)).enabledWhen(exportable))));
        setOnKeyPressed(event -> {
            if (event.isShortcutDown() && !event.isShiftDown() && event.getCode() == KeyCode.C && exportable.get()) {
                copy();
            } else if (event.getCode() == KeyCode.ENTER) {
                selectedRow().ifPresent(opener);
            }
        });
    }

    public Table table() {
        return table;
    }

    /** Whether it can be copied and exported. */
    BooleanProperty exportable() {
        return exportable;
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

    /** It grows no taller than its rows, so that what stands under it follows the last one. */
    void endAtLastRow() {
        endsAtLastRow = true;
    }

    /** What a row needs. */
    double rowHeight() {
        return rowHeight;
    }

    /** Gives each row so much more than it needs. */
    void spread(double more) {
        spread = more;
        setFixedCellSize(rowHeight + more);
    }

    @Override
    protected double computeMaxHeight(double width) {
        return endsAtLastRow && lookup(HEADER) != null ? neededHeight() : super.computeMaxHeight(width);
    }

    /** For its headers and all its rows. The headers count only once it has been laid out. */
    public double neededHeight() {
        Node header = lookup(HEADER);
        return (header == null ? 0 : header.prefHeight(-1))
                + Math.max(1, table.rows()) * getFixedCellSize()
                + snappedTopInset()
                + snappedBottomInset()
                + (leastWidth() > getWidth() ? SCROLL_BAR : 0)
                + 2;
    }

    Map<String, String> folded() {
        return folded;
    }

    public void show(Table now) {
        show(now, Map.of());
    }

    /**
     * The sort, the selection and the scroll position stay if the columns do.
     *
     * @param seconds the columns that stand as a second line in another's cells, by the key of that other
     */
    void show(Table now, Map<String, String> seconds) {
        table = now;
        folded = seconds;
        columns = now.without(seconds.keySet().stream()
                        .filter(now::has)
                        .map(seconds::get)
                        .toArray(String[]::new))
                .columns();
        rowHeight = columns.size() < now.columns().size() ? TWO_LINES : ColumnFit.ROW_HEIGHT;
        spread(spread);
        setAccessibleText(now.title());
        requestLayout();
        List<ColumnTitle> wanted = columns.stream()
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
                ROWS_OF_WORDS,
                (row, column) -> Collections.max(
                        List.of(columns.get(column).at(row).show(), secondLine(row, column)),
                        Comparator.comparingInt(String::length)));
        lookupAll(".data-cell").forEach(cell -> ((DataCell) cell).render());
    }

    private String secondLine(int row, int column) {
        String key = folded.getOrDefault(columns.get(column).key(), "");
        return table.has(key) ? table.column(key).at(row).show() : "";
    }

    private void arrange() {
        List<Integer> natural = IntStream.range(0, table.rows()).boxed().toList();
        List<Integer> rows = getSortOrder().stream()
                .findFirst()
                .filter(by -> getColumns().indexOf(by) < columns.size()
                        && getColumns().contains(by))
                .map(by -> Value.sorted(
                        natural,
                        columns.get(getColumns().indexOf(by))::at,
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
            boolean filled = !isEmpty() && getItem() < table.rows() && column < columns.size();
            Value value = filled ? columns.get(column).at(getItem()) : Value.BLANK;
            String second = filled ? secondLine(getItem(), column) : "";
            setText(value.show().replace('\n', ' '));
            if (second.isEmpty()) {
                setGraphic(null);
            } else {
                setGraphic(new VBox(new Label(getText()), Controls.label(second.replace('\n', ' '), "detail")));
            }
            setContentDisplay(second.isEmpty() ? ContentDisplay.TEXT_ONLY : ContentDisplay.GRAPHIC_ONLY);
            pseudoClassStateChanged(WARNS, value instanceof Value.Warning);
        }
    }
}
