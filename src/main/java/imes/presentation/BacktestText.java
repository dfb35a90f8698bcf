package imes.presentation;

import imes.analysis.backtest.Backtest;
import imes.analysis.backtest.Score;
import imes.analysis.backtest.Scores;
import imes.analysis.backtest.TestStart;
import imes.tables.Inputs;
import imes.text.Numbers;
import imes.text.Words;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A back-test in sentences. */
public record BacktestText(Backtest test) {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH);

    /** A group with fewer units unmet is not named, as one batch may be all that it missed. */
    private static final int FEWEST_UNMET = 10;

    /** What the Overview and the report say of the back-test; empty where no part has a history by period. */
    public static String verdict(Inputs inputs, Optional<Backtest> test) {
        return test.map(made -> new BacktestText(made).verdict())
                .orElseGet(() -> TestStart.hasPeriods(inputs)
                        ? "The plan has had no back-test, as " + TestStart.tooShort(inputs)
                        : "");
    }

    public String span() {
        return DAY.format(test.from()) + " to " + DAY.format(test.to());
    }

    /** The finding in a few words. */
    public String headline() {
        Score plan = test.total().plan();
        if (plan.removals() == 0) {
            return "The back-test had nothing to test";
        }
        return plan.failed() ? "The plan failed its back-test" : "The plan kept its promise in the back-test";
    }

    public String verdict() {
        Score plan = test.total().plan();
        if (plan.removals() == 0) {
            return headline() + ": "
                    + (test.parts().isEmpty()
                            ? "no part with a history had a plan."
                            : "no unit was removed from " + span() + ".");
        }
        List<String> weak = weakGroups();
        return headline() + ". Made only from the history before " + DAY.format(test.from()) + ", it promised "
                + Numbers.percent(plan.promised())
                + " and met " + Numbers.percent(plan.delivered()) + " of the "
                + Words.count(Math.round(plan.removals()), "removal") + " that followed."
                + (plan.failed() && test.mayBeLuck() ? " With so few removals, that may be bad luck." : "")
                + (plan.failed() || weak.isEmpty() ? "" : " It fell short for " + Words.list(weak, 3) + ".");
    }

    private List<String> weakGroups() {
        return Stream.of(
                        failed(
                                test.byTarget(),
                                target -> target == 0
                                        ? "the bases with no target"
                                        : "the target of " + Numbers.target(target)),
                        failed(test.byClass(), name -> name.isEmpty() ? "the parts with no class" : "class " + name),
                        failed(
                                test.byPrice(),
                                from -> Double.isNaN(from)
                                        ? "the parts with no price"
                                        : "parts priced "
                                                + BacktestTables.priceBand(from).toLowerCase(Locale.ROOT)))
                .flatMap(names -> names)
                .toList();
    }

    private static <K> Stream<String> failed(List<Backtest.Group<K>> groups, Function<K, String> name) {
        return groups.stream()
                .filter(group ->
                        group.scores().plan().failed() && group.scores().plan().unmet() >= FEWEST_UNMET)
                .map(group -> name.apply(group.key()));
    }

    /** One replay leaves a whole number of units unmet. */
    private static boolean isMeanOfRuns(Scores total) {
        return Stream.of(total.plan(), total.today(), total.textbook())
                .anyMatch(score -> Math.abs(score.unmet() - Math.rint(score.unmet())) > 1e-6);
    }

    /** The verdict, the other stocks, and what was left out. */
    public String summary() {
        Scores total = test.total();
        boolean tested = total.plan().removals() > 0;
        return Stream.of(
                        verdict(),
                        tested && total.plan().failed()
                                ? "Look at the parts with the most units unmet, and ask what changed for them."
                                : "",
                        tested && total.today().spares() > 0
                                ? "Today's stock would have met "
                                        + Numbers.percent(total.today().delivered()) + "."
                                : "",
                        total.textbook().promised() >= 0 && tested
                                ? "The textbook plan, which takes removals to be single and steady, promised "
                                        + Numbers.percent(total.textbook().promised()) + " and met "
                                        + Numbers.percent(total.textbook().delivered()) + "."
                                : "",
                        tested && isMeanOfRuns(total)
                                ? "The shares are means of several replays, with repair times drawn at random."
                                : "",
                        test.otherFleet()
                                ? "The plans were for the hours and rates of that time, which differ from those now in the tables."
                                : "",
                        test.untested().isEmpty()
                                ? ""
                                : "The test leaves out " + Words.list(test.untested(), 3)
                                        + ", for want of a plan, or of enough periods before and after its start.")
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining(" "));
    }
}
