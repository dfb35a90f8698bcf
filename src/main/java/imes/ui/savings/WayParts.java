package imes.ui.savings;

import atlantafx.base.theme.Styles;
import imes.analysis.savings.Saving;
import imes.analysis.savings.Savings;
import imes.presentation.SavingsText;
import imes.text.Words;
import imes.ui.controls.Controls;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;

/** The pieces that one way to save is shown with. */
record WayParts(SavingsViewModel model, Saving way, int rank) {
    /** The best so many. */
    static List<WayParts> of(SavingsViewModel model, int most) {
        List<Saving> ways = model.savings().getValue().map(Savings::ways).orElse(List.of());
        return IntStream.range(0, Math.min(most, ways.size()))
                .mapToObj(i -> new WayParts(model, ways.get(i), i + 1))
                .toList();
    }

    Label title() {
        return Controls.paragraph(SavingsText.title(way), "name");
    }

    Label figures() {
        return Controls.paragraph(SavingsText.figures(way), "saving");
    }

    Label terms() {
        return Controls.paragraph(SavingsText.terms(way), "terms");
    }

    /** For where there is no room for the terms: targets that are given up are never hidden. */
    Label warning() {
        Label label = Controls.label(
                way.givenUp() == 0 ? "" : "Gives up " + Words.count(way.givenUp(), "target"), "given-up");
        label.setMinWidth(Region.USE_PREF_SIZE);
        return label;
    }

    Button button() {
        Button button = Controls.button("try-" + rank, "Try", () -> model.apply(way));
        button.setAccessibleText("Try: " + SavingsText.title(way));
        button.setTooltip(Controls.tip(SavingsText.terms(way)));
        button.disableProperty().bind(model.stale());
        if (rank == 1) {
            button.getStyleClass().add(Styles.ACCENT);
        }
        return button;
    }
}
