package imes.ui.overview;

import atlantafx.base.theme.Styles;
import imes.ui.controls.Controls;
import imes.ui.controls.Dimmer;
import imes.ui.controls.ExhibitView;
import imes.ui.export.ExportViewModel;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;

/** The Overview tab. */
public final class OverviewView extends ExhibitView {
    public OverviewView(OverviewViewModel model, ExportViewModel exports) {
        super(model.analysis(), exports);
        HBox figures = new HBox();
        figures.getStyleClass().add("decision");
        Controls.follow(
                model.figures(),
                list -> figures.getChildren()
                        .setAll(list.stream()
                                .map(figure ->
                                        Controls.figure("overview-" + figure.id(), figure.caption(), figure.value()))
                                .toList()));
        Dimmer.follow(model.analysis().stale(), List.of(figures));
        addControls(figures);
        addChoice(Controls.labelled(
                "At", Controls.choice("overview-site", model.sites(), model.site(), OverviewViewModel.Choice::label)));
        Label verdict = Controls.label("", "note");
        verdict.setId("verdict");
        verdict.setWrapText(true);
        verdict.setMinHeight(USE_PREF_SIZE);
        verdict.textProperty().bind(model.verdict().text());
        Controls.follow(
                model.verdict().failed(), failed -> verdict.pseudoClassStateChanged(Styles.STATE_DANGER, failed));
        getChildren().add(1, Controls.shownWhen(model.verdict().text().isNotEmpty(), verdict));
        chart().onSite(model::pick);
        table().onOpen(row -> model.open(table().table(), row));
    }
}
