package imes.io.importer.rows;

import imes.io.importer.findings.Findings;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.mapping.Mapping;
import imes.io.importer.vocabulary.Clues;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.importer.vocabulary.ColumnRule;
import imes.io.importer.vocabulary.ColumnUnit;
import imes.io.sheet.SheetCell;
import imes.io.sheet.SheetRow;
import imes.tables.Field;
import imes.tables.Range;
import imes.text.NumberText;
import imes.text.Words;
import imes.work.Cancellation;
import java.util.Currency;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a list's numbers. Which decimal mark they use is taken from the numbers that leave no doubt. */
public final class CellReader {
    private static final Set<String> NOTHING = Set.of("-", "–", "—", "n/a", "na", "n.a.", "none", "null");
    private static final Pattern UNIT_AFTER = Pattern.compile("(.*\\d)\\h*(\\p{L}+)\\.?");
    private static final Pattern CURRENCY_CODE = Pattern.compile("^([A-Z]{3})\\h*(?=\\d)|(?<=\\d)\\h*([A-Z]{3})$");
    private static final Pattern CURRENCY_SIGN = Pattern.compile("\\p{Sc}");

    private static final Pattern DOLLAR = Pattern.compile("^[A-Z]{1,3}\\$(?=\\h*\\d)|(?<=[\\d\\h])[A-Z]{1,3}\\$$");
    /** SAP writes the sign last, and a ledger writes brackets. */
    private static final Pattern NEGATIVE = Pattern.compile("^(\\d.*)-$|^\\((\\d[\\d.,]*)\\)$");

    private static final Pattern CLOCK = Pattern.compile("(\\d+):([0-5]\\d)(?::([0-5]\\d))?");

    private final Findings findings;
    private final Set<String> formatCurrencies = new LinkedHashSet<>();
    private final Optional<Character> mark;
    private final boolean chosen;
    private final Set<String> currencies = new LinkedHashSet<>();

    /**
     * A number, in the unit that its cell or else its column states.
     *
     * @param number NaN where the cell holds none
     */
    public record Amount(double number, Optional<ColumnUnit> period) {
        public static final Amount BAD = new Amount(Double.NaN, Optional.empty());
    }

    public CellReader(
            Optional<Character> separator,
            List<SheetRow> rows,
            List<ListColumn> columns,
            Mapping mapping,
            Findings findings) {
        this.findings = findings;
        chosen = mapping.decimalMark().isPresent();
        mark = mapping.decimalMark().or(() -> evidentMark(separator, rows, columns));
    }

    /** Whether a text, such as "n/a", stands for an empty cell. */
    public static boolean saysNothing(String text) {
        return NOTHING.contains(text.toLowerCase(Locale.ROOT));
    }

    public Set<String> currencies() {
        return currencies;
    }

    /** Those that a workbook's number formats show. They are often its author's default, so they only have to agree. */
    public Set<String> formatCurrencies() {
        return formatCurrencies;
    }

    private static Optional<Character> evidentMark(
            Optional<Character> separator, List<SheetRow> rows, List<ListColumn> columns) {
        Set<Character> marks = new HashSet<>();
        boolean commas = false;
        Set<String> seen = new HashSet<>();
        for (ListColumn column : columns) {
            for (SheetRow row : column.index() < 0
                            || column.role().kind() == ColumnRole.Kind.TEXT
                            || column.role().equals(ColumnRole.SPARE_SERIAL)
                    ? List.<SheetRow>of()
                    : rows) {
                String text = Words.keyword(column.cell(row).raw());
                boolean comma = text.indexOf(',') >= 0;
                // Once a mark is known, only a cell with the other one can add anything.
                if ((comma || (text.indexOf('.') >= 0 && !marks.contains('.'))) && seen.add(text)) {
                    Cancellation.check();
                    String digits = text.replaceAll("^[^\\d.,]+|[^\\d]+$", "");
                    boolean point = NumberText.parse(digits, '.').isPresent();
                    if (point != NumberText.parse(digits, ',').isPresent()) {
                        marks.add(point ? '.' : ',');
                    }
                    commas |= comma;
                }
            }
        }
        // Programs that separate cells by commas write points.
        if (marks.isEmpty() && !commas && separator.equals(Optional.of(','))) {
            return Optional.of('.');
        }
        return marks.size() == 1 ? marks.stream().findFirst() : Optional.empty();
    }

    /** Empty for a blank cell. */
    public Optional<Amount> read(ListColumn column, SheetRow row) {
        SheetCell cell = column.cell(row);
        if (cell.isBlank()) {
            return Optional.empty();
        }
        if (cell.kind() != SheetCell.Kind.TEXT) {
            return Optional.of(formatted(column, cell));
        }
        String text = Words.keyword(cell.raw());
        Matcher clock = CLOCK.matcher(text);
        if (text.indexOf(':') > 0 && clock.matches()) {
            return Optional.of(hours(
                    column,
                    Double.parseDouble(clock.group(1))
                            + Integer.parseInt(clock.group(2)) / 60.0
                            + Integer.parseInt(Objects.requireNonNullElse(clock.group(3), "0")) / 3600.0));
        }
        if (!isDigit(text.charAt(text.length() - 1))) {
            text = NEGATIVE.matcher(Clues.withoutPieces(text)).replaceFirst("-$1$2");
        }
        if (isDigit(text.charAt(0)) && isDigit(text.charAt(text.length() - 1))) {
            return Optional.of(scaled(column, number(column, row, text), false));
        }
        if (saysNothing(text)) {
            findings.notice("took " + Words.quote(text) + " in " + column.place() + " as an empty cell.", row);
            return Optional.empty();
        }
        if (column.saysAbsent(row)) {
            return Optional.empty();
        }
        return Optional.of(decorated(column, row, text));
    }

