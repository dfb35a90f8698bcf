package imes.ui.sensitivity;

import imes.analysis.Measure;
import imes.analysis.Steps;
import imes.analysis.Sweep;
import imes.analysis.Tornado;
import imes.analysis.WhatIf;
import imes.chart.BarCharts;
import imes.chart.Caption;
import imes.chart.Exhibit;
import imes.chart.SweepChart;
import imes.model.CalendarUnit;
import imes.optimize.solver.SolverOptions;
import imes.result.Result;
import imes.tables.Adjustment;
import imes.tables.Drivers;
import imes.tables.Field;
import imes.tables.Inputs;
import imes.tables.Quantity;
import imes.tables.Range;
import imes.tables.VersionOne;
import imes.text.Numbers;
import imes.ui.workspace.Analysis;
import imes.ui.workspace.BaseChoice;
import imes.ui.workspace.Workspace;
import imes.work.Stepwise;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Which inputs matter most, and how the answer moves over the range of any one. */
public final class SensitivityViewModel {
    private final Workspace workspace;
    private final BooleanProperty sweeping = new SimpleBooleanProperty();
    private final ObjectProperty<Field> field = new SimpleObjectProperty<>(Field.FAILURE_RATE);
    private final BooleanProperty factor = new SimpleBooleanProperty(true);
    private final DoubleProperty from = new SimpleDoubleProperty();
    private final DoubleProperty to = new SimpleDoubleProperty();
    private final DoubleProperty step = new SimpleDoubleProperty();
    private final DoubleProperty swing = new SimpleDoubleProperty(Tornado.DEFAULT_SWING);
    private final BaseChoice base;
    private final ObjectProperty<List<Field>> fields = new SimpleObjectProperty<>(List.of(Field.FAILURE_RATE));
    private Optional<Inputs> offeredFor = Optional.empty();
    private final BooleanProperty holdsStock = new SimpleBooleanProperty();
    private final ObjectProperty<Measure> measure = new SimpleObjectProperty<>(Measure.COST);
    private final Analysis<Exhibit> analysis;

    public SensitivityViewModel(Workspace workspace) {
        this.workspace = workspace;
        base = BaseChoice.oneOrAll(workspace);
        analysis = Analysis.inSteps(workspace, "Testing the sensitivity", this::prepare);
        field.addListener((property, old, now) -> {
            // A factor leaves alone the rows that have no such share, and so may lack what it needs, such as a lead
            // time.
            boolean everywhere = now.isTarget() || DoubleStream.of(stated()).allMatch(value -> value > 0);
            factor.set(!now.range().whole() && !(now.quantity().isShare() && everywhere) && values().getMax() > 0);
            suggestRange();
        });
        factor.addListener((property, old, now) -> suggestRange());
        suggestRange();
        sweeping.addListener((property, old, now) -> offerFields());
        workspace.updated().listen(this::offerFields);
        analysis.dependsOn(sweeping, field, factor, from, to, step, swing, base.value(), holdsStock, measure);
    }

    public Analysis<Exhibit> analysis() {
        return analysis;
    }

    /** Whether one input is swept, or all are ranked. */
    public BooleanProperty sweeping() {
        return sweeping;
    }

    public ObjectProperty<Field> field() {
        return field;
    }

    public BooleanProperty factor() {
        return factor;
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

    public DoubleProperty swing() {
        return swing;
    }

    public BaseChoice base() {
        return base;
    }

    public BooleanProperty holdsStock() {
        return holdsStock;
    }

    public ObjectProperty<Measure> measure() {
        return measure;
    }

    /** The inputs that can be swept. */
    public ObservableValue<List<Field>> fields() {
        return fields;
    }

    /** Those that drive the plan, in the planner's terms, and any of the paper's that they do not stand for. */
    private void offerFields() {
        if (sweeping.get() && !offeredFor.equals(Optional.of(workspace.inputs()))) {
            offeredFor = Optional.of(workspace.inputs());
            List<Field> drivers = Drivers.of(workspace.inputs());
            List<Field> offered = Field.ALL.stream()
                    .filter(each -> drivers.contains(each)
                            || (VersionOne.has(each)
                                    && each.alternatives().stream().noneMatch(drivers::contains)))
                    .toList();
            if (!offered.contains(field.get())) {
                field.set(field.get().alternatives().stream()
                        .filter(offered::contains)
                        .findFirst()
                        .orElse(offered.get(0)));
            }
            fields.set(offered);
        }
    }

    private double[] stated() {
        return Drivers.values(workspace.inputs(), field.get(), base.value().get(), Optional.empty());
    }

    /** In the unit that they are shown in. */
    private DoubleSummaryStatistics values() {
        double scale = field.get().quantity() == Quantity.TIME
                ? workspace
                        .unitOfChanges()
                        .map(workspace.draft().info().timeUnit()::in)
                        .orElse(1.0)
                : 1;
        return DoubleStream.of(stated())
                .filter(Double::isFinite)
                .map(value -> value * scale)
                .summaryStatistics();
    }

    private void suggestRange() {
        Range range = field.get().range();
        double typical = values().getAverage() > 0 ? values().getAverage() : 1;
        if (factor.get()) {
            setRange(0.5, 1.5, 0.1);
        } else if (field.get().quantity() == Quantity.SHARE_RATE) {
            double yearly = workspace.draft().info().timeUnit().in(CalendarUnit.YEAR);
            setRange(0.1 * yearly, 0.3 * yearly, 0.025 * yearly);
        } else if (field.get().quantity() == Quantity.SHARE) {
            setRange(0.1, 0.9, 0.1);
        } else {
            double stride = Numbers.rounded(range.whole() ? Math.ceil(typical / 10) : typical / 10, 1);
            double middle = stride * Math.rint(typical / stride);
            // With no units running, an item has no plan to sweep.
            double least = range.allows(0) && range != Range.UNITS ? 0 : stride;
            setRange(range.clamp(Math.max(middle - 4 * stride, least)), range.clamp(middle + 5 * stride), stride);
        }
    }

    private void setRange(double first, double last, double stride) {
        from.set(first);
        to.set(last);
        step.set(stride);
    }

    private Stepwise<Exhibit> prepare(Result result) {
        Measure charted = measure.get();
        SolverOptions options = workspace.options();
        boolean holds = holdsStock.get() || (sweeping.get() && field.get().isStock());
        Inputs inputs = workspace.inputs(result);
        if (!sweeping.get()) {
            double share = swing.get();
            Stepwise<Tornado> ranking = (progress, interim) ->
                    Tornado.of(WhatIf.from(inputs, result, options, holds), charted, share, progress, interim);
            return ranking.map(tornado -> BarCharts.tornado(tornado, Caption.of(result)));
        }
        List<Adjustment> steps = new Adjustment(
                        field.get(),
                        base.value().get(),
                        Optional.empty(),
                        factor.get() ? Adjustment.Mode.FACTOR : Adjustment.Mode.SET,
                        from.get(),
                        workspace.unitOfChanges())
                .over(Steps.between(from.get(), to.get(), step.get()));
        Stepwise<Sweep> run = (progress, interim) -> {
            // A lone item with no plan is swept all the same: that is how to find where it gets one.
            WhatIf whatIf = result.plans().isEmpty() && !holds
                    ? new WhatIf(inputs, options, false)
                    : WhatIf.from(inputs, result, options, holds);
            return Sweep.run(whatIf, steps, progress, interim);
        };
        return run.map(sweep -> SweepChart.brief(sweep, charted, false, Caption.of(result)));
    }
}
