package imes.ui.whatif;

import imes.model.CalendarUnit;
import imes.tables.Adjustment;
import imes.tables.Field;
import imes.tables.Quantity;
import imes.tables.Range;
import imes.text.Numbers;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.DoubleStream;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/**
 * One slider's state. Where the bases in scope share one value it sets that value; where they differ, it scales them
 * all or, for channels, adds to them all.
 */
public final class SliderViewModel {
    private final Field field;
    private final String name;
    private final Optional<String> type;
    private Optional<CalendarUnit> unit = Optional.empty();
    private final DoubleProperty value = new SimpleDoubleProperty(Double.NaN);
    private final ObjectProperty<Scale> scale = new SimpleObjectProperty<>(Scale.UNUSED);

    /** {@code neutral} is the value that changes nothing; NaN where the field is blank throughout. */
    public record Scale(Adjustment.Mode mode, double neutral, double least, double most) {
        static final Scale UNUSED = new Scale(Adjustment.Mode.SET, Double.NaN, 0, 1);
    }

    /** {@code type} is that of the fleets that it moves; empty for all. */
    SliderViewModel(Field field, Optional<String> type, String name) {
        this.name = name;
        this.field = field;
        this.type = type;
    }

    String name() {
        return name;
    }

    Optional<String> type() {
        return type;
    }

    /** With the unit of a time that it sets. */
    public String label() {
        return name
                + switch (scale.get().mode) {
                    case SET, GAP ->
                        unit.filter(any -> field.quantity() == Quantity.TIME)
                                .map(shown -> " (" + shown.key() + "s)")
                                .orElse("");
                    case FACTOR -> " ×";
                    case ADD -> " +";
                };
    }

    public Field field() {
        return field;
    }

    public DoubleProperty value() {
        return value;
    }

    public ObservableValue<Scale> scale() {
        return scale;
    }

    /** What its number box allows. */
    public Range range() {
        return switch (scale.get().mode) {
            case SET, GAP -> field.quantity() == Quantity.SHARE_RATE ? Range.SHARE : field.range();
            case FACTOR -> Range.AMOUNT;
            case ADD -> Range.CHANNEL_CHANGE;
        };
    }

    /** Takes a slider's position, rounded to what a person would type. */
    public void slideTo(double position) {
        double rounded = range().whole() ? position : Numbers.rounded(position, 3);
        value.set(
                Math.abs(position - scale.get().neutral) < (scale.get().most - scale.get().least) / 400
                        ? scale.get().neutral
                        : range().clamp(rounded));
    }

    void reset() {
        value.set(scale.get().neutral);
    }

    Optional<Adjustment> adjustment(Optional<String> base) {
        return Double.isNaN(value.get()) || value.get() == scale.get().neutral
                ? Optional.empty()
                : Optional.of(new Adjustment(field, base, type, scale.get().mode, value.get(), unit));
    }

    /** Fits the scale to the values in some rows, not all of which need have one. The slider stays put if the scale does. */
    void fit(double[] rows, CalendarUnit own, Optional<CalendarUnit> shown) {
        unit = shown;
        boolean converts = field.quantity() == Quantity.TIME && shown.isPresent();
        DoubleSummaryStatistics values = DoubleStream.of(rows)
                .filter(Double::isFinite)
                .map(each -> converts ? Numbers.rounded(each * own.in(shown.orElseThrow()), 12) : each)
                .summaryStatistics();
        // Setting one value everywhere would make the types at a base run alike.
        Scale fitted = scaleFor(
                values,
                values.getCount() == rows.length && values.getMin() == values.getMax() && !field.isUsage(),
                shown.orElse(own));
        if (!fitted.equals(scale.get())) {
            value.set(Double.NaN);
            scale.set(fitted);
            reset();
        }
    }

    private Scale scaleFor(DoubleSummaryStatistics values, boolean same, CalendarUnit unit) {
        double lowest = values.getMin();
        if (values.getCount() == 0) {
            return Scale.UNUSED;
        }
        if (field.isTarget()) {
            // Targets that differ start from no value, so that any position, the lowest included, sets them all.
            return new Scale(
                    Adjustment.Mode.SET,
                    same ? lowest : Double.NaN,
                    Math.min(0.5, lowest),
                    Math.max(0.995, values.getMax()));
        }
        if (!same) {
            return field.range().whole()
                    ? new Scale(Adjustment.Mode.ADD, 0, -5, 5)
                    : new Scale(Adjustment.Mode.FACTOR, 1, 0.25, 2.5);
        }
        if (field.quantity() == Quantity.SHARE) {
            return new Scale(
                    Adjustment.Mode.SET, lowest, 0, field.range().clamp(field == Field.NO_FAULT_FOUND ? 0.9 : 1));
        }
        if (field.range().whole()) {
            return new Scale(Adjustment.Mode.SET, lowest, 1, 2 * lowest + 2);
        }
        double span = lowest > 0 ? 2.5 * lowest : field.quantity() == Quantity.TIME ? CalendarUnit.MONTH.in(unit) : 1;
        return new Scale(Adjustment.Mode.SET, lowest, lowest / 4, span);
    }
}
