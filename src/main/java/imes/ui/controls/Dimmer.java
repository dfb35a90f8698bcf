package imes.ui.controls;

import java.util.List;
import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.util.Duration;

/** Fades what is out of date. It waits a few frames first, or a dragged slider would make the chart flicker. */
public final class Dimmer {
    private static final Duration GRACE = Duration.millis(80);

    private Dimmer() {}

    public static void follow(ObservableValue<Boolean> stale, List<Node> nodes) {
        PauseTransition grace = new PauseTransition(GRACE);
        Runnable show = () -> nodes.forEach(node -> node.pseudoClassStateChanged(Controls.STALE, stale.getValue()));
        grace.setOnFinished(event -> show.run());
        Controls.follow(stale, now -> {
            if (now) {
                grace.playFromStart();
            } else {
                grace.stop();
                show.run();
            }
        });
    }
}
