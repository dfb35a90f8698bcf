package imes.ui.data;

import imes.ui.controls.Controls;
import imes.ui.controls.PageView;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.layout.StackPane;

/** The plan's actions in the room under a short table, so that an edit and what follows from it are seen together. */
final class PlanBelow extends StackPane {
    static final double LEAST_HEIGHT = 220;

    private final Supplier<PageView> maker;
    private Optional<PageView> view = Optional.empty();

    PlanBelow(Supplier<PageView> maker) {
        this.maker = maker;
        setId("plan-below");
        Controls.showIf(this, false);
    }

    /** In too little height it is hidden, and does no work. */
    void offer(double height) {
        boolean fits = height >= LEAST_HEIGHT;
        if (fits && view.isEmpty()) {
            view = Optional.of(maker.get());
            getChildren().add(view.get());
        }
        setMinHeight(fits ? height : 0);
        setPrefHeight(getMinHeight());
        if (fits != isVisible()) {
            Controls.showIf(this, fits);
            view.ifPresent(plan -> plan.setActive(fits));
        }
    }
}
