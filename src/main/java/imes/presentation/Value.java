package imes.presentation;

import imes.wording.FiledWords;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** One cell of a {@link Table}. Text and numbers stay apart all the way into every export. */
public sealed interface Value {
    Value BLANK = new Text("");

    /** A sum that lacks a price. It is blank in CSV and null in JSON. */
    Value NOT_KNOWN = new Term("not known", "");

    /** Numbers first, by size; then text, ignoring case. */
    Comparator<Value> ORDER = Comparator.<Value>comparingDouble(
                    value -> value instanceof Amount amount ? amount.number() : Double.POSITIVE_INFINITY)
            .thenComparing(value -> value instanceof Amount ? "" : value.show(), String.CASE_INSENSITIVE_ORDER);

    String show();

    /** As CSV and JSON give a text. Programs depend on it, so it stays when the words for people change. */
    static String filed(Value value) {
        if (value instanceof Warning warning) {
            return warning.keyword();
        }
        return value instanceof Term term ? term.keyword() : value.show();
    }

    /** Plain text where people and programs are given the same words. */
    static Value term(String text, String keyword) {
        return text.equals(keyword) ? new Text(text) : new Term(text, keyword);
    }

    /** A name that CSV and JSON may give in the words of an earlier release. */
    static Value named(String name) {
        return term(name, FiledWords.name(name));
    }

    /** Blank for NaN. */
    static Value of(double number, NumberStyle style) {
        return Double.isNaN(number) ? BLANK : new Amount(number, style);
    }

    /** Sorts rows by a cell of each, which is computed once. Blanks come last either way, as in a spreadsheet. */
    static <R> List<R> sorted(List<R> rows, Function<R, Value> cell, boolean ascending) {
        return rows.stream()
                .map(row -> Map.entry(row, cell.apply(row)))
                .sorted(Map.Entry.comparingByValue(Comparator.<Value, Boolean>comparing(BLANK::equals)
                        .thenComparing(ascending ? ORDER : ORDER.reversed())))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Words, or a user's own text. */
    record Text(String text) implements Value {
        @Override
        public String show() {
            return text;
        }
    }

    /** Words for people, with the keyword that stands for them in CSV and JSON. */
    record Term(String text, String keyword) implements Value {
        @Override
        public String show() {
            return text;
        }
    }

    /** Words that tell of a missed target or a missing plan, which the window makes stand out. */
    record Warning(String text, String keyword) implements Value {
        public Warning(String text) {
            this(text, text);
        }

        @Override
        public String show() {
            return text;
        }
    }

    /** A number at full precision. */
    record Amount(double number, NumberStyle style) implements Value {
        @Override
        public String show() {
            return style.show(number);
        }
    }
}
