package imes.ui.grid;

import imes.ui.controls.ColumnFit;
import imes.ui.controls.Command;
import imes.ui.controls.Controls;
import imes.ui.controls.DataTableView;
import imes.ui.export.ExportViewModel;
import imes.ui.items.ItemsView;
import imes.ui.items.ItemsViewModel;
import imes.ui.workspace.Workspace;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** One item's depot above its bases; or, for all items, a choice of their results, their bases and their depots. */
public final class InputsView extends VBox {
    private static final double HEADER = 50;
    private static final double FRAME = 4;
    private static final double BAR = 30;

    private final Workspace workspace;
    private final ItemsViewModel items;
    private final ExportViewModel exports;
    private final GridViewModel baseModel;
    private final GridView bases;
    private final GridView depots;
    private final HBox baseRow;
    private final VBox baseButtons;
    private final ObjectProperty<Page> page = new SimpleObjectProperty<>(Page.RESULTS);
    private final DoubleProperty wantedHeight = new SimpleDoubleProperty();
    private @Nullable AllItems all;
    private GridView active;

    private enum Page {
        RESULTS,
        BASES,
        DEPOTS
    }

    /** What only the view of all items needs. */
    private record AllItems(HBox bar, DataTableView summary) {}

    public InputsView(Workspace workspace, ItemsViewModel items, ExportViewModel exports) {
        this.workspace = workspace;
        this.items = items;
        this.exports = exports;
        getStyleClass().add("inputs");
        setMinHeight(60);
        baseModel = new GridViewModel(workspace, true, items.search());
        bases = new GridView("bases", "Bases", baseModel);
        depots = new GridView("depots", "Item and depot", new GridViewModel(workspace, false, items.search()));
        active = bases;
        List<Command> baseCommands = ItemsView.baseCommands(items);
        bases.setContextMenu(
                Command.menu(Stream.concat(GridView.cellCommands(() -> bases).stream(), baseCommands.stream())
                        .toList()));
        depots.setContextMenu(Command.menu(GridView.cellCommands(() -> depots)));
        Stream.of(bases, depots)
                .forEach(grid ->
                        grid.focusedProperty().addListener((property, old, now) -> active = now ? grid : active));
        baseButtons = new VBox(baseCommands.stream()
                .filter(Command::hasIcon)
                .map(Command::iconButton)
                .toArray(Node[]::new));
        baseButtons.setMinHeight(0);
        baseRow = new HBox(bases, baseButtons);
        HBox.setHgrow(bases, Priority.ALWAYS);
        VBox.setVgrow(baseRow, Priority.ALWAYS);
        page.addListener((property, old, now) -> arrange());
        items.matches().addListener((property, old, now) -> arrange());
        workspace.updated().follow(this::arrange);
    }

    /** The height at which no row needs scrolling to. */
    public ReadOnlyDoubleProperty wantedHeight() {
        return wantedHeight;
    }

    /** The table that last had the focus. */
    public GridView activeGrid() {
        return active;
    }

    public void focus() {
        (getChildren().contains(baseRow)
                        ? bases
                        : getChildren().get(getChildren().size() - 1))
                .requestFocus();
    }

    private void arrange() {
        boolean one = workspace.item().isPresent();
        List<Node> wanted = one
                ? List.of(depots, baseRow)
                : List.of(
                        all().bar,
                        switch (page.get()) {
                            case RESULTS -> all().summary;
                            case BASES -> baseRow;
                            case DEPOTS -> depots;
                        });
        if (!wanted.equals(getChildren())) {
            getChildren().setAll(wanted);
            active = wanted.contains(baseRow) ? bases : depots;
        }
        if (!one && page.get() == Page.RESULTS) {
            all().summary.show(items.summary());
        }
        Controls.showIf(baseButtons, one);
        double depotHeight = HEADER + ColumnFit.ROW_HEIGHT + FRAME;
        depots.setMinHeight(one ? depotHeight : 0);
        depots.setPrefHeight(depotHeight);
        VBox.setVgrow(depots, one ? Priority.NEVER : Priority.ALWAYS);
        int rows = one
                ? baseModel.rows().getValue().size()
                : Math.max(5, workspace.draft().items().size());
        wantedHeight.set((one ? depotHeight : BAR) + HEADER + FRAME + rows * ColumnFit.ROW_HEIGHT + 22);
    }

    private AllItems all() {
        if (all == null) {
            DataTableView summary = new DataTableView("summary", exports);
            summary.onOpen(
                    row -> workspace.selection().set(items.matches().getValue().get(row)));
            VBox.setVgrow(summary, Priority.ALWAYS);
            all = new AllItems(
                    Controls.bar(
                            Controls.segments("page", List.of(Page.values()), page, each -> switch (each) {
                                case RESULTS -> "Results";
                                case BASES -> "Base inputs";
                                case DEPOTS -> "Item and depot inputs";
                            }),
                            Controls.label("Click a header to sort. The search box filters the rows.", "detail")),
                    summary);
        }
        return all;
    }
}
