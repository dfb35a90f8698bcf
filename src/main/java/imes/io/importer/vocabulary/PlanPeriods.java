package imes.io.importer.vocabulary;

import imes.text.Months;
import java.time.YearMonth;
import java.util.List;

/** Reads the time from which a row or a column of a fleet plan holds: a month, a day, or the start of a quarter or a year. */
public final class PlanPeriods {
    private PlanPeriods() {}

    /** Every month that the text could mean. */
    public static List<YearMonth> starts(String text) {
        String bare = bare(text);
        List<YearMonth> months = Months.readings(bare);
        return months.isEmpty()
                ? longer(bare).stream()
                        .map(period -> YearMonth.from(period.start()))
                        .toList()
                : months;
    }

    /** Whether it names a whole quarter or year. */
    public static boolean isLonger(String text) {
        return Months.readings(bare(text)).isEmpty() && !longer(bare(text)).isEmpty();
    }

    public static boolean isToday(String text) {
        return bare(text).matches("(?i)today|now|current(?:ly)?|present|actual");
    }

    private static List<Period> longer(String text) {
        boolean plain = text.matches("(?i)(?:[fc]y ?)?20\\d\\d|(?:20\\d\\d\\W?)?q[1-4](?:\\W{0,2}(?:20)?\\d\\d)?");
        return plain ? Period.of(text).stream().filter(Period::namesYear).toList() : List.of();
    }

    private static String bare(String text) {
        return text.replaceAll("(?i)\\b(?:fleet|size|aircraft|systems|from|in)\\b", " ")
                .strip()
                .replaceFirst("^(?i)([fc]y) ?(\\d\\d)$", "$1 20$2")
                .replaceFirst("^(20\\d\\d)[.,]0+$", "$1");
    }
}
