package imes.ui.controls;

import atlantafx.base.theme.Styles;
import imes.presentation.Table;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;

/** A table's title. Where an exhibit has more tables, it opens a menu of them. */
final class TablePicker extends HBox {
    private final Label title = Controls.label("", "table-title");
    private final MenuButton menu = new MenuButton();
    private final Runnable picked;
    private List<String> titles = List.of();
    private int index;

    TablePicker(Runnable picked) {
        this.picked = picked;
        menu.setId("shown-table");
        menu.setMnemonicParsing(false);
        menu.getStyleClass().addAll(Styles.FLAT, "table-title");
        menu.textProperty().bind(title.textProperty());
    }

    /** The choice stays as long as there is a table of that title. */
    void offer(List<Table> tables) {
        List<String> now = tables.stream().map(Table::title).toList();
        if (!now.equals(titles)) {
            titles = now;
            index = index == 0 ? 0 : Math.max(0, now.indexOf(title.getText()));
            title.setText(now.get(index));
            menu.getItems()
                    .setAll(IntStream.range(0, now.size())
                            .mapToObj(each -> Command.of(now.get(each).replace("_", "__"), "", () -> pick(each))
                                    .item())
                            .toList());
            getChildren().setAll(now.size() > 1 ? menu : title);
        }
    }

    Table of(List<Table> tables) {
        return tables.get(Math.min(index, tables.size() - 1));
    }

    /** Those after the chosen one come first. */
    List<Table> others(List<Table> tables) {
        return IntStream.range(1, tables.size())
                .mapToObj(step -> tables.get((index + step) % tables.size()))
                .toList();
    }

    private void pick(int chosen) {
        index = chosen;
        title.setText(titles.get(chosen));
        picked.run();
    }
}
