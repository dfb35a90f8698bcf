package imes.io.importer.vocabulary;

import imes.text.Months;
import java.time.YearMonth;
import java.util.List;

/** Reads the time from which a row or a column of a fleet plan holds: a month, a day, or the start of a quarter or a year. */
public final class PlanPeriods {
    private static final String YEAR = "(?:20)?[2-7]\\d";
    private static final String VAGUE = "(?i)(?:fy ?)?" + YEAR + " ?[/–-] ?" + YEAR
            + "|(?:[qh][1-4]|ye|eoy|year.end|end(?: of)?)\\W*(?:fy ?)?" + YEAR
            + "|(?:fy ?)?" + YEAR + "\\W*(?:[qh][1-4]|ye|year.end)";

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

    /** How many months it covers, if it can be read. */
    public static int months(String text) {
        if (!isLonger(text)) {
            return 1;
        }
        return longer(bare(text)).get(0).unit() == ColumnUnit.YEAR ? 12 : 3;
    }

    /** Whether it names a financial year by one number, as "FY28" does. */
    public static boolean isFinancialYear(String text) {
        return isLonger(text) && bare(text).matches("(?i)fy.*");
    }

    /** Whether it plainly names a period, but not the month from which a fleet holds, as "2027/28" and "YE 2027" do. */
    public static boolean isVague(String text) {
        return starts(text).isEmpty() && bare(text).matches(VAGUE);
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
                .replaceFirst("^(?i)([1-4])q ?((?:20)?\\d\\d)$", "Q$1 $2")
                .replaceFirst("^(?i)(20\\d\\d)(?:[.,]0+| ?[efp]| plan| forecast)$", "$1");
    }
}
