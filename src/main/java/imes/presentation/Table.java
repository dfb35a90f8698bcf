package imes.presentation;

import imes.text.Numbers;
import imes.text.Words;
import imes.wording.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Rows and columns for the window, the terminal and every export. Cells are computed when they are asked for. */
public record Table(String title, int rows, List<Column> columns) {
    public static final Table EMPTY = new Table("", 0, List.of());

    private static final int MOST_SEARCHED = 25_000;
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
        Column withValues(IntFunction<Value> others) {
            return new Column(key, label, unit, numeric, others);
        }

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

    /** These of its rows, in this order. */
    public Table picking(List<Integer> chosen) {
        return new Table(
                title,
                chosen.size(),
                columns.stream()
                        .map(column -> new Column(
                                column.key,
                                column.label,
                                column.unit,
                                column.numeric,
                                row -> column.at(chosen.get(row))))
                        .toList());
    }

    /** With each part's description after its number, unless it has them or names no parts. */
    public Table described(UnaryOperator<String> description) {
        if (!has("item") || has("description")) {
            return this;
        }
        Column item = column("item");
        List<Column> more = new ArrayList<>(columns);
        more.add(
                columns.indexOf(item) + 1,
                new Column(
                        "description",
                        "Description",
                        "",
                        false,
                        row -> new Value.Text(description.apply(item.at(row).show()))));
        return new Table(title, rows, more).withoutIfBlank("description");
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

    /** With no decimals in its estimates of money, nor in a sum of 0. Prices keep theirs. */
    public Table inWholeEstimates() {
        UnaryOperator<Value> whole =
                value -> value instanceof Value.Amount amount && (amount.style().isEstimate() || amount.number() == 0)
                        ? Value.of(amount.number(), amount.style().rounded())
                        : value;
        return new Table(
                title,
                rows,
                columns.stream()
                        .map(column -> column.withValues(row -> whole.apply(column.at(row))))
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
                        .filter(column ->
                                !List.of("item", "description", "base").contains(column.key())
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

        /** A plan's cost, or a part of it. */
        public Builder<R> cost(String key, String label, Units units, ToDoubleFunction<R> number) {
            NumberStyle style = NumberStyle.ofCost(units);
            return value(key, label, units.costUnit(), row -> Value.of(number.applyAsDouble(row), style));
        }

        /** Money that the model has worked out. */
        public Builder<R> estimate(String key, String label, String unit, ToDoubleFunction<R> number) {
            return value(key, label, unit, row -> Value.of(number.applyAsDouble(row), NumberStyle.ESTIMATE));
        }

        public Builder<R> value(String key, String label, String unit, Function<R, Value> value) {
            columns.add(new Column(key, label, unit, true, row -> value.apply(rows.get(row))));
            return this;
        }

        /** A column with large sums shows no decimals in any row, so that its digits line up. Nor do estimates beside a large one. */
        public Table build() {
            List<List<Value.Amount>> samples =
                    columns.stream().map(this::sample).toList();
            boolean largeEstimates = samples.stream()
                    .flatMap(List::stream)
                    .anyMatch(amount ->
                            amount.style().isEstimate() && Math.abs(amount.number()) >= Numbers.LARGE_ESTIMATE);
            List<Column> shown = new ArrayList<>();
            for (int i = 0; i < columns.size(); i++) {
                boolean large =
                        samples.get(i).stream().anyMatch(amount -> Math.abs(amount.number()) >= Numbers.LARGE_SUM);
                shown.add(rounded(columns.get(i), style -> large || (largeEstimates && style.isEstimate())));
            }
            return new Table(title, rows.size(), shown);
        }

        private List<Value.Amount> sample(Column column) {
            return IntStream.iterate(
                            0, row -> column.numeric && row < rows.size(), row -> row + rows.size() / ROWS_SAMPLED + 1)
                    .mapToObj(column::at)
                    .filter(Value.Amount.class::isInstance)
                    .map(Value.Amount.class::cast)
                    .toList();
        }

        private static Column rounded(Column column, Predicate<NumberStyle> rounds) {
            return new Column(column.key, column.label, column.unit, column.numeric, row -> {
                Value cell = column.at(row);
                return cell instanceof Value.Amount amount && rounds.test(amount.style())
                        ? Value.of(amount.number(), amount.style().rounded())
                        : cell;
            });
        }
    }
}
