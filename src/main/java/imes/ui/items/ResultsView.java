package imes.ui.items;

import imes.ui.controls.DataTableView;
import imes.ui.controls.PageView;
import imes.ui.export.ExportViewModel;
import java.util.Optional;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** A row of results for each part that the search finds. */
public final class ResultsView extends PageView {
    private final ItemsViewModel model;
    private final ExportViewModel exports;
    private final DataTableView table;
    private boolean active;

    public ResultsView(ItemsViewModel model, ExportViewModel exports) {
        this.model = model;
        this.exports = exports;
        getStyleClass().add("exhibit");
        table = new DataTableView("summary", exports);
        table.onOpen(row ->
                model.workspace().selection().set(model.matches().getValue().get(row)));
        VBox.setVgrow(table, Priority.ALWAYS);
        getChildren().add(table);
        model.matches().addListener((property, old, now) -> show());
        model.workspace().updated().listen(this::show);
    }

    @Override
    public void setActive(boolean shown) {
        active = shown;
        show();
    }

    @Override
    public void focus() {
        table.requestFocus();
    }

    @Override
    public Optional<Runnable> tableExport() {
        return Optional.of(() -> exports.table(table.table()));
    }

    private void show() {
        if (active) {
            table.show(model.summary());
        }
    }
}
