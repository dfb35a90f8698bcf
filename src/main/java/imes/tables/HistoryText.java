package imes.tables;

import imes.history.Removal;
import imes.model.Limits;
import imes.text.NumberText;
import imes.text.Words;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How a history's dates and series stand in one cell. They read the same in every locale. */
public final class HistoryText {
    private static final String NO_DATES = "none";
    private static final Pattern DATE = Pattern.compile("((?:19|2\\d)\\d\\d)-(\\d\\d?)(?:-(\\d\\d?))?");
    private static final Pattern REMOVAL = Pattern.compile("([\\d-]+)(?:\\h*[xX×*]\\h*([1-9]\\d{0,7}))?");
    /** A leading zero is what a thousands mark leaves behind. */
    private static final Pattern COUNT = Pattern.compile("0|[1-9]\\d{0,7}");

    private static final Pattern NUMBER = Pattern.compile("(0|[1-9]\\d*)(\\.\\d+)?([eE][+-]?\\d+)?");
    private static final Pattern SPACES = Pattern.compile("[\\h\\v]+");
    private static final Pattern BETWEEN_DATES = Pattern.compile("[,;\\n]|(?<=\\d)\\h+(?=\\d{4}-)");

    private HistoryText() {}

    /** Empty if the text is not allowed. */
    static Optional<Cell> read(Field field, String text) {
        Optional<Cell.OfHistory> cell = switch (field.range()) {
            case COUNTS -> all(field, text, HistoryText::count).map(Cell.Counts::new);
            case HOURS -> all(field, text, HistoryText::hours).map(Cell.Hours::new);
            case LOG ->
                text.strip().equalsIgnoreCase(NO_DATES)
                        ? Optional.of(new Cell.Log(List.of()))
                        : all(field, text, HistoryText::removal).map(Cell.Log::new);
            default -> date(Words.keyword(text)).map(date -> date);
        };
        return cell.filter(HistoryText::fits).map(Cell.class::cast);
    }

    /** Whether a workbook's cell can hold it. */
    public static boolean fits(Cell.OfHistory cell) {
        return write(cell).length() <= Limits.TEXT_LENGTH;
    }

    static String write(Cell.OfHistory cell) {
        if (cell instanceof Cell.Log log) {
            return log.values().isEmpty() ? NO_DATES : String.join(", ", entries(cell));
        }
        return String.join(" ", entries(cell));
    }

    /** The text of each value. */
    public static List<String> entries(Cell.OfHistory cell) {
        if (cell instanceof Cell.Counts counts) {
            return counts.values().stream().map(String::valueOf).toList();
        }
        if (cell instanceof Cell.Hours hours) {
            return hours.values().stream().map(NumberText::plain).toList();
        }
        if (cell instanceof Cell.Log log) {
            return log.values().stream()
                    .map(removal -> removal.date() + (removal.quantity() == 1 ? "" : " x" + removal.quantity()))
                    .toList();
        }
        Cell.Date date = (Cell.Date) cell;
        return List.of(
                date.wholeMonth()
                        ? YearMonth.from(date.first()).toString()
                        : date.first().toString());
    }

    /** The cause and remedy for a series that is not allowed. It names the first bad value. */
    static String notAllowed(Field field, String text) {
        Function<String, Optional<?>> reader = switch (field.range()) {
            case COUNTS -> HistoryText::count;
            case HOURS -> HistoryText::hours;
            default -> HistoryText::removal;
        };
        List<String> entries = split(field, text);
        for (int i = 0; i < entries.size(); i++) {
            String entry = entries.get(i);
            if (reader.apply(entry).isEmpty()) {
                boolean blank = entry.isEmpty() || entry.equals("null");
                return "value " + (i + 1) + (blank ? " is missing" : ", " + Words.quote(entry) + ", is not allowed")
                        + ". Enter " + field.range().words() + "."
                        + (blank && field.range() == Range.COUNTS
                                ? " If a period was not recorded, give it 0 removals and 0 hours."
                                : "");
            }
        }
        return "it is longer than the " + Words.count(Limits.TEXT_LENGTH, "character") + " that a cell holds. "
                + (field.range() == Range.LOG
                        ? "Clear the dates, and keep the counts."
                        : "Use longer periods, or fewer.");
    }

    private static <T> Optional<List<T>> all(Field field, String text, Function<String, Optional<T>> reader) {
        List<String> entries = split(field, text);
        List<T> values = entries.stream().map(reader).flatMap(Optional::stream).toList();
        return values.size() == entries.size() ? Optional.of(values) : Optional.empty();
    }

    /** One kind of separator divides the numbers, so that "0 1,5" is refused and not taken as three. */
    private static List<String> split(Field field, String text) {
        String whole = text.strip();
        String[] entries;
        if (field.range() == Range.LOG) {
            entries = BETWEEN_DATES.split(whole, -1);
        } else if (whole.contains(";") || whole.contains("\t")) {
            entries = whole.split("[;\t]", -1);
        } else {
            boolean commas = whole.contains(", ")
                    || (field.range() == Range.COUNTS && !SPACES.matcher(whole).find());
            entries = commas ? whole.split(",", -1) : SPACES.split(whole, -1);
        }
        return Stream.of(entries).map(String::strip).toList();
    }

    private static Optional<Integer> count(String text) {
        return COUNT.matcher(text).matches() ? Optional.of(Integer.valueOf(text)) : Optional.empty();
    }

    private static Optional<Double> hours(String text) {
        return NUMBER.matcher(text).matches()
                ? Optional.of(Double.valueOf(text)).filter(Range.AMOUNT::allows)
                : Optional.empty();
    }

    private static Optional<Removal> removal(String text) {
        Matcher parts = REMOVAL.matcher(text);
        return parts.matches()
                ? date(parts.group(1))
                        .filter(date -> !date.wholeMonth())
                        .map(date -> new Removal(
                                date.first(), parts.group(2) == null ? 1 : Integer.parseInt(parts.group(2))))
                : Optional.empty();
    }

    private static Optional<Cell.Date> date(String text) {
        Matcher parts = DATE.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        boolean month = parts.group(3) == null;
        try {
            return Optional.of(new Cell.Date(
                    LocalDate.of(
                            Integer.parseInt(parts.group(1)),
                            Integer.parseInt(parts.group(2)),
                            month ? 1 : Integer.parseInt(parts.group(3))),
                    month));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }
}
