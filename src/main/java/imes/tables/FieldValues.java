package imes.tables;

import static java.util.Objects.requireNonNull;

import imes.model.CalendarUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The cells that one row of a table states. A stated 0 is a value, not a blank. Immutable. */
public final class FieldValues {
    public static final FieldValues BLANK = new FieldValues(0, new double[0], Map.of());

    /** A bit for each stated field. Their numbers are packed in the bits' order, which keeps a large catalogue small. */
    private final long stated;

    private final double[] numbers;
    private final Map<Field, Cell> others;

    private FieldValues(long stated, double[] numbers, Map<Field, Cell> others) {
        this.stated = stated;
        this.numbers = numbers;
        this.others = others;
    }

    public boolean isEmpty() {
        return stated == 0;
    }

    public boolean states(Field field) {
        return (stated & field.bit()) != 0;
    }

    /** Whether it states the field, or an alternative to it. */
    public boolean statesAny(Field field) {
        return (stated & field.alternativeBits()) != 0;
    }

    /** The fields that any of some rows states. */
    public static Set<Field> fieldsOf(Stream<FieldValues> rows) {
        long any = rows.mapToLong(row -> row.stated).reduce(0, (a, b) -> a | b);
        return Field.ALL.stream()
                .filter(field -> (any & field.bit()) != 0)
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(Field.class)));
    }

    /** The stated fields, in their order. */
    public List<Field> fields() {
        List<Field> fields = new ArrayList<>(numbers.length);
        for (long rest = stated; rest != 0; rest &= rest - 1) {
            fields.add(Field.ALL.get(Long.numberOfTrailingZeros(rest)));
        }
        return fields;
    }

    /** The first of a field's alternatives that it states. It must state one. */
    Field statedAlternative(Field field) {
        return Field.ALL.get(Long.numberOfTrailingZeros(stated & field.alternativeBits()));
    }

    public Optional<Cell> get(Field field) {
        if (!states(field)) {
            return Optional.empty();
        }
        double number = numbers[slot(field)];
        return Optional.of(Double.isNaN(number) ? requireNonNull(others.get(field)) : new Cell.Amount(number));
    }

    /** In the scenario's time unit; NaN where the cell is blank or holds no number. */
    public double number(Field field, CalendarUnit unit) {
        double number = states(field) ? numbers[slot(field)] : Double.NaN;
        return Double.isNaN(number) && states(field)
                ? requireNonNull(others.get(field)).in(unit)
                : number;
    }

    /** What was typed, if it is no allowed value. */
    public Optional<String> rejected(Field field) {
        return others.get(field) instanceof Cell.Rejected bad ? Optional.of(bad.text()) : Optional.empty();
    }

    /** States a field in place of its alternatives. A number outside the field's range is kept as rejected text. */
    public FieldValues with(Field field, double value) {
        return with(field, Cell.of(field, value));
    }

    public FieldValues with(Field field, Cell cell) {
        return edit().clearAlternatives(field).put(field, cell).build();
    }

    public FieldValues without(Field field) {
        return states(field) ? edit().clear(field).build() : this;
    }

    /** Takes what a user typed. A blank clears the cell. */
    public FieldValues typed(Field field, String text, Locale locale) {
        return CellText.read(field, text, locale).map(cell -> with(field, cell)).orElseGet(() -> without(field));
    }

    /** The same cells, with rates, bare times and running costs in another time unit. */
    FieldValues convert(CalendarUnit from, CalendarUnit to) {
        Builder converted = edit();
        fields().stream()
                .filter(field -> !others.containsKey(field))
                .forEach(field -> converted.set(field, field.quantity().convert(number(field, from), from, to)));
        return converted.build();
    }

    public Builder edit() {
        return new Builder(this);
    }

    private int slot(Field field) {
        return Long.bitCount(stated & (field.bit() - 1));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FieldValues that
                && stated == that.stated
                && Arrays.equals(numbers, that.numbers)
                && others.equals(that.others);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(numbers) + Long.hashCode(stated);
    }

    @Override
    public String toString() {
        return fields().stream()
                .map(field ->
                        field.id() + "=" + CellText.editable(field, get(field).orElseThrow()))
                .toList()
                .toString();
    }

    /** Collects cells. Unlike {@link #with}, it lets alternatives stand together, as a faulty file may. */
    public static final class Builder {
        private final double[] numbers = new double[Field.ALL.size()];
        private final Map<Field, Cell> others;
        private long stated;

        private Builder(FieldValues start) {
            stated = start.stated;
            others = new HashMap<>(start.others);
            int slot = 0;
            for (long rest = stated; rest != 0; rest &= rest - 1) {
                numbers[Long.numberOfTrailingZeros(rest)] = start.numbers[slot++];
            }
        }

        public Builder set(Field field, double value) {
            return put(field, Cell.of(field, value));
        }

        public Builder put(Field field, Cell cell) {
            clear(field);
            stated |= field.bit();
            numbers[Long.numberOfTrailingZeros(field.bit())] =
                    cell instanceof Cell.Amount amount ? amount.value() : Double.NaN;
            if (!(cell instanceof Cell.Amount)) {
                others.put(field, cell);
            }
            return this;
        }

        public Builder clear(Field field) {
            stated &= ~field.bit();
            others.remove(field);
            return this;
        }

        public Builder clearAlternatives(Field field) {
            field.alternatives().forEach(this::clear);
            return this;
        }

        public FieldValues build() {
            double[] packed = new double[Long.bitCount(stated)];
            int slot = 0;
            for (long rest = stated; rest != 0; rest &= rest - 1) {
                packed[slot++] = numbers[Long.numberOfTrailingZeros(rest)];
            }
            return stated == 0 ? BLANK : new FieldValues(stated, packed, Map.copyOf(others));
        }
    }
}
