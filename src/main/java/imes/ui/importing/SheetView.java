package imes.ui.importing;

import imes.io.importer.SheetAccount;
import imes.io.importer.findings.RowFate;
import imes.io.importer.mapping.HeaderSpan;
import imes.io.importer.mapping.ListColumn;
import imes.io.sheet.SheetCell;
import imes.io.sheet.SheetRow;
import imes.text.Words;
import imes.ui.controls.Controls;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.css.PseudoClass;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;

/** The sheet as it is, with what becomes of each row at its left, and what each column means above it. */
final class SheetView extends VBox {
    private static final PseudoClass UNUSED = PseudoClass.getPseudoClass("unused");
    private static final PseudoClass HEADER = PseudoClass.getPseudoClass("header");
    private static final PseudoClass ASKED = PseudoClass.getPseudoClass("asked");
    private static final String FATE = "What becomes of it";
    private static final int ROWS_MEASURED = 30;
    private static final double WIDEST_CELLS = 260;
    private static final double MENU_ARROW = 26;

    private final TableView<SheetRow> table = new TableView<>();
    private final Label hint = Controls.label("", "sheet-hint");
    private final SheetMenus menus;
    private String shownName = "";

    SheetView(SheetViewModel model) {
        super(6);

        menus = new SheetMenus(model);
        table.setId("sheet");
        table.getStyleClass().addAll("import-sheet", "bordered");
        table.setAccessibleText("The sheet, and what becomes of its rows and columns");
        table.setFixedCellSize(24);
        table.setMinHeight(120);
        table.setPlaceholder(new Label(""));
        table.getSelectionModel().setCellSelectionEnabled(true);
        table.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        ContextMenu menu = new ContextMenu(new MenuItem());
        menu.setOnShowing(event -> menu.getItems().setAll(selectionItems()));
        table.setContextMenu(menu);
        VBox.setVgrow(table, Priority.ALWAYS);
        getChildren().addAll(new SheetSettingsView(model), table, hint);
        Controls.follow(
                model.shown(),
                sheet -> sheet.ifPresentOrElse(this::show, () -> {
                    table.getItems().clear();
                    table.getColumns().clear();
                }));
    }

    private void show(SheetAccount sheet) {
        List<TableColumn<SheetRow, ?>> columns = new ArrayList<>();
        columns.add(column(sheet, "Row", 52, row -> String.valueOf(row.number()), false));
        Function<SheetRow, String> fate =
                row -> Words.capitalized(sheet.fate(row).words());
        double fateWidth =
                width(Stream.concat(Stream.of(FATE), sheet.rows().stream().map(fate)));
        columns.add(column(sheet, FATE, fateWidth, fate, false));
        for (ListColumn read : sheet.columns()) {
            String meaning = SheetRow.letters(read.index()) + ": " + SheetMenus.meaning(sheet, read);
            double cells = width(sheet.rows().stream().limit(ROWS_MEASURED).map(row -> text(read.cell(row))));
            double width = Math.max(width(Stream.of(meaning)) + MENU_ARROW, Math.min(WIDEST_CELLS, cells));
            TableColumn<SheetRow, SheetRow> column =
                    column(sheet, "", width, row -> text(read.cell(row)), !SheetMenus.isUsed(sheet, read));
            MenuButton button = new MenuButton(meaning);
            button.setId("column-" + SheetRow.letters(read.index()));
            button.setMnemonicParsing(false);
            button.getStyleClass().add("flat");
            button.pseudoClassStateChanged(UNUSED, !SheetMenus.isUsed(sheet, read));
            button.getItems().add(new MenuItem());
            button.setOnShowing(
                    event -> button.getItems().setAll(menus.ofColumn(read, selectedColumns(), Optional.empty())));
            column.setGraphic(button);
            column.setUserData(read);
            columns.add(column);
        }
        table.getSelectionModel().clearSelection();
        table.getColumns().setAll(columns);
        table.getItems().setAll(sheet.rows());
        if (!sheet.name().equals(shownName)) {
            shownName = sheet.name();
            table.scrollTo(0);
        }
        hint.setText(
                (sheet.rows().size() < sheet.size()
                                ? "These are the first "
                                        + Words.count(sheet.rows().size(), "row") + ". "
                                : "")
                        + "Open a column's menu to say what it means or to choose rows by it. Right-click selected cells to make them the header, sites or periods.");
    }

    /** Enough for the widest of some texts, even in bold. */
    private static double width(Stream<String> texts) {
        Text ruler = new Text(texts.distinct().collect(Collectors.joining("\n")));
        ruler.setFont(Font.font(null, FontWeight.BOLD, Font.getDefault().getSize()));
        return ruler.getLayoutBounds().getWidth() + 20;
    }

    private static String text(SheetCell cell) {
        return Words.printable(Words.shortened(
                cell.isNumeric() && !cell.format().literal().isEmpty()
                        ? cell.text() + " " + cell.format().literal().replace("%", "")
                        : cell.label(),
                200));
    }

    private static TableColumn<SheetRow, SheetRow> column(
            SheetAccount sheet, String title, double width, Function<SheetRow, String> text, boolean unused) {
        TableColumn<SheetRow, SheetRow> column = new TableColumn<>(title);
        column.setSortable(false);
        column.setReorderable(false);
        column.setPrefWidth(width);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        column.setCellFactory(any -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable SheetRow row, boolean empty) {
                super.updateItem(row, empty);
                RowFate.Use use =
                        row == null ? RowFate.Use.READ : sheet.fate(row).use();
                setText(row == null ? null : text.apply(row));
                pseudoClassStateChanged(UNUSED, row != null && (unused || use == RowFate.Use.LEFT_OUT));
                pseudoClassStateChanged(HEADER, use == RowFate.Use.HEADER);
                pseudoClassStateChanged(ASKED, use == RowFate.Use.ASKED);
            }
        });
        return column;
    }

    private List<ListColumn> selectedColumns() {
        List<ListColumn> selected = new ArrayList<>();
        for (TableColumn<SheetRow, ?> column : table.getColumns()) {
            if (column.getUserData() instanceof ListColumn read
                    && table.getSelectionModel().getSelectedCells().stream()
                            .anyMatch(cell -> column.equals(cell.getTableColumn()))) {
                selected.add(read);
            }
        }
        return selected;
    }

    private List<MenuItem> selectionItems() {
        List<SheetRow> rows = table.getSelectionModel().getSelectedItems().stream()
                .distinct()
                .sorted(Comparator.comparingInt(SheetRow::number))
                .toList();
        if (rows.isEmpty()) {
            return List.of(new MenuItem("Select some cells first"));
        }
        List<MenuItem> items = new ArrayList<>(List.of(menus.asHeader(
                new HeaderSpan(rows.get(0).number(), rows.get(rows.size() - 1).number()))));
        List<ListColumn> columns = selectedColumns();
        if (!columns.isEmpty()) {
            items.add(new SeparatorMenuItem());
            items.addAll(menus.ofColumn(
                    columns.get(0),
                    columns,
                    Optional.of(Words.name(columns.get(0).cell(rows.get(0)).label()))));
        }
        return items;
    }
}
