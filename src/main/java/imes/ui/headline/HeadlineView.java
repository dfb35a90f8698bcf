package imes.ui.headline;

import imes.tables.CellFault;
import imes.text.Numbers;
import imes.ui.controls.Controls;
import imes.ui.controls.Dimmer;
import imes.ui.workspace.Starters;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The strip with the name of what is selected, its figures, and its status in words, colour and an icon. */
public final class HeadlineView extends HBox {

    private static final PseudoClass LONG = PseudoClass.getPseudoClass("long");

    /** A longer title is set smaller, and may take two lines. */
    private static final int SHORT_TITLE = 20;

    private static final double LEAST_HEIGHT = 58;

    private final Label title = Controls.label("", "title");
    private final Label subtitle = Controls.label("", "detail");
    private final HBox figures = new HBox();
    private final Label status = Controls.label("", "status");
    private final FontIcon icon = new FontIcon();
    private final Button mend;
    private final VBox standing;

    /** {@code reveal} goes to a bad cell. */
    public HeadlineView(HeadlineViewModel model, Consumer<CellFault> reveal) {
        getStyleClass().add("headline");
        setMinHeight(USE_PREF_SIZE);
        status.setId("status");
        status.setGraphic(icon);
        title.setWrapText(true);
        status.setWrapText(true);
        status.setMinHeight(USE_PREF_SIZE);
        VBox names = new VBox(title, subtitle);
        names.getStyleClass().add("names");
        mend = Controls.link("mend", "", () -> {
            switch (model.headline().getValue().snag()) {
                case BAD_CELL -> model.badCell().ifPresent(reveal);
                case NO_TARGET -> model.setTarget();
                default -> model.release();
            }
        });
        standing = new VBox(status, mend);
        standing.getStyleClass().add("standing");
        standing.setMinWidth(USE_PREF_SIZE);
        getChildren().addAll(names, figures, Controls.spacer(), standing);
        Controls.follow(model.headline(), this::show);
        fill(figures, model.figures(), model.stale());
    }

    /** The strip keeps one height, so that the page does not jump, unless its status would spill out. */
    @Override
    protected double computePrefHeight(double width) {
        return Math.max(LEAST_HEIGHT, standing.prefHeight(standing.prefWidth(-1)) + snappedBottomInset());
    }

    /** For a page that is not about today's plan, whose figures and status would contradict it. */
    public void replaceFiguresWhile(
            ObservableValue<Boolean> condition,
            ObservableValue<List<HeadlineFigure>> others,
            ObservableValue<Boolean> stale) {
        HBox box = new HBox();
        fill(box, others, stale);
        getChildren().add(getChildren().indexOf(figures), box);
        Controls.follow(condition, replaced -> {
            Controls.showIf(box, replaced);
            Controls.showIf(figures, !replaced);
            Controls.showIf(status, !replaced);
        });
    }

    private static void fill(HBox box, ObservableValue<List<HeadlineFigure>> figures, ObservableValue<Boolean> stale) {
        box.getStyleClass().add("figures");
        box.setMinWidth(USE_PREF_SIZE);
        Controls.follow(
                figures,
                list -> box.getChildren()
                        .setAll(list.stream().map(HeadlineView::figure).toList()));
        Dimmer.follow(stale, List.of(box));
    }

    /** Today's value is set smaller than the plan's. */
    private static Node figure(HeadlineFigure figure) {
        Label value = Controls.label(figure.plan(), "figure");
        value.setId("headline-" + figure.id());
        value.setAccessibleText(figure.caption() + " " + figure.lead() + figure.plan());
        HBox values = new HBox(Controls.label(figure.lead(), "today"), value);
        values.setAlignment(Pos.BASELINE_LEFT);
        VBox box = new VBox(values, Controls.label(figure.caption(), "detail"));
        box.setAlignment(Pos.CENTER_LEFT);
        Tooltip.install(box, Controls.tip(figure.detail()));
        value.setAccessibleHelp(figure.detail());
        return box;
    }

    private void show(HeadlineViewModel.Headline headline) {
        title.setText(headline.title());
        title.pseudoClassStateChanged(LONG, headline.title().length() > SHORT_TITLE);
        subtitle.setText(headline.subtitle());
        title.setTooltip(Controls.tip(headline.title() + "\n" + headline.subtitle()));
        status.setText(headline.status().replace(", ", ",\n"));
        status.getStyleClass().setAll("label", "status", headline.tone().name().toLowerCase(Locale.ROOT));
        icon.setIconCode(
                switch (headline.tone()) {
                    case PROVEN -> Feather.CHECK_CIRCLE;
                    case CAUTION -> Feather.INFO;
                    case TROUBLE -> Feather.ALERT_TRIANGLE;
                    case STALE -> Feather.CLOCK;
                });
        mend.setText(
                switch (headline.snag()) {
                    case BAD_CELL -> "Go to the bad cell";
                    case NO_TARGET -> "Set a " + Numbers.target(Starters.TARGET) + " target";
                    case FIXED_LEVELS -> "Release fixed levels";
                    case NONE -> "";
                });
        Controls.showIf(mend, !mend.getText().isEmpty());
    }
}
