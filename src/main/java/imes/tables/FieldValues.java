package imes.tables;

import static java.util.Objects.requireNonNull;

import imes.model.CalendarUnit;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The cells that one row of a table states. A stated 0 is a value, not a blank. Immutable. */
public final class FieldValues {
    public static final FieldValues BLANK = new FieldValues(Layout.of(Set.of()), new double[0], Map.of());

    private final Layout layout;

    /** In the layout's order; NaN where the cell is no bare number. */
    private final double[] numbers;

    private final Map<Field, Cell> others;

    /** Which fields a row states. Rows that state the same ones share it, which keeps a large catalogue small. */
    @SuppressWarnings("EnumOrdinal") // The arrays live in memory only.
    private static final class Layout {
        private static final int MOST_KEPT = 10_000;
        private static final Map<Set<Field>, Layout> KEPT = new ConcurrentHashMap<>();

        private final List<Field> fields;
        private final int[] slots;
        private final @Nullable Field[] terms = new Field[Field.ALL.size()];

        private Layout(List<Field> fields) {
            this.fields = fields;
            slots = Field.ALL.stream().mapToInt(fields::indexOf).toArray();
            for (Field field : Field.ALL) {
                terms[field.ordinal()] = field.alternatives().stream()
                        .filter(fields::contains)
                        .findFirst()
                        .orElse(null);
            }
        }

        static Layout of(Set<Field> stated) {
            Layout layout = KEPT.get(stated);
            if (layout == null) {
                if (KEPT.size() >= MOST_KEPT) {
                    KEPT.clear();
                }
                layout = new Layout(stated.stream().sorted().toList());
                KEPT.put(stated, layout);
            }
            return layout;
        }

        /** Negative for a field that is not stated. */
        int slot(Field field) {
            return slots[field.ordinal()];
        }

        @Nullable
        Field term(Field field) {
            return terms[field.ordinal()];
        }
    }

    private FieldValues(Layout layout, double[] numbers, Map<Field, Cell> others) {
        this.layout = layout;
        this.numbers = numbers;
        this.others = others;
    }

    public boolean isEmpty() {
        return numbers.length == 0;
    }

    public boolean states(Field field) {
        return layout.slot(field) >= 0;
    }

    /** Whether it states the field, or an alternative to it. */
    public boolean statesAny(Field field) {
        return layout.term(field) != null;
    }

    /** The fields that any of some rows states. */
    public static Set<Field> fieldsOf(Stream<FieldValues> rows) {
        return rows.map(row -> row.layout)
                .distinct()
                .flatMap(layout -> layout.fields.stream())
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(Field.class)));
    }

    /** The stated fields, in their order. */
    public List<Field> fields() {
        return layout.fields;
    }

    /** The first of a field's alternatives that it states. It must state one. */
    Field statedAlternative(Field field) {
        return requireNonNull(layout.term(field));
    }

    public Optional<Cell> get(Field field) {
        if (!states(field)) {
            return Optional.empty();
        }
        double number = numbers[layout.slot(field)];
        return Optional.of(Double.isNaN(number) ? requireNonNull(others.get(field)) : new Cell.Amount(number));
    }

    /** In the scenario's time unit; NaN where the cell is blank or holds no number. */
    public double number(Field field, CalendarUnit unit) {
        if (!states(field)) {
            return Double.NaN;
        }
        double number = numbers[layout.slot(field)];
        return Double.isNaN(number) ? requireNonNull(others.get(field)).in(unit) : number;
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

    /** Without the cells that pass a test. It copies arrays and makes no map, since every row of an old file goes through it. */
    FieldValues without(BiPredicate<Field, Cell> dropped) {
        Set<Field> kept = EnumSet.noneOf(Field.class);
        double[] keptNumbers = new double[numbers.length];
        for (Field field : fields()) {
            if (!dropped.test(field, get(field).orElseThrow())) {
                keptNumbers[kept.size()] = numbers[layout.slot(field)];
                kept.add(field);
            }
        }
        if (kept.size() == numbers.length) {
            return this;
        }
        Map<Field, Cell> keptOthers = new HashMap<>(others);
        keptOthers.keySet().retainAll(kept);
        return new FieldValues(Layout.of(kept), Arrays.copyOf(keptNumbers, kept.size()), Map.copyOf(keptOthers));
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

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FieldValues that
                && fields().equals(that.fields())
                && Arrays.equals(numbers, that.numbers)
                && others.equals(that.others);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(numbers);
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
        private final Map<Field, Cell> cells = new EnumMap<>(Field.class);

        private Builder(FieldValues start) {
            start.fields().forEach(field -> cells.put(field, start.get(field).orElseThrow()));
        }

        public Builder set(Field field, double value) {
            return put(field, Cell.of(field, value));
        }

        public Builder put(Field field, Cell cell) {
            cells.put(field, cell);
            return this;
        }

        public Builder clear(Field field) {
            cells.remove(field);
            return this;
        }

        public Builder clearAlternatives(Field field) {
            field.alternatives().forEach(this::clear);
            return this;
        }

        public FieldValues build() {
            if (cells.isEmpty()) {
                return BLANK;
            }
            Layout layout = Layout.of(EnumSet.copyOf(cells.keySet()));
            double[] numbers = new double[cells.size()];
            Map<Field, Cell> others = new HashMap<>();
            cells.forEach((field, cell) -> {
                if (cell instanceof Cell.Amount amount) {
                    numbers[layout.slot(field)] = amount.value();
                } else {
                    numbers[layout.slot(field)] = Double.NaN;
                    others.put(field, cell);
                }
            });
            return new FieldValues(layout, numbers, Map.copyOf(others));
        }
    }
}
