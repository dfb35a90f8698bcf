package imes.ui.grid;

import imes.model.CalendarUnit;
import imes.model.ScenarioInfo;
import imes.presentation.NumberStyle;
import imes.presentation.Value;
import imes.tables.Cell;
import imes.tables.CellText;
import imes.tables.Field;
import imes.tables.FieldValues;
import imes.tables.Quantity;
import imes.text.Numbers;
import imes.text.Words;
import imes.ui.support.ColumnTitle;
import imes.ui.workspace.Typing;
import imes.ui.workspace.Workspace;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How one field's cells are shown and typed.
 *
 * @param timeUnit that times are shown in
 * @param inverted whether a rate is shown and typed as a mean time
 * @param keepsUnit whether a typed time keeps its unit, or is converted into the scenario's
 */
record CellNotation(Field field, ScenarioInfo info, CalendarUnit timeUnit, boolean inverted, boolean keepsUnit) {
    private static final String NEVER = "never";

    /** Enough to hide the rounding that a change of unit leaves. */
    private static final int DIGITS = 13;

    static CellNotation of(Field field, Workspace workspace) {
        boolean meanTime = field.quantity() == Quantity.RATE
                && !field.isUsage()
                && workspace.settings().meanTimeUnit().get().isPresent();
        return new CellNotation(
                field,
                workspace.draft().info(),
                workspace.shownTimeUnit(),
                meanTime,
                !workspace.resolutions().isPlain());
    }

    ColumnTitle title() {
        String label = field.label();
        if (inverted) {
            label = field == Field.FAILURE_RATE ? "Time to failure" : label.replace("rate", "time");
        }
        return new ColumnTitle(
                label, isTime() ? timeUnit.key() + "s" : field.quantity().unit(info), field.help(), true);
    }

    private boolean isTime() {
        return inverted || field.quantity() == Quantity.TIME;
    }

    GridColumn.Content show(Cell cell) {
        if (cell instanceof Cell.Amount amount) {
            return show(amount.value());
        }
        if (cell instanceof Cell.Time time) {
            Value order = Value.of(time.in(timeUnit), NumberStyle.PLAIN);
            return time.unit() == timeUnit
                    ? number(time.amount(), time.amount())
                    : new GridColumn.Content(
                            time.text(), time.text(), order, GridColumn.Tone.PLAIN, "", Optional.empty());
        }
        GridColumn.Content whole = GridColumn.Content.of(CellText.editable(field, cell));
        return summary(cell)
                .map(text -> whole.noted(text, "Press F2 to see or change every entry."))
                .orElse(whole);
    }

    /** Names them if they follow one another, perhaps over the new year. Some month must be below the peak. */
    private static String monthsAt(double peak, List<Double> factors) {
        List<Month> busy = Stream.of(Month.values())
                .filter(month -> factors.get(month.getValue() - 1) == peak)
                .toList();
        List<Month> starts =
                busy.stream().filter(month -> !busy.contains(month.minus(1))).toList();
        if (starts.size() > 1) {
            return Words.count(busy.size(), "month");
        }
        return Stream.of(starts.get(0), starts.get(0).plus(busy.size() - 1L))
                .distinct()
                .map(month -> month.getDisplayName(TextStyle.SHORT, Locale.ENGLISH))
                .collect(Collectors.joining("-"));
    }

    /** A series is far too long for its column. */
    private static Optional<String> summary(Cell cell) {
        if (cell instanceof Cell.Counts counts) {
            return Optional.of(over(
                    counts.values().stream().mapToLong(count -> count).sum(),
                    counts.values().size()));
        }
        if (cell instanceof Cell.Season season) {
            double peak = Collections.max(season.factors());
            double low = Collections.min(season.factors());
            return Optional.of(Numbers.brief(low)
                    + (low == peak
                            ? " all year"
                            : " to " + Numbers.brief(peak) + " in " + monthsAt(peak, season.factors())));
        }
        if (cell instanceof Cell.Hours hours) {
            return Optional.of(over(
                    Math.round(hours.values().stream().mapToDouble(each -> each).sum()),
                    hours.values().size()));
        }
        return cell instanceof Cell.Log log
                ? Optional.of(Words.count(log.values().size(), "date"))
                : Optional.empty();
    }

    private static String over(long total, int periods) {
        return Numbers.fixed((double) total, 0) + " in " + Words.count(periods, "period");
    }

    /** A value in the scenario's unit; NaN for none. */
    GridColumn.Content show(double value) {
        if (Double.isNaN(value)) {
            // A blank earlier MTBUR is today's, which "none" would deny.
            boolean worded = field.whenAbsent().value().isEmpty() && !field.isOfHistory();
            return GridColumn.Content.prompt(worded ? field.whenAbsent().words() : "");
        }
        if (!inverted && (!isTime() || timeUnit == info.timeUnit())) {
            return number(value, value);
        }
        double time = (inverted ? 1 / value : value) * info.timeUnit().in(timeUnit);
        return Double.isInfinite(time) ? GridColumn.Content.of(NEVER) : number(time, Numbers.rounded(time, DIGITS));
    }

    private GridColumn.Content number(double shown, double editable) {
        return new GridColumn.Content(
                field.show(shown),
                field.editable(editable),
                Value.of(shown, NumberStyle.PLAIN),
                GridColumn.Tone.PLAIN,
                "",
                Optional.empty());
    }

    FieldValues type(FieldValues values, String entered) {
        String text = Typing.meant(field, entered, info.timeUnit());
        if (!isTime() || text.isBlank() || (!inverted && timeUnit == info.timeUnit())) {
            return values.typed(field, text, Locale.getDefault());
        }
        Optional<Cell.Time> own = CellText.time(text, Locale.getDefault());
        double bare = text.strip().equalsIgnoreCase(NEVER) ? Double.POSITIVE_INFINITY : Typing.bare(text);
        double time = own.map(typed -> typed.in(info.timeUnit())).orElse(bare * timeUnit.in(info.timeUnit()));
        double value = inverted ? 1 / time : time;
        if (!field.range().allows(value)) {
            // With its unit, a refused time can never be read back as a rate.
            return values.with(
                    field,
                    new Cell.Rejected(Double.isNaN(bare) ? text.strip() : text.strip() + " " + timeUnit.key() + "s"));
        }
        return keepsUnit && !inverted && value > 0
                ? values.with(field, own.orElseGet(() -> Cell.Time.of(bare, timeUnit)))
                : values.with(field, value);
    }
}
