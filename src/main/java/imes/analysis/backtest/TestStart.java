package imes.analysis.backtest;

import imes.history.History;
import imes.history.Learning;
import imes.history.Periods;
import imes.model.CalendarUnit;
import imes.tables.Inputs;
import imes.tables.Past;
import imes.tables.PeriodHistories;
import imes.text.InputException;
import imes.text.Words;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The day on which a back-test stops learning and starts testing. It is the start of a period of the longest history. */
public final class TestStart {

    private TestStart() {}

    /** Whether any part has a history by period, however short. */
    public static boolean hasPeriods(Inputs inputs) {
        return inputs.items().stream().anyMatch(PeriodHistories::areStated);
    }

    /** The days on which a test can start. */
    public static List<LocalDate> choices(Inputs inputs) {
        return longest(inputs).stream()
                .flatMap(periods ->
                        IntStream.range(Past.FEWEST_EARLIER, periods.size()).mapToObj(periods::start))
                .toList();
    }

    /** After two thirds of the periods; empty if they are too few. */
    static Optional<LocalDate> usual(Inputs inputs) {
        return longest(inputs)
                .filter(periods -> periods.size() >= Learning.FEWEST_PERIODS)
                .map(periods -> periods.start(2 * periods.size() / 3));
    }

    static LocalDate of(Inputs inputs, Optional<LocalDate> wanted) {
        Periods periods = longest(inputs)
                .orElseThrow(
                        () -> new InputException(
                                "",
                                "no part has a history by period, so there is nothing to test on. Import a removal log, or a list with a column for each month."));
        LocalDate usual = usual(inputs).orElseThrow(() -> new InputException("", tooShort(inputs)));
        int earlier = periods.indexOf(wanted.orElse(usual));
        if (earlier < Past.FEWEST_EARLIER || wanted.orElse(usual).isAfter(periods.lastDay())) {
            throw new InputException(
                    "",
                    "a test that starts on " + wanted.orElse(usual) + " leaves too little history "
                            + (earlier < Past.FEWEST_EARLIER ? "to learn from" : "to test on") + ". Choose a day from "
                            + periods.start(Past.FEWEST_EARLIER) + " to " + periods.lastDay() + ".");
        }
        return periods.start(earlier);
    }

    /** Why inputs that have periods cannot be tested. */
    public static String tooShort(Inputs inputs) {
        return longest(inputs)
                .map(periods -> "the history is too short to test. It has "
                        + Words.count(periods.size(), periods.length().key()) + ", and a back-test needs at least "
                        + Learning.FEWEST_PERIODS + ". Import a longer history, or one with shorter periods.")
                .orElse("");
    }

    /** The one that spans the most time, of those that have enough periods if any has. */
    private static Optional<Periods> longest(Inputs inputs) {
        return inputs.items().stream()
                .flatMap(item -> PeriodHistories.of(item).stream())
                .map(History::periods)
                .distinct()
                .max(Comparator.comparing((Periods periods) -> periods.size() >= Learning.FEWEST_PERIODS)
                        .thenComparingDouble(periods -> periods.span(CalendarUnit.DAY)));
    }
}
