package imes.wording;

import imes.result.ClassResult;
import imes.result.FixedLevels;
import imes.text.Numbers;
import imes.text.Words;
import java.util.List;
import java.util.function.DoubleFunction;

/** Says what the planner's fixed levels cost, and which targets they miss. */
public final class FixedLevelsText {
    private static final int MOST_NAMED = 3;

    private FixedLevelsText() {}

    /** {@code money} words a sum. */
    public static String of(FixedLevels fixed, DoubleFunction<String> money) {
        boolean misses = !fixed.missing().isEmpty() || !fixed.classes().isEmpty();
        StringBuilder text = new StringBuilder(Words.count(fixed.count(), "level")
                + (fixed.count() == 1 ? " is fixed" : " are fixed") + cost(fixed.extraCost(), misses, money) + ".");

        if (!fixed.missing().isEmpty()) {
            List<String> bases = fixed.missing().stream()
                    .map(miss -> miss.site().name()
                            + (fixed.items().size() > 1 ? " for " + miss.item() : "")
                            + against(miss.fillRate(), miss.target()))
                    .toList();
            text.append(" The target is missed at ")
                    .append(Words.list(bases, MOST_NAMED))
                    .append(".");
        }
        fixed.classes().forEach(each -> text.append(" ").append(of(each)));
        if (!misses) {
            text.append(" No target is missed.");
        }
        if (fixed.atDepot() && !Double.isNaN(fixed.extraCost())) {
            text.append(" The cost is set against a plan that may hold stock at the depot too.");
        }
        return text.toString();
    }

    private static String cost(double extra, boolean misses, DoubleFunction<String> money) {
        if (Double.isNaN(extra)) {
            return "";
        }
        if (Math.abs(extra) < 0.005) {
            return ", at no extra cost";
        }
        if (extra > 0) {
            return ", which costs " + money.apply(extra) + " more than the best plan";
        }
        return ", which costs " + money.apply(-extra)
                + (misses ? " less than meeting the targets" : " less than the plan that the search finds by itself");
    }

    public static String of(FixedLevels.ClassMiss miss) {
        ClassResult whole = miss.whole();
        List<String> levels = miss.causes().stream()
                .map(cause ->
                        cause.item() + " at " + cause.site().name() + " (" + Words.count(cause.spares(), "spare") + ")")
                .toList();
        String rest = Double.isNaN(whole.unfixedFillRate())
                ? ""
                : " The parts and sites that are not fixed reach " + Numbers.percent(whole.unfixedFillRate())
                        + " among themselves.";
        return "Class " + whole.name() + " misses its target" + against(whole.fillRate(), whole.target())
                + " because of the fixed level" + (levels.size() == 1 ? " of " : "s of ")
                + Words.list(levels, MOST_NAMED) + "." + rest;
    }

    private static String against(double fillRate, double target) {
        return " (" + Numbers.percent(fillRate) + " against " + Numbers.target(target) + ")";
    }
}
