package imes.tables;

import imes.text.NumberText;
import imes.text.Words;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what a person types into a cell, and writes a cell so that it reads back the same. */
public final class CellText {
    private static final Pattern WITH_UNIT = Pattern.compile("(.*\\d)\\h*(\\p{L}+)\\.?");
    private static final Set<String> YES = Set.of("yes", "y", "true", "x", "1");
    private static final Set<String> NO = Set.of("no", "n", "false", "0");
    private static final Map<Quantity, Set<String>> UNITS = Map.of(
            Quantity.HOURS,
            Set.of("h", "hr", "hrs", "hour", "hours", "fh"),
            Quantity.CYCLES,
            Set.of("fc", "cycle", "cycles"));

    private CellText() {}

    /** Empty for a blank. Anything but an allowed value is kept as typed. */
    public static Optional<Cell> read(Field field, String text, Locale locale) {
        String word = Words.keyword(text).toLowerCase(Locale.ROOT);
        if (word.isEmpty()) {
            return Optional.empty();
        }
        if (field.isName()) {
            return Optional.of(new Cell.Name(Words.name(text)));
        }
        if (field.whenAbsent().isSaidBy(word)) {
            return field.whenAbsent().canBeStated() ? Optional.of(new Cell.None()) : Optional.empty();
        }
        Optional<Cell> cell = switch (field.quantity()) {
            case FLAG -> flag(word);
            case CHOICE -> choice(field, word);
            case DATE, SERIES -> field.isOfTime() ? TimeText.read(field, text) : HistoryText.read(field, text);
            default -> number(field, text, locale).or(() -> withUnit(field, text, locale));
        };
        return cell.or(() -> Optional.of(new Cell.Rejected(text.strip())));
    }

    /** A time with its unit, such as "30 days" or "6 mo". */
    public static Optional<Cell.Time> time(String text, Locale locale) {
        Matcher parts = WITH_UNIT.matcher(Words.keyword(text));
        if (!parts.matches()) {
            return Optional.empty();
        }
        OptionalDouble amount = NumberText.parse(parts.group(1), locale);
        // A file is read in any locale, so "1,250 days" is kept in a form that has one meaning.
        return UnitNames.abbreviated(parts.group(2))
                .filter(unit -> amount.isPresent())
                .map(unit -> NumberText.ambiguous(parts.group(1))
                        ? Cell.Time.of(amount.getAsDouble(), unit)
                        : new Cell.Time(text.strip(), amount.getAsDouble(), unit));
    }

    /** Whether its number reads differently with each decimal mark. */
    public static boolean ambiguous(String text) {
        Matcher parts = WITH_UNIT.matcher(Words.keyword(text));
        return NumberText.ambiguous(parts.matches() ? parts.group(1) : text);
    }

    /** As a table shows it. */
    public static String show(Field field, Cell cell) {
        return cell instanceof Cell.Amount amount ? field.show(amount.value()) : editable(field, cell);
    }

    /** As files, JSON and CSV hold it. */
    public static String filed(Field field, Cell cell) {
        return cell instanceof Cell.None ? field.whenAbsent().keyword() : editable(field, cell);
    }

    /** With every digit. */
    public static String editable(Field field, Cell cell) {
        if (cell instanceof Cell.Amount amount) {
            return field.editable(amount.value());
        }
        if (cell instanceof Cell.OfHistory past) {
            return HistoryText.write(past);
        }
        if (cell instanceof Cell.OfTime dated) {
            return TimeText.write(dated);
        }
        if (cell instanceof Cell.Name name) {
            return name.text();
        }
        if (cell instanceof Cell.Time time) {
            return time.text();
        }
        return cell instanceof Cell.Rejected bad
                ? bad.text()
                : field.whenAbsent().words();
    }

    private static Optional<Cell> flag(String word) {
        return YES.contains(word) || NO.contains(word)
                ? Optional.of(new Cell.Amount(YES.contains(word) ? 1 : 0))
                : Optional.empty();
    }

    private static Optional<Cell> choice(Field field, String word) {
        int place = field.range().placeOf(word);
        return place < 0 ? Optional.empty() : Optional.of(new Cell.Amount(place));
    }

    private static Optional<Cell> number(Field field, String text, Locale locale) {
        OptionalDouble value = NumberText.parse(text, locale);
        boolean strayPercent =
                Words.keyword(text).contains("%") && !field.quantity().isShare();
        return value.isPresent() && !strayPercent && field.range().allows(value.getAsDouble())
                ? Optional.of(Cell.of(field, value.getAsDouble()))
                : Optional.empty();
    }

    private static Optional<Cell> withUnit(Field field, String text, Locale locale) {
        if (field.quantity() == Quantity.TIME) {
            return time(text, locale)
                    .filter(time -> field.range().allows(time.amount()))
                    .map(Cell.class::cast);
        }
        Matcher parts = WITH_UNIT.matcher(Words.keyword(text));
        Set<String> own = UNITS.getOrDefault(field.quantity(), Set.of());
        return parts.matches() && own.contains(parts.group(2).toLowerCase(Locale.ROOT))
                ? number(field, parts.group(1), locale)
                : Optional.empty();
    }
}
