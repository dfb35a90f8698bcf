package imes.ui.sweep;

import imes.analysis.Measure;
import imes.analysis.Steps;
import imes.analysis.Sweep;
import imes.analysis.WhatIf;
import imes.chart.SweepChart;
import imes.tables.Adjustment;
import imes.tables.Field;
import imes.text.Numbers;
import imes.ui.workspace.Analysis;
import imes.ui.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;

/** What each minimum fill rate would cost, and adopting one as the target. */
public final class TargetSweepViewModel {
    private final Workspace workspace;
    private final DoubleProperty from = new SimpleDoubleProperty(0.6);
    private final DoubleProperty to = new SimpleDoubleProperty(0.95);
    private final DoubleProperty step = new SimpleDoubleProperty(0.05);
    private final ObjectProperty<Measure> measure = new SimpleObjectProperty<>(Measure.COST);
    private final BooleanProperty byBase = new SimpleBooleanProperty();
    private final Analysis<Sweep> analysis;

    public TargetSweepViewModel(Workspace workspace) {
        this.workspace = workspace;
        analysis = Analysis.<Sweep>inSteps(
                workspace,
                "Sweeping the fill rate",
                result -> {
                    List<Adjustment> steps = Sweep.over(
                            Field.MIN_FILL_RATE,
                            Optional.empty(),
                            false,
                            Steps.between(from.get(), to.get(), step.get()));
                    // An item that misses today's target may well reach a lower one, so none is left out.
                    WhatIf whatIf = new WhatIf(workspace.inputs(result), workspace.options(), false);
                    return (progress, interim) -> Sweep.run(whatIf, steps, progress, interim);
                },
                (sweep, caption) -> SweepChart.brief(sweep, measure.get(), byBase.get(), caption));
        analysis.dependsOn(from, to, step);
        analysis.drawsWith(measure, byBase);
    }

    public Analysis<Sweep> analysis() {
        return analysis;
    }

    public DoubleProperty from() {
        return from;
    }

    public DoubleProperty to() {
        return to;
    }

    public DoubleProperty step() {
        return step;
    }

    public ObjectProperty<Measure> measure() {
        return measure;
    }

    public BooleanProperty byBase() {
        return byBase;
    }

    /** Makes one point's value the target of every base in scope. */
    public void adopt(int point) {
        analysis.value().map(sweep -> sweep.points().get(point).value()).ifPresent(target -> {
            workspace.adjust("adopt a target", List.of(Adjustment.set(Field.MIN_FILL_RATE, target)));
            workspace.say("The minimum fill rate is now " + Numbers.target(target) + ".");
        });
    }
}
