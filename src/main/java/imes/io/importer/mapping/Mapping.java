package imes.io.importer.mapping;

import imes.io.importer.vocabulary.ColumnRole;
import imes.io.importer.vocabulary.ColumnRule;
import imes.io.importer.vocabulary.Header;
import imes.io.sheet.SheetCell;
import imes.model.CalendarUnit;
import imes.text.InputException;
import imes.text.Words;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the user has said about how to read a parts list. Whatever is not said here is worked out from the file.
 *
 * @param sheets to read and join; none to have them chosen
 * @param timeUnit the unit of every rate, time and running cost that states none
 * @param columns rules by header, or by SHEET!HEADER, in place of what the header says
 * @param values one value for a column that the file lacks, by a header or a rule such as {@code shortageCost:day}
 * @param sheetRules by the name of a sheet or a file
 */
public record Mapping(
        List<String> sheets,
        Optional<Charset> encoding,
        Optional<Character> decimalMark,
        Optional<CalendarUnit> timeUnit,
        Set<Option> options,
        Map<String, ColumnRule> columns,
        Map<String, String> values,
        Map<String, SheetRule> sheetRules) {
    /** The name under which a rule holds for every sheet. */
    public static final String ANY_SHEET = "";

    public static final Mapping AUTOMATIC = new Mapping(
            List.of(), Optional.empty(), Optional.empty(), Optional.empty(), Set.of(), Map.of(), Map.of(), Map.of());

    /** What is off unless the user turns it on. */
    public enum Option {
        SKIP_HIDDEN_ROWS("skipHiddenRows"),
        /** A stock or a fleet that is merged over several rows is that of each, not of all together. */
        MERGED_MEANS_EACH("mergedMeansEach"),
        /** 05/01/2025 is in January. */
        DAY_FIRST("dayFirst"),
        MONTH_FIRST("monthFirst");

        private final String key;

        Option(String key) {
            this.key = key;
        }

        String key() {
            return key;
        }
    }

    public Mapping {
        sheets = List.copyOf(sheets);
        options = Set.copyOf(options);
        columns = Collections.unmodifiableMap(new LinkedHashMap<>(columns));
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
        sheetRules = Collections.unmodifiableMap(new LinkedHashMap<>(sheetRules));
    }

    /** This mapping, with all that {@code later} says taking precedence. */
    public Mapping overriddenBy(Mapping later) {
        Map<String, SheetRule> rules = new LinkedHashMap<>(sheetRules);
        later.sheetRules.forEach((sheet, rule) -> rules.merge(sheet, rule, SheetRule::overriddenBy));
        return new Mapping(
                later.sheets.isEmpty() ? sheets : later.sheets,
                later.encoding.or(() -> encoding),
                later.decimalMark.or(() -> decimalMark),
                later.timeUnit.or(() -> timeUnit),
                Stream.concat(options.stream(), later.options.stream()).collect(Collectors.toSet()),
                merged(columns, later.columns),
                merged(values, later.values),
                rules);
    }

    public Mapping withEncoding(Optional<Charset> charset) {
        return new Mapping(sheets, charset, decimalMark, timeUnit, options, columns, values, sheetRules);
    }

    public Mapping withDecimalMark(Optional<Character> mark) {
        return new Mapping(sheets, encoding, mark, timeUnit, options, columns, values, sheetRules);
    }

    public Mapping withTimeUnit(Optional<CalendarUnit> unit) {
        return new Mapping(sheets, encoding, decimalMark, unit, options, columns, values, sheetRules);
    }

    public Mapping with(Option option, boolean on) {
        return new Mapping(
                sheets,
                encoding,
                decimalMark,
                timeUnit,
                Stream.of(Option.values())
                        .filter(each -> each == option ? on : options.contains(each))
                        .collect(Collectors.toSet()),
                columns,
                values,
                sheetRules);
    }

    public Mapping withColumn(String header, ColumnRule rule) {
        return new Mapping(
                sheets,
                encoding,
                decimalMark,
                timeUnit,
                options,
                merged(columns, Map.of(header, rule)),
                values,
                sheetRules);
    }

    public Mapping withoutColumn(String header) {
        Map<String, ColumnRule> rest = new LinkedHashMap<>(columns);
        rest.keySet().removeIf(header::equalsIgnoreCase);
        return new Mapping(sheets, encoding, decimalMark, timeUnit, options, rest, values, sheetRules);
    }

    public Mapping withSheetRule(String sheet, UnaryOperator<SheetRule> change) {
        Map<String, SheetRule> rules =
                merged(sheetRules, Map.of(sheet, change.apply(sheetRules.getOrDefault(sheet, SheetRule.AUTOMATIC))));
        rules.values().removeIf(SheetRule.AUTOMATIC::equals);
        return new Mapping(sheets, encoding, decimalMark, timeUnit, options, columns, values, rules);
    }

    /** The rule for every sheet. */
    public SheetRule sheetRule() {
        return sheetRules.getOrDefault(ANY_SHEET, SheetRule.AUTOMATIC);
    }

    /** The mapping of one sheet, in which what is said under any of its names holds as if said of all. */
    public Mapping forSheet(List<String> names) {
        SheetRule rule = sheetRule();
        Map<String, ColumnRule> own = new LinkedHashMap<>(columns);
        for (String name : names) {
            for (Map.Entry<String, SheetRule> said : sheetRules.entrySet()) {
                if (Words.name(said.getKey()).equalsIgnoreCase(Words.name(name))) {
                    rule = rule.overriddenBy(said.getValue());
                }
            }
            String prefix = name + "!";
            columns.forEach((header, meaning) -> {
                if (header.regionMatches(true, 0, prefix, 0, prefix.length())) {
                    own.remove(header.substring(prefix.length()));
                    own.put(header.substring(prefix.length()), meaning);
                }
            });
        }
        return new Mapping(sheets, encoding, decimalMark, timeUnit, options, own, values, Map.of(ANY_SHEET, rule));
    }

    /** What was said of the only list goes on holding for it alone, once others are joined. */
    public Mapping withRuleForOnly(String sheet) {
        return withSheetRule(sheet, own -> sheetRule().overriddenBy(own))
                .withSheetRule(ANY_SHEET, any -> SheetRule.AUTOMATIC);
    }

    public Mapping withValue(String name, String value) {
        return withValues(merged(values, Map.of(name, value)));
    }

    /** Gives a value another rule, and keeps its place among the others. */
    public Mapping withValueRenamed(String name, String replacement) {
        Map<String, String> renamed = new LinkedHashMap<>();
        values.forEach((key, value) -> renamed.put(key.equals(name) ? replacement : key, value));
        return withValues(renamed);
    }

    public Mapping withoutValue(String name) {
        Map<String, String> rest = new LinkedHashMap<>(values);
        rest.remove(name);
        return withValues(rest);
    }

    private Mapping withValues(Map<String, String> replacement) {
        return new Mapping(sheets, encoding, decimalMark, timeUnit, options, columns, replacement, sheetRules);
    }

    /** Whether the same sheets and columns are loaded under both. */
    public boolean loadsLike(Mapping other) {
        return sheets.equals(other.sheets)
                && encoding.equals(other.encoding)
                && columns.equals(other.columns)
                && sheetRules.equals(other.sheetRules)
                && givenRoles().equals(other.givenRoles());
    }

    private Set<ColumnRole> givenRoles() {
        return givenColumns().stream().map(ListColumn::role).collect(Collectors.toSet());
    }

    /** The values, each as a column that has it in every row. */
    public List<ListColumn> givenColumns() {
        return values.entrySet().stream()
                .map(value -> {
                    String name = value.getKey();
                    ColumnRule known = Header.of(name).rule();
                    return new ListColumn(
                            -1,
                            name,
                            name.contains(":") || name.contains("@") || known.equals(ColumnRule.SKIP)
                                    ? ColumnRule.parse(name)
                                    : known,
                            SheetCell.text(value.getValue()));
                })
                .toList();
    }

    public Optional<ColumnRule> ruleFor(String header) {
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

    static <V> Map<String, V> merged(Map<String, V> earlier, Map<String, V> later) {
        Map<String, V> merged = new LinkedHashMap<>(earlier);
        merged.putAll(later);
        return merged;
    }
}
