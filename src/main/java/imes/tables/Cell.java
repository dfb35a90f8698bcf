package imes.tables;

import imes.history.Removal;
import imes.model.CalendarUnit;
import imes.text.NumberText;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What one cell of a table states. */
public sealed interface Cell {
    /** A value that its file's version requires, and that is not there. */
    Cell MISSING = new Rejected("");

    /** In the scenario's time unit; NaN for a cell that holds no number. */
    double in(CalendarUnit unit);

    /** A number in the field's own unit. */
    record Amount(double value) implements Cell {
        @Override
        public double in(CalendarUnit unit) {
            return value;
        }
    }

    /** A time with a unit of its own, such as "30 days", which is kept as it was typed. */
    record Time(String text, double amount, CalendarUnit unit) implements Cell {
        public static Time of(double amount, CalendarUnit unit) {
            return new Time(
                    NumberText.unmistakable(amount) + " " + unit.key() + (amount == 1 ? "" : "s"), amount, unit);
        }

        @Override
        public double in(CalendarUnit target) {
            return unit == target ? amount : amount * unit.in(CalendarUnit.HOUR) / target.in(CalendarUnit.HOUR);
        }
    }

    /** The name of a shop. */
    record Name(String text) implements Cell {
        @Override
        public double in(CalendarUnit unit) {
            return Double.NaN;
        }
    }
    /** What a history by period states. It is read once, when it is typed or opened. */
    sealed interface OfHistory extends Cell {
        @Override
        default double in(CalendarUnit unit) {
            return Double.NaN;
        }
    }

    /** A day, or the whole month that starts on it. */
    record Date(LocalDate first, boolean wholeMonth) implements OfHistory {
        LocalDate last() {
            return wholeMonth ? first.plusMonths(1).minusDays(1) : first;
        }
    }

    /** The units removed in each period. */
    record Counts(List<Integer> values) implements OfHistory {
        public Counts {
            values = List.copyOf(values);
        }
    }

    /** The hours run in each period. */
    record Hours(List<Double> values) implements OfHistory {
        public Hours {
            values = List.copyOf(values);
        }
    }

    /** Dated removals, earliest first. */
    record Log(List<Removal> values) implements OfHistory {
        public Log {
            values = values.stream()
                    .sorted(Comparator.comparing(Removal::date))
                    .collect(Collectors.toUnmodifiableList());
        }
    }

    /** What only a schedule reads. */
    sealed interface OfTime extends Cell {
        @Override
        default double in(CalendarUnit unit) {
            return Double.NaN;
        }
    }

    /** One month of one year. */
    record Month(YearMonth month) implements OfTime {}

    /** Twelve factors, January first. */
    record Season(List<Double> factors) implements OfTime {
        public Season {
            factors = List.copyOf(factors);
        }
    }

    /** The spares that are due in each month, earliest first. */
    record Due(Map<YearMonth, Integer> units) implements OfTime {
        public Due {
            units = Collections.unmodifiableMap(new TreeMap<>(units));
        }

        public int total() {
            return units.values().stream().mapToInt(each -> each).sum();
        }

        /** The earliest units, up to {@code most}. */
        Due first(int most) {
            Map<YearMonth, Integer> kept = new TreeMap<>();
            int left = most;
            for (Map.Entry<YearMonth, Integer> delivery : units.entrySet()) {
                if (left > 0) {
                    kept.put(delivery.getKey(), Math.min(left, delivery.getValue()));
                }
                left -= delivery.getValue();
            }
            return new Due(kept);
        }
    }

    /** Says in words that there is no value, as "ample" does of channels. Unlike a blank, it inherits nothing. */
    record None() implements Cell {
        @Override
        public double in(CalendarUnit unit) {
            return Double.NaN;
        }
    }

    /** Text that is no allowed value, kept so that it can be mended. */
    record Rejected(String text) implements Cell {
        @Override
        public double in(CalendarUnit unit) {
            return Double.NaN;
        }
    }

    /** The number, or its text if the field does not allow it. */
    static Cell of(Field field, double value) {
        return field.range().allows(value) ? new Amount(value + 0.0) : new Rejected(NumberText.plain(value));
    }
}
