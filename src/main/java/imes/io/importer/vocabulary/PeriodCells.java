package imes.io.importer.vocabulary;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a column whose cells name periods. */
public final class PeriodCells {
    private static final Pattern HEADER = Pattern.compile(
            "(?:(?:calendar|fiscal|iso|removal|demand|usage|posting|reporting) )?(?:year ?)?(period|month|monat|week|quarter|year|jahr)(?: (?:year|no|number|start|starting|beginning|commencing|of))?");

    private PeriodCells() {}

    public static boolean isHeader(String header) {
        return word(header).isPresent();
    }

    /** The length that the header names. */
    public static Optional<ColumnUnit> unit(String header) {
        return word(header)
                .map(word -> word.replace("monat", "month").replace("jahr", "year"))
                .flatMap(ColumnUnit::forWord);
    }

    private static Optional<String> word(String header) {
        Matcher words = HEADER.matcher(
                header.toLowerCase(Locale.ROOT).replaceAll("\\P{L}+", " ").strip());
        return words.matches() ? Optional.of(words.group(1)) : Optional.empty();
    }

    /** Each period that a cell could be. The header tells what a bare number counts. {@code year} is empty unless it has a column of its own. */
    public static List<Period> read(String header, String cell, String year) {
        Optional<ColumnUnit> unit = unit(header);
        String kind = unit.filter(known -> known != ColumnUnit.YEAR)
                .orElse(ColumnUnit.MONTH)
                .key();
        String text = cell.strip()
                .replaceFirst("\\.0$", "")
                .replaceFirst("^[pP]?(\\d\\d?)$", kind + " $1")
                .replaceFirst("^((?:19|20)\\d\\d)[-/. ]?(\\d\\d?)$", kind + " $2 $1")
                .replaceFirst("^(\\d\\d?)[-/. ]((?:19|20)\\d\\d)$", kind + " $1 $2");
        List<Period> periods = Period.of(text);
        if (!year.isEmpty() && periods.stream().noneMatch(Period::namesYear)) {
            periods = Period.of(text + " " + year.replaceFirst("\\.0$", ""));
        }
        return periods.stream()
                .filter(period -> unit.orElse(period.unit()) == period.unit() && isInItsYear(period, text))
                .toList();
    }

    /** There is no month 14 of 2024. */
    private static boolean isInItsYear(Period period, String text) {
        return !period.namesYear()
                || !text.matches(
                        "month (?:0+|1[3-9]|[2-9]\\d)\\b.*|quarter 0?(?:0|[5-9]|[1-9]\\d)\\b.*|week (?:0+|5[4-9]|[6-9]\\d)\\b.*");
    }
}
