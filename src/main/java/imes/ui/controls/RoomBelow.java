package imes.ui.controls;

import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.layout.StackPane;

/** A view in the room under a short table or list. It is made when there first is room. */
public final class RoomBelow extends StackPane {
    public static final double LEAST_HEIGHT = 220;

    private final Supplier<PageView> maker;
    private Optional<PageView> view = Optional.empty();

    public RoomBelow(String id, Supplier<PageView> maker) {
        this.maker = maker;
        setId(id);
        getStyleClass().add("room-below");
        Controls.showIf(this, false);
    }

    /** In too little height it is hidden, and does no work. */
    public void offer(double height) {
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
