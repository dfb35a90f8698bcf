package imes.tables;

import imes.model.Limits;
import imes.text.Months;
import imes.text.NumberText;
import imes.text.Numbers;
import imes.text.Words;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How a month, a season and the spares that are due stand in one cell. They read the same in every locale. */
public final class TimeText {
    /** A whole year's use in one month is 12. Anything far above that is a percentage without its sign. */
    static final int HIGHEST_FACTOR = 20;

    private static final String FACTOR = "(\\d+(?:[.,]\\d+)?(?:e-\\d+)?|\\.\\d+)\\h*(%?)";
    private static final Pattern ONE_FACTOR = Pattern.compile(FACTOR, Pattern.CASE_INSENSITIVE);
    private static final Pattern SPAN = Pattern.compile(
            "\\G(\\p{L}+)\\.?(?:(?:\\h*[-–]\\h*|\\h+to\\h+)(\\p{L}+)\\.?)?[\\h:=×]*(?:x\\h*)?((?<=\\h)[+−-](?=\\d)|)"
                    + FACTOR + "[\\h,;]*");
    private static final Pattern DELIVERY =
            Pattern.compile("(?i)([1-9]\\d{0,4})(?:\\h+(?:due\\h+)?(?:in|on)\\h+|\\h*[:@]\\h*)(.+)");
    private static final Pattern BETWEEN_DELIVERIES = Pattern.compile("[;\\n]|,(?=\\h*\\d+(?:\\h+\\p{L}|\\h*[:@]))");

    private TimeText() {}

    /** Empty if the text is not allowed. */
    static Optional<Cell> read(Field field, String text) {
        return switch (field.range()) {
            case SEASON -> season(text).map(Cell.Season::new);
            case DUE -> due(text).map(Cell.Due::new);
            default -> Months.read(text).map(Cell.Month::new);
        };
    }

    static String write(Cell.OfTime cell) {
        return String.join(cell instanceof Cell.Due ? ", " : " ", entries(cell));
    }

    /** The text of each value. */
    public static List<String> entries(Cell.OfTime cell) {
        if (cell instanceof Cell.Season season) {
            return season.factors().stream().map(NumberText::plain).toList();
        }
        if (cell instanceof Cell.Due due) {
            return due.units().entrySet().stream()
                    .map(each -> each.getValue() + " in " + each.getKey())
                    .toList();
        }
        return List.of(((Cell.Month) cell).month().toString());
    }

    /** The cause and remedy for a text that is not allowed. */
    static String notAllowed(Field field, String text) {
        return switch (field.range()) {
            case SEASON -> badSeason(text);
            case DUE -> badDue(text);
            default -> Months.notAllowed(text);
        };
    }

    private static String badSeason(String text) {
        String remedy = " Enter " + Range.SEASON.words() + ".";
        if (namesMonths(text)) {
            return Words.quote(text) + " is not allowed, as each month needs one factor from 0 to " + HIGHEST_FACTOR
                    + "." + remedy;
        }
        List<String> entries = factorTexts(text);
        for (int i = 0; i < entries.size(); i++) {
            if (factor(entries.get(i)).isEmpty()) {
                return "factor " + (i + 1) + ", " + Words.quote(entries.get(i))
                        + ", is not allowed. Enter a number from 0 to " + HIGHEST_FACTOR
                        + ", such as 1.4 or 140% for a month with 40% more use.";
            }
        }
        return "it has " + Words.count(entries.size(), "factor") + ", but a season needs one for each month." + remedy;
    }

    private static String badDue(String text) {
        for (String entry : BETWEEN_DELIVERIES.split(text.strip(), -1)) {
            Matcher parts = DELIVERY.matcher(entry.strip());
            if (parts.matches() && Months.read(parts.group(2)).isEmpty()) {
                return Months.notAllowed(parts.group(2));
            }
        }
        return Words.quote(text) + " is not allowed. Enter " + Range.DUE.words() + ".";
    }

    private static boolean namesMonths(String text) {
        return text.strip().matches("(?s)(?!null)\\p{L}.*");
    }

    private static Optional<List<Double>> season(String text) {
        if (namesMonths(text)) {
            return byName(text.strip().toLowerCase(Locale.ROOT));
        }
        List<String> entries = factorTexts(text);
        List<Double> factors =
                entries.stream().flatMap(entry -> factor(entry).stream()).toList();
        return entries.size() == 12 && factors.size() == 12 ? Optional.of(factors) : Optional.empty();
    }

    /** One kind of separator divides the factors, so that a decimal comma can be told from it. */
    private static List<String> factorTexts(String text) {
        String whole = text.strip().replaceAll("^\\[\\h*|\\h*]$|\\h+(?=%)", "");
        String separator = Stream.of("[;\\t\\n]", ",\\h+", "\\h+")
                .filter(each -> Pattern.compile(each).matcher(whole).find())
                .findFirst()
                .orElse(",");
        return whole.isEmpty()
                ? List.of()
                : Stream.of(whole.split(separator, -1)).map(String::strip).toList();
    }

    private static Optional<Double> factor(String text) {
        Matcher parts = ONE_FACTOR.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        double number = Double.parseDouble(parts.group(1).replace(',', '.'));
        return Optional.of(parts.group(2).isEmpty() ? number : Numbers.rounded(number / 100, Adjuster.DIGITS))
                .filter(factor -> factor <= HIGHEST_FACTOR);
    }

    /** Such as "+40%". With no percent sign, "+0.4" could be a factor too. */
    private static Optional<Double> change(String sign, String size) {
        return factor(size)
                .filter(any -> size.endsWith("%"))
                .map(share -> Numbers.rounded(sign.equals("+") ? 1 + share : 1 - share, Adjuster.DIGITS))
                .filter(factor -> factor >= 0 && factor <= HIGHEST_FACTOR);
    }

    /** Such as "jun-aug 1.4, dec 0.8". A span may run over the new year. */
    private static Optional<List<Double>> byName(String text) {
        double[] factors = new double[12];
        Arrays.fill(factors, 1);
        List<Integer> named = new ArrayList<>();
        Matcher span = SPAN.matcher(text);
        int end = 0;
        while (span.find()) {
            Optional<Integer> first = Months.named(span.group(1));
            Optional<Integer> last = span.group(2) == null ? first : Months.named(span.group(2));
            Optional<Double> factor = span.group(3).isEmpty()
                    ? factor(span.group(4) + span.group(5))
                    : change(span.group(3), span.group(4) + span.group(5));
            if (first.isEmpty() || last.isEmpty() || factor.isEmpty()) {
                return Optional.empty();
            }
            for (int step = 0; step <= Math.floorMod(last.get() - first.get(), 12); step++) {
                int month = (first.get() - 1 + step) % 12;
                named.add(month);
                factors[month] = factor.get();
            }
            end = span.end();
        }
        return end == text.length() && named.stream().distinct().count() == named.size()
                ? Optional.of(Arrays.stream(factors).boxed().toList())
                : Optional.empty();
    }

    private static Optional<Map<YearMonth, Integer>> due(String text) {
        Map<YearMonth, Integer> units = new TreeMap<>();
        for (String entry : BETWEEN_DELIVERIES.split(text.strip(), -1)) {
            Matcher parts = DELIVERY.matcher(entry.strip());
            Optional<YearMonth> month = parts.matches() ? Months.read(parts.group(2)) : Optional.empty();
            if (month.isEmpty()
                    || units.merge(month.get(), Integer.parseInt(parts.group(1)), Integer::sum) > Limits.SPARES) {
                return Optional.empty();
            }
        }
        return Optional.of(units);
    }
}
