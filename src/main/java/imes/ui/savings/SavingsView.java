package imes.ui.savings;

import imes.chart.Caption;
import imes.chart.Exhibit;
import imes.chart.SavingsChart;
import imes.presentation.SavingsText;
import imes.ui.controls.ChartExport;
import imes.ui.controls.ChartPane;
import imes.ui.controls.Controls;
import imes.ui.controls.Dimmer;
import imes.ui.controls.PageView;
import imes.ui.export.ExportViewModel;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Every way to save with what it assumes, beside a chart of what each would bring. */
public final class SavingsView extends PageView {
    private static final double LIST_SHARE = 0.52;

    /** A list stands above the chart if it takes at most this share of the height, and leaves the chart this height. */
    private static final double SHORT_LIST = 0.45;

    private static final double LEAST_CHART = 420;

    private final SavingsViewModel model;
    private final ExportViewModel exports;
    private final VBox cards = new VBox();
    private final Label footnote = Controls.paragraph("", "note");
    private final ChartPane chart = new ChartPane();
    private final VBox list = new VBox(8, cards, footnote);
    private final SplitPane body = new SplitPane();
    private boolean active;

    public SavingsView(SavingsViewModel model, ExportViewModel exports) {
        this.model = model;
        this.exports = exports;
        getStyleClass().add("exhibit");
        cards.getStyleClass().add("ways");
        footnote.setId("note");
        ScrollPane scroll = new ScrollPane(list);
        scroll.setFitToWidth(true);
        body.getItems().addAll(scroll, chart);
        body.setDividerPositions(LIST_SHARE);
        Stream.of(body.widthProperty(), body.heightProperty(), list.heightProperty())
                .forEach(size -> size.addListener((property, old, now) -> Platform.runLater(this::arrange)));
        VBox.setVgrow(body, Priority.ALWAYS);
        getChildren().add(body);
        Dimmer.follow(model.stale(), List.of(cards, chart));
        Stream.of(model.savings(), model.workspace().settings().dark())
                .forEach(value -> value.addListener((property, old, now) -> show()));
        model.state().addListener((property, old, now) -> showFootnote());
    }

    @Override
    public void setActive(boolean shown) {
        active = shown;
        model.setActive(shown);
        show();
    }

    @Override
    public void focus() {
        Optional.ofNullable(lookup("#try-1")).ifPresent(Node::requestFocus);
    }

    @Override
    public Optional<Runnable> tableExport() {
        return Optional.of(
                () -> withCurrent(exhibit -> exports.table(exhibit.tables().get(0))));
    }

    @Override
    public Optional<ChartExport> chartExport() {
        return Optional.of(ChartExport.of(this, exports, this::withCurrent));
    }

    private void withCurrent(Consumer<Exhibit> action) {
        exports.whenCurrent(() -> exhibit().filter(any -> model.state().get().isEmpty()), action);
    }

    private Optional<Exhibit> exhibit() {
        return model.savings().getValue().map(found -> SavingsChart.of(found, Caption.of(found.plan())));
    }

    private void show() {
        if (active) {
            List<WayParts> ways = WayParts.of(model, Integer.MAX_VALUE);
            cards.getChildren().setAll(ways.stream().map(SavingsView::card).toList());
            boolean any = ways.stream().anyMatch(each -> !each.way().isCure());
            chart.setVisible(any);
            exhibit()
                    .filter(exhibit -> any)
                    .ifPresent(
                            exhibit -> chart.show(exhibit.draw(model.workspace().chartStyle())));
            showFootnote();
        }
    }

    /** Beside the chart, a short list would leave half of a large page empty. */
    private void arrange() {
        double needed = list.prefHeight(body.getWidth()) + 16;
        if (needed <= Math.min(SHORT_LIST * body.getHeight(), body.getHeight() - LEAST_CHART)) {
            body.setOrientation(Orientation.VERTICAL);
            body.setDividerPositions(needed / body.getHeight());
        } else if (body.getOrientation() == Orientation.VERTICAL) {
            body.setOrientation(Orientation.HORIZONTAL);
            body.setDividerPositions(LIST_SHARE);
        }
    }

    private static Node card(WayParts way) {
        VBox texts = new VBox(2, way.title(), way.figures(), way.terms());
        texts.setMinWidth(0);
        HBox.setHgrow(texts, Priority.ALWAYS);
        HBox card = new HBox(way.button(), texts);
        card.getStyleClass().add("way");
        return card;
    }

    private void showFootnote() {
        footnote.setText(
                model.state().get().isEmpty()
                        ? model.savings()
                                .getValue()
                                .map(SavingsText::new)
                                .map(text -> text.savings().ways().isEmpty() ? text.summary() : text.footnote())
                                .orElse("")
                        : model.state().get());
        Controls.showIf(footnote, !footnote.getText().isEmpty());
    }
}
