package imes.io.importer;

import imes.io.sheet.SheetCell;
import imes.io.sheet.SheetRow;
import imes.text.NumberText;
import imes.text.Words;
import imes.work.Cancellation;
import java.util.Currency;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a list's numbers. Which decimal mark they use is taken from the numbers that leave no doubt. */
final class CellReader {
    private static final Set<String> NOTHING = Set.of("-", "–", "—", "n/a", "na", "n.a.", "none", "null");
    private static final Pattern UNIT_AFTER = Pattern.compile("(.*\\d)\\h*(\\p{L}+)\\.?");
    private static final Pattern CURRENCY_CODE = Pattern.compile("^([A-Z]{3})\\h*(?=\\d)|(?<=\\d)\\h*([A-Z]{3})$");
    private static final Pattern CURRENCY_SIGN = Pattern.compile("\\p{Sc}");

    private final Findings findings;
    private final Optional<Character> mark;
    private final boolean chosen;
    private final Set<String> currencies = new LinkedHashSet<>();

    /**
     * A number, in the unit that its cell or else its column states.
     *
     * @param number NaN where the cell holds none
     */
    record Amount(double number, Optional<ColumnUnit> period) {
        static final Amount BAD = new Amount(Double.NaN, Optional.empty());
    }

    CellReader(PartsList list, List<SheetRow> rows, List<ListColumn> columns, Mapping mapping, Findings findings) {
        this.findings = findings;
        chosen = mapping.decimalMark().isPresent();
        mark = mapping.decimalMark().or(() -> evidentMark(list, rows, columns));
    }

    Set<String> currencies() {
        return currencies;
    }

    private static Optional<Character> evidentMark(PartsList list, List<SheetRow> rows, List<ListColumn> columns) {
        Set<Character> marks = new HashSet<>();
        boolean commas = false;
        Set<String> seen = new HashSet<>();
        for (ListColumn column : columns) {
            for (SheetRow row :
                    column.index() < 0 || column.role().kind() == ColumnRole.Kind.TEXT ? List.<SheetRow>of() : rows) {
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
        if (marks.isEmpty() && !commas && list.grid().separator().equals(Optional.of(','))) {
            return Optional.of('.');
        }
        return marks.size() == 1 ? marks.stream().findFirst() : Optional.empty();
    }

    /** Empty for a blank cell. */
    Optional<Amount> read(ListColumn column, SheetRow row) {
        SheetCell cell = column.cell(row);
        if (cell.isBlank()) {
            return Optional.empty();
        }
        if (cell.kind() != SheetCell.Kind.TEXT) {
            return Optional.of(scaled(column, cell.number(), cell.kind() == SheetCell.Kind.PERCENT));
        }
        String text = Words.keyword(cell.raw());
        if (isDigit(text.charAt(0)) && isDigit(text.charAt(text.length() - 1))) {
            return Optional.of(scaled(column, number(column, row, text), false));
        }
        if (NOTHING.contains(text.toLowerCase(Locale.ROOT))) {
            findings.notice("took " + Words.quote(text) + " in " + column.place() + " as an empty cell.", row);
            return Optional.empty();
        }
        if (column.saysAbsent(row)) {
            return Optional.empty();
        }
        return Optional.of(decorated(column, row, text));
    }

    private Amount decorated(ListColumn column, SheetRow row, String text) {
        Matcher unit = UNIT_AFTER.matcher(text);
        Optional<ColumnUnit> own = column.role().kind() == ColumnRole.Kind.TIME && unit.matches()
                ? ColumnUnit.forWord(unit.group(2).toLowerCase(Locale.ROOT))
                : Optional.empty();
        if (own.isPresent()) {
            boolean running = own.get() == ColumnUnit.HOUR && column.role().equals(ColumnRole.MTBF);
            return new Amount(number(column, row, unit.group(1)), running ? Optional.of(ColumnUnit.RUNNING_HOUR) : own);
        }
        Matcher sign = CURRENCY_SIGN.matcher(text);
        Matcher code = CURRENCY_CODE.matcher(text);
        String digits = text;
        if (sign.find()) {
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
            boolean expected =
                    column.role().kind().share() || column.rule().scale().equals(Optional.of(ColumnRule.Scale.PERCENT));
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
