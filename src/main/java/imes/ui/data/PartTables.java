package imes.ui.data;

import imes.tables.Level;
import imes.ui.controls.ColumnFit;
import imes.ui.controls.Command;
import imes.ui.grid.GridView;
import javafx.beans.binding.Bindings;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** One part's depot above its bases. */
public final class PartTables extends VBox {
    private static final double HEADER = 50;
    private static final double FRAME = 4;
    private static final double DEPOT = HEADER + ColumnFit.ROW_HEIGHT + FRAME;
    private static final double SCROLL_BAR = 6;

    /** The padding, the gap between the two tables, and a scroll bar. */
    private static final double ROOM = 22;

    private final Grids grids;
    private final HBox baseRow = new HBox();
    private final VBox baseButtons;
    private final DoubleProperty wantedHeight = new SimpleDoubleProperty();

    public PartTables(Grids grids) {
        this.grids = grids;
        getStyleClass().add("inputs");
        setMinHeight(0);
        baseButtons = new VBox(grids.baseCommands().stream()
                .filter(Command::hasIcon)
                .map(Command::iconButton)
                .toArray(Node[]::new));
        baseButtons.setMinHeight(0);
        VBox.setVgrow(baseRow, Priority.ALWAYS);
    }

    /** The height at which no row needs scrolling to. */
    public ReadOnlyDoubleProperty wantedHeight() {
        return wantedHeight;
    }

    /** Takes the two tables, if it does not hold them yet, and sizes itself to the selected part. */
    public void show() {
        if (getChildren().isEmpty()) {
            GridView depot = grids.take(Level.ITEM);
            GridView bases = grids.take(Level.ROW);
            // A scroll bar would lie over the foot of its one row.
            depot.prefHeightProperty()
                    .bind(Bindings.when(depot.overflows())
                            .then(DEPOT + SCROLL_BAR)
                            .otherwise(DEPOT));
            depot.setMinHeight(USE_PREF_SIZE);
            VBox.setVgrow(depot, Priority.NEVER);
            HBox.setHgrow(bases, Priority.ALWAYS);
            baseRow.getChildren().setAll(bases, baseButtons);
            getChildren().setAll(depot, baseRow);
        }
        int rows = Math.max(1, grids.of(Level.ROW).model().rows().size());
        wantedHeight.set(DEPOT + HEADER + FRAME + rows * ColumnFit.ROW_HEIGHT + ROOM);
    }

    /** Lets the tables go, so that they do not list a whole catalogue unseen. */
    public void hide() {
        if (!getChildren().isEmpty()) {
            grids.of(Level.ITEM).prefHeightProperty().unbind();
        }
        baseRow.getChildren().clear();
        getChildren().clear();
    }

    public void focus() {
        grids.of(Level.ROW).requestFocus();
    }
}
