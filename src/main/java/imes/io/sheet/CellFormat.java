package imes.io.sheet;

import static java.util.stream.Collectors.joining;

import imes.text.NumberText;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.DataFormatter;

/**
 * A number format of a workbook, and what it says about the number.
 *
 * @param symbols the code without its literal text, colours and padding, in lower case
 * @param literal its literal text, such as a unit or a currency
 */
public record CellFormat(String code, String symbols, String literal) {
    static final CellFormat GENERAL = new CellFormat("General", "", "");
    static final CellFormat PERCENT = of("0%");
    static final CellFormat DURATION = of("[h]:mm");

    static CellFormat of(String code) {
        Pattern literals = Pattern.compile(
                "\"([^\"]*)\"|\\\\(.)|\\[\\$([^]-]*)[^]]*]|\\[(?![hms]+])[^]]*]|[_*].|general|(\\p{Sc})",
                Pattern.CASE_INSENSITIVE);
        String positive = code.split(";(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)", 2)[0];
        String literal = literals.matcher(positive)
                .results()
                .flatMap(match -> IntStream.rangeClosed(1, 4).mapToObj(match::group))
                .filter(Objects::nonNull)
                .collect(joining());
        return new CellFormat(
                code,
                literals.matcher(positive)
                        .replaceAll("")
                        .toLowerCase(Locale.ROOT)
                        .strip(),
                literal.strip().replaceFirst("(?<=\\p{L})\\.$", ""));
    }

    /** A format that a workbook names only by its number. ECMA-376 part 1, 18.8.30 lists them; many depend on the locale. */
    static CellFormat builtIn(int id) {
        if (isEastAsianOrThaiDate(id)) {
            return of("yyyy-mm-dd");
        }
        if (id == 67 || id == 68) {
            return PERCENT;
        }
        String code = id == 0 || isLocalCurrency(id) ? null : BuiltinFormats.getBuiltinFormat(id);
        return code == null || code.startsWith("reserved") ? GENERAL : of(code);
    }

    private static boolean isEastAsianOrThaiDate(int id) {
        return (id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 81);
    }

    /** The currency of these formats is the reader's own, so the file does not state it. */
    static boolean isLocalCurrency(int id) {
        return (id >= 5 && id <= 8) || (id >= 41 && id <= 44);
    }

    /** The format under which a number is shown as this text, such as 004512-01. */
    static CellFormat showing(String shown, double number) {
        String plain = NumberText.plain(number);
        if (shown.equals(plain)) {
            return GENERAL;
        }
        String literal = shown.replaceAll("[\\d.,'\\h-]|E\\+", "");
        if (shown.matches("\\d+[.,]\\d+") && Double.parseDouble(shown.replace(',', '.')) == number) {
            return of(shown.replace(',', '.').replaceAll("\\d", "0"));
        }
        boolean grouped = shown.matches("\\D*[1-9]\\d{0,2}(?:[.,'\\h]\\d{2,3})+\\D*");
        if (grouped
                || shown.contains("\"")
                || !plain.matches("\\d+")
                || !shown.replaceAll("\\D", "").endsWith(plain)) {
            return literal.isEmpty() ? GENERAL : new CellFormat("General", "", literal);
        }
        // The last digits are the number's. Any before them, as in A1-04512, are text.
        StringBuilder code = new StringBuilder();
        int left = plain.length();
        for (int i = shown.length() - 1; i >= 0; i--) {
            char c = shown.charAt(i);
            boolean placeholder = c >= '0' && c <= '9' && left-- > 0;
            code.insert(0, placeholder ? "0" : "\"" + c + "\"");
        }
        return new CellFormat(code.toString(), "0", literal);
    }

    SheetCell.Kind kind(double number) {
        if (symbols.chars().noneMatch(c -> "dmyhs".indexOf(c) >= 0)) {
            return symbols.contains("%") ? SheetCell.Kind.PERCENT : SheetCell.Kind.NUMBER;
        }
        boolean clock = !symbols.matches(".*(?:[dy]|a/?p|am/pm).*") && symbols.matches(".*[hs].*");
        return symbols.contains("[") || (clock && number < 1) ? SheetCell.Kind.DURATION : SheetCell.Kind.DATE;
    }

    /** Thousands marks and exponents are the spreadsheet's doing, and no part of a name; nor may rounding make two names one. */
    String show(double number) {
        int decimals = symbols.contains(".") ? symbols.length() - symbols.indexOf('.') - 1 : 0;
        boolean exact = Double.isFinite(number)
                && BigDecimal.valueOf(number).stripTrailingZeros().scale() <= decimals;
        if (!exact || !symbols.matches("[0#?. ()/-]+") || !code.matches(".*[0#].*")) {
            return NumberText.plain(number);
        }
        return symbols.contains(".") || number < 0
                ? new DataFormatter(Locale.ROOT).formatRawCellContents(number, -1, code)
                : masked(NumberText.plain(number));
    }

    /** Fills the placeholders from the right. POI's formatter moves literal text that stands between digits. */
    private String masked(String digits) {
        List<String> parts = Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^]]*]|[_*].|.")
                .matcher(code.split(";", 2)[0])
                .results()
                .map(MatchResult::group)
                .toList();
        int first = IntStream.range(0, parts.size())
                .filter(i -> parts.get(i).matches("[0#?]"))
                .findFirst()
                .orElse(0);
        StringBuilder shown = new StringBuilder();
        int left = digits.length();
        for (int i = parts.size() - 1; i >= 0; i--) {
            String part = parts.get(i);
            if (part.matches("[0#?]")) {
                int from = i == first ? 0 : Math.max(0, left - 1);
                shown.insert(0, left > 0 ? digits.substring(from, left) : part.equals("0") ? "0" : "");
                left = from;
            } else if (!part.matches("[\\[_*].+")) {
                shown.insert(
                        0,
                        part.startsWith("\"")
                                ? part.substring(1, part.length() - 1)
                                : part.substring(part.length() - 1));
            }
        }
        return shown.toString();
    }
}
