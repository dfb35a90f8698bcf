package imes.presentation;

import imes.text.Numbers;
import imes.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Rows and columns for the window, the terminal and every export. Cells are computed when they are asked for. */
public record Table(String title, int rows, List<Column> columns) {
    public static final Table EMPTY = new Table("", 0, List.of());

    private static final int MOST_SEARCHED = 5_000;
    private static final int ROWS_SAMPLED = 30;

    public Table {
        columns = List.copyOf(columns);
    }

    /**
     * One column.
     *
     * @param key its name in CSV and JSON, which scripts depend on
     * @param label its name for people
     * @param unit empty if it has none
     */
    public record Column(String key, String label, String unit, boolean numeric, IntFunction<Value> cells) {
        public Value at(int row) {
            return cells.apply(row);
        }

        public String heading() {
            return unit.isEmpty() ? label : label + " (" + unit + ")";
        }
    }

    public static <R> Builder<R> of(String title, List<R> rows) {
        return new Builder<>(title, rows);
    }

    public boolean has(String key) {
        return columns.stream().anyMatch(column -> column.key().equals(key));
    }

    public Column column(String key) {
        return columns.stream()
                .filter(column -> column.key().equals(key))
                .findFirst()
                .orElseThrow();
    }

    /** With one more column, at {@code place}, that has the same value in every row. */
    public Table withConstant(int place, String key, String label, Value value) {
        List<Column> more = new ArrayList<>(columns);
        more.add(place, new Column(key, label, "", value instanceof Value.Amount, row -> value));
        return new Table(title, rows, more);
    }

    public Table first(int count) {
        return new Table(title, Math.min(rows, count), columns);
    }

    public Table withTextsOfAtMost(int characters) {
        return new Table(
                title,
                rows,
                columns.stream()
                        .map(column -> new Column(
                                column.key,
                                column.label,
                                Words.shortened(column.unit, characters),
                                column.numeric,
                                row -> column.at(row).show().length() > characters
                                        ? new Value.Text(
                                                Words.shortened(column.at(row).show(), characters))
                                        : column.at(row)))
                        .toList());
    }

    public Table without(String... keys) {
        return new Table(
                title,
                rows,
                columns.stream()
                        .filter(column -> !List.of(keys).contains(column.key()))
                        .toList());
    }

    /** For a column of notes, which few tables need. */
    public Table withoutIfBlank(String key) {
        boolean blank = IntStream.range(0, rows())
                .allMatch(row -> column(key).at(row).show().isEmpty());
        return blank ? without(key) : this;
    }

    /** Leaves out the columns that have nothing in them, as a table for people should. */
    public Table withoutBlankColumns() {
        return withoutBlankColumns(rows);
    }

    /** A table that is longer than {@code searched} keeps all its columns. */
    private Table withoutBlankColumns(int searched) {
        return new Table(
                title,
                rows,
                columns.stream()
                        .filter(column -> rows == 0
                                || rows > searched
                                || IntStream.range(0, rows)
                                        .anyMatch(row -> !column.at(row).equals(Value.BLANK)))
                        .toList());
    }

    /** For a narrow space: no blank columns, and no names that are the same in every row. */
    public Table forReading() {
        int sampled = Math.min(rows, MOST_SEARCHED);
        return new Table(
                title,
                rows,
                withoutBlankColumns(sampled).columns.stream()
                        .filter(column -> !List.of("item", "base").contains(column.key())
                                || rows < 2
                                || rows > sampled
                                || IntStream.range(1, rows)
                                        .anyMatch(row -> !column.at(row).equals(column.at(0))))
                        .toList());
    }

    /** Adds columns, each as a function of a row. A number that is NaN leaves its cell blank. */
    public static final class Builder<R> {
        private final String title;
        private final List<R> rows;
        private final List<Column> columns = new ArrayList<>();

        private Builder(String title, List<R> rows) {
            this.title = title;
            this.rows = List.copyOf(rows);
        }

        public Builder<R> text(String key, String label, Function<R, String> text) {
            return text(key, label, text, row -> false);
        }

        public Builder<R> text(String key, String label, Function<R, String> text, Predicate<R> warns) {
            columns.add(new Column(key, label, "", false, index -> {
                R row = rows.get(index);
                return warns.test(row) ? new Value.Warning(text.apply(row)) : new Value.Text(text.apply(row));
            }));
            return this;
        }

        /** A column of words that are not plain text. */
        public Builder<R> words(String key, String label, Function<R, Value> words) {
            columns.add(new Column(key, label, "", false, row -> words.apply(rows.get(row))));
            return this;
        }

        public Builder<R> number(String key, String label, NumberStyle style, ToDoubleFunction<R> number) {
            return value(key, label, "", row -> Value.of(number.applyAsDouble(row), style));
        }

        public Builder<R> money(String key, String label, String unit, ToDoubleFunction<R> number) {
            return value(key, label, unit, row -> Value.of(number.applyAsDouble(row), NumberStyle.MONEY));
        }

        public Builder<R> value(String key, String label, String unit, Function<R, Value> value) {
            // A column with large sums shows no decimals in any row, so that its digits line up.
            boolean large = IntStream.iterate(0, row -> row < rows.size(), row -> row + rows.size() / ROWS_SAMPLED + 1)
                    .anyMatch(row -> value.apply(rows.get(row)) instanceof Value.Amount amount
                            && Math.abs(amount.number()) >= Numbers.LARGE_SUM);
            columns.add(new Column(key, label, unit, true, row -> {
                Value cell = value.apply(rows.get(row));
                return large && cell instanceof Value.Amount amount
                        ? Value.of(amount.number(), amount.style().rounded())
                        : cell;
            }));
            return this;
        }

        public Table build() {
            return new Table(title, rows.size(), columns);
        }
    }
}
