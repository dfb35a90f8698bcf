package imes.io.importer;

import imes.model.CalendarUnit;
import imes.text.InputException;
import imes.text.Words;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * What the user has said about how to read a parts list. Whatever is not said here is worked out from the file.
 *
 * @param timeUnit the unit of every rate, time and running cost that states none
 * @param columns rules by header, in place of what the header says
 * @param values one value for a column that the file lacks, by a header or a rule such as {@code shortageCost:day}
 */
public record Mapping(
        Optional<String> sheet,
        Optional<Charset> encoding,
        Optional<Character> decimalMark,
        Optional<CalendarUnit> timeUnit,
        Map<String, ColumnRule> columns,
        Map<String, String> values) {

    public static final Mapping AUTOMATIC =
            new Mapping(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), Map.of(), Map.of());

    public Mapping {
        columns = Collections.unmodifiableMap(new LinkedHashMap<>(columns));
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }

    /** This mapping, with all that {@code later} says taking precedence. */
    public Mapping overriddenBy(Mapping later) {
        return new Mapping(
                later.sheet.or(() -> sheet),
                later.encoding.or(() -> encoding),
                later.decimalMark.or(() -> decimalMark),
                later.timeUnit.or(() -> timeUnit),
                merged(columns, later.columns),
                merged(values, later.values));
    }

    public Mapping withSheet(Optional<String> name) {
        return new Mapping(name, encoding, decimalMark, timeUnit, columns, values);
    }

    public Mapping withEncoding(Optional<Charset> charset) {
        return new Mapping(sheet, charset, decimalMark, timeUnit, columns, values);
    }

    public Mapping withDecimalMark(Optional<Character> mark) {
        return new Mapping(sheet, encoding, mark, timeUnit, columns, values);
    }

    public Mapping withTimeUnit(Optional<CalendarUnit> unit) {
        return new Mapping(sheet, encoding, decimalMark, unit, columns, values);
    }

    public Mapping withColumn(String header, ColumnRule rule) {
        return new Mapping(sheet, encoding, decimalMark, timeUnit, merged(columns, Map.of(header, rule)), values);
    }

    public Mapping withValue(String name, String value) {
        return new Mapping(sheet, encoding, decimalMark, timeUnit, columns, merged(values, Map.of(name, value)));
    }

    public Mapping withoutValue(String name) {
        Map<String, String> rest = new LinkedHashMap<>(values);
        rest.remove(name);
        return new Mapping(sheet, encoding, decimalMark, timeUnit, columns, rest);
    }

    Optional<ColumnRule> ruleFor(String header) {
        return columns.entrySet().stream()
                .filter(entry -> Words.name(entry.getKey()).equalsIgnoreCase(header))
                .map(Map.Entry::getValue)
                .reduce((first, last) -> last);
    }

    public static char decimalMark(String name) {
        return switch (name) {
            case ".", "point" -> '.';
            case ",", "comma" -> ',';
            default ->
                throw new InputException("decimal mark", Words.quote(name) + " is not allowed. Enter point or comma.");
        };
    }

    private static <V> Map<String, V> merged(Map<String, V> earlier, Map<String, V> later) {
        Map<String, V> merged = new LinkedHashMap<>(earlier);
        merged.putAll(later);
        return merged;
    }
}
