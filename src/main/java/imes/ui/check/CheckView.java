package imes.ui.check;

import imes.presentation.Table;
import imes.simulation.RepairTimes;
import imes.tables.Range;
import imes.text.Words;
import imes.ui.controls.Controls;
import imes.ui.controls.ExhibitView;
import imes.ui.controls.NumberBox;
import imes.ui.export.ExportViewModel;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The simulation, the methods side by side, or Kim's descent. */
public final class CheckView extends ExhibitView {
    public CheckView(CheckViewModel model, ExportViewModel exports) {
        super(model.analysis(), exports);
        if (model.view() == CheckViewModel.View.SIMULATION) {
            addControls(
                    Controls.labelled(
                            "Repair times",
                            Controls.choice(
                                    "shape",
                                    List.of(RepairTimes.Shape.values()),
                                    model.shape(),
                                    shape -> Words.capitalized(shape.name().toLowerCase(Locale.ROOT)))),
                    Controls.shownWhen(
                            model.shape().isEqualTo(RepairTimes.Shape.LOGNORMAL),
                            Controls.labelled(
                                    "Variability", new NumberBox("variability", model.variability(), Range.AMOUNT))),
                    Controls.button("simulate", "Simulate again", model::simulate),
                    Controls.shownWhen(
                            model.canSample(), Controls.check("every-part", "Every part", model.everyPart())));
        }
    }

    /** The fill rates are what is being checked. The other figures have a table of their own, and their intervals are in the export. */
    @Override
    protected Table onScreen(Table table) {
        if (!table.has("fillRateHalfWidth")) {
            return table.forReading();
        }
        return table.without(Stream.concat(
                                Stream.of(
                                                "demandFillRate",
                                                "expectedBackorders",
                                                "availability",
                                                "ownFillRate",
                                                "loans")
                                        .flatMap(key -> Stream.of(key, key + "HalfWidth")),
                                Stream.of("costHalfWidth", "computedOwnFillRate", "computedLoans"))
                        .toArray(String[]::new))
                .forReading();
    }
}
