package imes.ui.headline;

import atlantafx.base.theme.Styles;
import imes.text.Words;
import imes.ui.controls.Controls;
import java.util.Locale;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The strip with the name of what is selected, its figures, and its status in words, colour and an icon. */
public final class HeadlineView extends HBox {
    private final Label title = Controls.label("", "title");
    private final Label subtitle = Controls.label("", "detail");
    private final HBox figures = new HBox();
    private final Label status = Controls.label("", "status");
    private final FontIcon icon = new FontIcon();

    public HeadlineView(HeadlineViewModel model) {
        getStyleClass().add("headline");
        figures.getStyleClass().add("figures");
        figures.setMinWidth(USE_PREF_SIZE);
        status.setId("status");
        status.setGraphic(icon);
        status.setMinWidth(USE_PREF_SIZE);

        VBox names = new VBox(title, subtitle);
        names.setPrefWidth(230);
        Button release = Controls.button("release", "Release fixed levels", model::release);
        release.getStyleClass().add(Styles.SMALL);
        getChildren()
                .addAll(
                        names,
                        figures,
                        Controls.spacer(),
                        Controls.shownWhen(model.headline().map(HeadlineViewModel.Headline::hasFixedLevels), release),
                        status);
        Controls.follow(model.headline(), this::show);
    }

    private void show(HeadlineViewModel.Headline headline) {
        title.setText(headline.title());
        subtitle.setText(headline.subtitle());
        figures.getChildren()
                .setAll(headline.figures().stream()
                        .map(figure -> Controls.figure("headline-" + figure.id(), figure.caption(), figure.value()))
                        .toList());
        figures.pseudoClassStateChanged(Controls.STALE, headline.tone() == HeadlineViewModel.Tone.STALE);
        status.setText(Words.shortened(headline.status(), 38));
        status.setTooltip(Controls.tip(headline.status()));
        status.getStyleClass().setAll("label", "status", headline.tone().name().toLowerCase(Locale.ROOT));
        icon.setIconCode(
                switch (headline.tone()) {
                    case PROVEN -> Feather.CHECK_CIRCLE;
                    case CAUTION -> Feather.INFO;
                    case TROUBLE -> Feather.ALERT_TRIANGLE;
                    case STALE -> Feather.CLOCK;
                });
    }
}
