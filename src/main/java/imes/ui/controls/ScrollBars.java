package imes.ui.controls;

import java.util.Optional;
import javafx.application.Platform;
import javafx.geometry.Orientation;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.VirtualFlow;

/**
 * Takes the vertical scroll bar off a table whose rows all fit. JavaFX decides on that bar before the horizontal one has
 * come or gone, and does not decide again until the table's size changes.
 */
final class ScrollBars {
    private ScrollBars() {}

    static void keepOnlyIfNeeded(TableView<?> table) {
        table.skinProperty().addListener((property, old, now) -> {
            if (table.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
                bar(flow, Orientation.HORIZONTAL)
                        .ifPresent(bar -> bar.visibleProperty()
                                .addListener((visible, was, is) -> Platform.runLater(() -> decideAgain(flow))));
            }
        });
    }

    private static void decideAgain(VirtualFlow<?> flow) {
        double height = flow.getHeight();
        double room = height
                - shown(flow, Orientation.HORIZONTAL).map(ScrollBar::getHeight).orElse(0.0);
        if (shown(flow, Orientation.VERTICAL).isPresent() && flow.getCellCount() * flow.getFixedCellSize() <= room) {
            // Refreshing the table would do it too, but would end the typing in a cell.
            flow.resize(flow.getWidth(), height + 1);
            flow.layout();
            flow.resize(flow.getWidth(), height);
        }
    }

    private static Optional<ScrollBar> shown(VirtualFlow<?> flow, Orientation orientation) {
        return bar(flow, orientation).filter(ScrollBar::isVisible);
    }

    private static Optional<ScrollBar> bar(VirtualFlow<?> flow, Orientation orientation) {
        return flow.getChildrenUnmodifiable().stream()
                .filter(ScrollBar.class::isInstance)
                .map(ScrollBar.class::cast)
                .filter(bar -> bar.getOrientation() == orientation)
                .findFirst();
    }
}
