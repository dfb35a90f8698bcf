package imes.ui.controls;

import imes.presentation.Table;
import imes.ui.export.ExportViewModel;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** One more of an exhibit's tables, in the room that a short one leaves on a large screen. */
final class NextTable extends VBox {
    private static final double LEAST_HEIGHT = 200;

    private final Label title = Controls.label("", "table-title");
    private final DataTableView table;
    private final DoubleSupplier widest;
    private List<Table> candidates = List.of();
    private UnaryOperator<Table> asRead = UnaryOperator.identity();
    private Map<String, String> folded = Map.of();

    /** {@code widest} is the width that it may ask for, and {@code changed} hears when {@link #neededWidth} may have changed. */
    NextTable(ExportViewModel exports, DoubleSupplier widest, Runnable changed) {
        super(4);
        this.widest = widest;
        table = new DataTableView("next-table", exports);
        table.endAtLastRow();
        table.setMinHeight(0);
        table.setPrefHeight(0);
        setVgrow(table, Priority.ALWAYS);
        // It gets only the height that the first table cannot use.
        setVgrow(this, Priority.SOMETIMES);
        setMinSize(0, 0);
        setPrefHeight(0);
        layoutBoundsProperty()
                .addListener((property, old, now) -> Platform.runLater(() -> {
                    fill();
                    changed.run();
                }));
    }

    DataTableView table() {
        return table;
    }

    double neededWidth() {
        return getChildren().isEmpty() ? 0 : Math.min(table.neededWidth(), widest.getAsDouble());
    }

    /** Shows the first of these that has rows and needs no sideways scrolling. */
    void offer(List<Table> tables, UnaryOperator<Table> reading, Map<String, String> seconds) {
        candidates = tables.stream().filter(each -> each.rows() > 0).toList();
        asRead = reading;
        folded = seconds;
        Controls.showIf(this, !candidates.isEmpty());
        fill();
    }

    private void fill() {
        if (getHeight() >= LEAST_HEIGHT) {
            for (Table candidate : candidates) {
                table.show(asRead.apply(candidate), folded);
                if (table.leastWidth() <= widest.getAsDouble()) {
                    title.setText(candidate.title());
                    Controls.arrange(getChildren(), List.of(title, table));
                    return;
                }
            }
        }
        getChildren().clear();
    }
}
