package imes.ui.controls;

import imes.analysis.Measure;
import imes.presentation.MeasureLabels;
import imes.tables.Range;
import imes.ui.workspace.BaseChoice;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.Property;
import javafx.scene.Node;

/** The choices that several analyses offer alike. */
public final class Choices {
    private Choices() {}

    public static Node base(String label, String id, BaseChoice choice) {
        return Controls.labelled(
                label, Controls.choice(id, choice.choices(), choice.value(), base -> base.orElse("All bases")));
    }

    public static Node measure(Property<Measure> measure) {
        return Controls.labelled(
                "Chart", Controls.choice("measure", List.of(Measure.values()), measure, MeasureLabels::label));
    }

    /** Between planning anew and holding the stock. */
    public static Node stock(BooleanProperty holdsStock) {
        return Controls.segments(
                "hold", List.of(false, true), holdsStock, holds -> holds ? "Hold the stock" : "Plan anew");
    }

    public static Node range(DoubleProperty from, DoubleProperty to, DoubleProperty step, Range range) {
        return Controls.bar(
                Controls.labelled("From", new NumberBox("from", from, range)),
                Controls.labelled("to", new NumberBox("to", to, range)),
                Controls.labelled("by", new NumberBox("step", step, range)));
    }
}