    /** A number that its format shows with a unit, such as 0 "days", is in that unit. */
    private Amount formatted(ListColumn column, SheetCell cell) {
        String literal = cell.format().literal();
        if (cell.kind() == SheetCell.Kind.DURATION) {
            return hours(column, cell.number());
        }
        if (column.role().term().filter(field -> field.range() == Range.MONEY).isPresent()
                && literal.matches("\\p{Sc}|[A-Z]{3}")) {
            formatCurrencies.add(literal);
        }
        Optional<ColumnUnit> shown = isTime(column) && !literal.isEmpty()
                ? ColumnUnit.forWord(literal.toLowerCase(Locale.ROOT))
                : Optional.empty();
        return shown.isPresent()
                ? time(column, cell.number(), shown.get())
                : scaled(column, cell.number(), cell.kind() == SheetCell.Kind.PERCENT);
    }

    /** A duration, such as 36:00. */
    private static Amount hours(ListColumn column, double hours) {
        if (column.role().is(Field.HOURS_RUN)) {
            return new Amount(hours, column.rule().period());
        }
        return isTime(column) ? time(column, hours, ColumnUnit.HOUR) : Amount.BAD;
    }

    private static boolean isTime(ListColumn column) {
        return column.role().kind() == ColumnRole.Kind.TIME || column.role().is(Field.HISTORY_HOURS);
    }

    /** Hours between failures are operating hours, unless the column says that they are the calendar's. */
    private static Amount time(ListColumn column, double number, ColumnUnit unit) {
        boolean running = unit == ColumnUnit.HOUR
                && column.role().isLife()
                && !column.rule().period().equals(Optional.of(ColumnUnit.HOUR));
        return unit.running()
                        && !column.role().takesRunningHours()
                        && !column.role().is(Field.HISTORY_HOURS)
                ? Amount.BAD
                : new Amount(number, Optional.of(running ? ColumnUnit.RUNNING_HOUR : unit));
    }

    private Amount decorated(ListColumn column, SheetRow row, String text) {
        Matcher unit = UNIT_AFTER.matcher(text);
        Optional<ColumnUnit> own = isTime(column) && unit.matches()
                ? ColumnUnit.forWord(unit.group(2).toLowerCase(Locale.ROOT))
                : Optional.empty();
        if (own.isPresent()) {
            return time(column, number(column, row, unit.group(1)), own.get());
        }
        Matcher sign = CURRENCY_SIGN.matcher(text);
        Matcher code = CURRENCY_CODE.matcher(text);
        String digits = text;
        Matcher dollar = DOLLAR.matcher(text);
        if (dollar.find()) {
            currencies.add(dollar.group());
            digits = dollar.replaceFirst("");
        } else if (sign.find()) {
            currencies.add(sign.group());
        } else if (code.find()
                && Currency.getAvailableCurrencies().stream()
                        .anyMatch(known ->
                                known.getCurrencyCode().equals(code.group().strip()))) {
            currencies.add(code.group().strip());
            digits = code.replaceFirst("");
        }
        return scaled(column, number(column, row, digits), text.endsWith("%"));
    }

    private static Amount scaled(ListColumn column, double number, boolean markedPercent) {
        Optional<ColumnUnit> period = column.rule().period();
        if (markedPercent) {
            boolean expected = column.role().kind().share()
                    || column.role().is(Field.FAILURE_RATE)
                    || column.rule().scale().equals(Optional.of(ColumnRule.Scale.PERCENT));
            return expected ? new Amount(number, period) : Amount.BAD;
        }
        return new Amount(
                column.rule().scale().isPresent() ? column.rule().scale().get().apply(number) : number, period);
    }

    private double number(ListColumn column, SheetRow row, String text) {
        // The user's own values need not follow the file's habits.
        if (column.index() >= 0 && mark.isPresent()) {
            OptionalDouble marked = NumberText.parse(text, mark.get());
            if (marked.isPresent() || !chosen) {
                return marked.orElse(Double.NaN);
            }
        }
        if (NumberText.ambiguous(text)) {
            findings.ask(
                    "mark " + column.header(),
                    column.place(row),
                    Words.quote(text) + " could mean " + NumberText.readings(text) + ", and "
                            + (column.index() < 0
                                    ? "nothing settles which. Write it without a thousands mark."
                                    : "the file does not settle which. Give its decimal mark: point or comma."));
        }
        return NumberText.parse(text, Locale.ROOT).orElse(Double.NaN);
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
