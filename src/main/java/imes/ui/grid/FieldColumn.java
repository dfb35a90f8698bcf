package imes.ui.grid;

import imes.model.CalendarUnit;
import imes.model.ScenarioInfo;
import imes.presentation.NumberStyle;
import imes.presentation.Value;
import imes.tables.Field;
import imes.tables.FieldValues;
import imes.tables.Quantity;
import imes.tables.Validation;
import imes.text.NumberText;
import imes.text.Numbers;
import imes.text.Words;
import imes.ui.support.ColumnTitle;
import java.util.Locale;
import java.util.Optional;

/**
 * A numeric input as a column.
 *
 * @param meanTimes if present, rates are shown and typed as mean times, and all times are in this unit
 */
record FieldColumn(Field field, ScenarioInfo info, Optional<CalendarUnit> meanTimes) {
    private static final String NEVER = "never";

    GridColumn column() {
        String label = !inverted()
                ? field.label()
                : field == Field.FAILURE_RATE
                        ? "Time to failure"
                        : field.label().replace("rate", "time");
        String unit = converted()
                ? meanTimes.orElseThrow().key() + "s"
                : field.quantity().unit(info);
        return new GridColumn(
                field.id(),
                new ColumnTitle(label, unit, field.help(), true),
                false,
                (item, row) -> content(row.entries(item)),
                Optional.of((item, row, text) -> row.withEntries(item, type(row.entries(item), text))));
    }

    private boolean inverted() {
        return meanTimes.isPresent() && field.quantity() == Quantity.RATE;
    }

    private boolean converted() {
        return inverted() || (meanTimes.isPresent() && field.quantity() == Quantity.TIME);
    }

    private GridColumn.Content content(FieldValues entries) {
        Optional<String> fault = Validation.fault(entries, field).map(Words::capitalized);
        Optional<String> rejected = entries.rejected(field);
        if (rejected.isPresent()) {
            return new GridColumn.Content(
                    rejected.get(), rejected.get(), new Value.Text(rejected.get()), GridColumn.Tone.PLAIN, fault);
        }
        if (entries.value(field).isEmpty()) {
            return new GridColumn.Content(
                    fault.isPresent() ? "missing" : field.whenAbsent().words(),
                    "",
                    Value.BLANK,
                    GridColumn.Tone.DEFAULT,
                    fault);
        }
        double value = entries.value(field).getAsDouble();
        double shown = !converted()
                ? value
                : (inverted() ? 1 / value : value) * info.timeUnit().in(meanTimes.orElseThrow());
        if (Double.isInfinite(shown)) {
            return GridColumn.Content.of(NEVER);
        }
        double editable = converted() ? Numbers.rounded(shown, 13) : shown;
        return new GridColumn.Content(
                field.show(shown),
                field.editable(editable),
                Value.of(shown, NumberStyle.PLAIN),
                entries.isBlank(field) ? GridColumn.Tone.DEFAULT : GridColumn.Tone.PLAIN,
                fault);
    }

    private FieldValues type(FieldValues entries, String text) {
        if (!converted() || text.isBlank()) {
            return entries.edit().type(field, text, Locale.getDefault()).build();
        }
        CalendarUnit unit = meanTimes.orElseThrow();
        double typed = text.strip().equalsIgnoreCase(NEVER)
                ? Double.POSITIVE_INFINITY
                : NumberText.parse(text, Locale.getDefault()).orElse(Double.NaN);
        double time = typed * unit.in(info.timeUnit());
        double value = inverted() ? 1 / time : time;
        if (field.range().allows(value) && !text.contains("%")) {
            return entries.with(field, value);
        }
        // With its unit, a refused time can never be read back as a rate.
        return entries.edit()
                .reject(field, Double.isNaN(typed) ? text.strip() : text.strip() + " " + unit.key() + "s")
                .build();
    }
}
