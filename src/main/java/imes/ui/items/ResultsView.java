package imes.ui.items;

import imes.ui.controls.DataTableView;
import imes.ui.controls.PageView;
import imes.ui.controls.RoomBelow;
import imes.ui.export.ExportViewModel;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** A row of results for each part that the search finds. Under a short list, each is set against today. */
public final class ResultsView extends PageView {
    private final RoomBelow below;
    private final ItemsViewModel model;
    private final ExportViewModel exports;
    private final DataTableView table;
    private boolean active;

    public ResultsView(ItemsViewModel model, ExportViewModel exports, Supplier<PageView> againstToday) {
        this.model = model;
        this.exports = exports;
        getStyleClass().add("exhibit");
        table = new DataTableView("summary", exports);
        table.onOpen(row ->
                model.workspace().selection().set(model.matches().getValue().get(row)));
        VBox.setVgrow(table, Priority.ALWAYS);
        table.setMinHeight(0);
        setMinHeight(0);
        below = new RoomBelow("against-today", againstToday);
        getChildren().addAll(table, below);
        // The headers' height is known only after a layout, and changes with the columns.
        table.needsLayoutProperty().addListener((property, old, needed) -> {
            if (!needed && active) {
                Platform.runLater(this::offerRoom);
            }
        });
        heightProperty().addListener(change -> Platform.runLater(this::offerRoom));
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
        offerRoom();
    }

    /** The comparison is of all parts, so it gives way to a search. */
    private void offerRoom() {
        boolean wanted = active && model.search().get().isBlank();
        double room = getHeight() - snappedTopInset() - snappedBottomInset() - getSpacing();
        below.offer(wanted ? room - table.neededHeight() : 0);
    }
}
