package imes.ui.sweep;

import imes.analysis.Measure;
import imes.presentation.Table;
import imes.tables.Range;
import imes.ui.controls.Choices;
import imes.ui.controls.Controls;
import imes.ui.controls.ExhibitView;
import imes.ui.export.ExportViewModel;
import java.util.stream.Stream;
import javafx.scene.control.Button;

/** The cost of each minimum fill rate. */
public final class TargetSweepView extends ExhibitView {
    private final TargetSweepViewModel model;

    public TargetSweepView(TargetSweepViewModel model, ExportViewModel exports) {
        super(model.analysis(), exports);
        this.model = model;
        Button adopt = Controls.button(
                "adopt", "Adopt as target", () -> table().selectedRow().ifPresent(model::adopt));
        adopt.setTooltip(Controls.tip("Pick a row, and make its minimum fill rate the target."));
        adopt.disableProperty()
                .bind(table().getSelectionModel()
                        .selectedItemProperty()
                        .isNull()
                        .or(model.analysis().stale()));
        addControls(
                Choices.range(model.from(), model.to(), model.step(), Range.TARGET),
                Choices.measure(model.measure()),
                Controls.check("by-base", "By base", model.byBase()),
                adopt);
    }

    /** Each base's spares are always listed, and its fill rate and cost only on request. */
    @Override
    protected Table onScreen(Table table) {
        Stream<String> onRequest = model.analysis().workspace().baseNamesInScope().stream()
                .flatMap(base -> Stream.of(Measure.FILL_RATE, Measure.COST).map(measure -> base + " " + measure.key()));
        return (model.byBase().get() ? table : table.without(onRequest.toArray(String[]::new))).forReading();
    }
}
