package imes.presentation;

import imes.analysis.rates.PriorFit;
import imes.analysis.rates.RateHistory;
import imes.analysis.rates.RateRisk;
import imes.result.Plan;
import imes.text.Numbers;
import imes.text.Words;
import imes.wording.Units;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** What is known of the rates, as tables and notes. */
public final class RateTables {
    /** Why no prior can be fitted. */
    public static final String TOO_LITTLE_HISTORY = "a fit needs " + PriorFit.FEWEST_PARTS
            + " parts with a history, and a removal among them. Import a longer log.";

    /** Below this chance, a stated MTBUR is in doubt. */
    private static final double SURPRISING = 0.05;

    private RateTables() {}

    public static Table history(RateHistory history) {
        return Table.of("Removal history", history.parts())
                .text("item", "Part", RateHistory.Part::name)
                .text("description", "Description", RateHistory.Part::description)
                .number(
                        "removals",
                        "Removals seen",
                        NumberStyle.COUNT,
                        part -> part.belief().removals())
                .value(
                        "statedMtbur",
                        "Stated MTBUR",
                        "hours",
                        part -> hours(part.belief().stated()))
                .value("observedMtbur", "Observed MTBUR", "hours", part -> hours(part.observed()))
                .value(
                        "believedMtbur",
                        "Believed MTBUR",
                        "hours",
                        part -> hours(part.belief().believed()))
                .value("lowMtbur", "From", Numbers.target(RateHistory.CONFIDENCE) + " sure", part -> hours(part.low()))
                .value("highMtbur", "To", Numbers.target(RateHistory.CONFIDENCE) + " sure", part -> hours(part.high()))
                .value(
                        "chance",
                        "Chance",
                        "of such a gap by luck",
                        part -> Value.of(part.chance(), NumberStyle.PERCENT))
                .build();
    }

    public static String summary(PriorFit fit) {
        List<String> doubted = fit.history().parts().stream()
                .filter(part -> part.chance() < SURPRISING)
                .map(RateHistory.Part::name)
                .toList();
        return (doubted.isEmpty()
                        ? "No stated MTBUR is at odds with its history."
                        : "The history is at odds with the stated MTBUR of " + Words.list(doubted, 4) + ".")
                + fit.stated()
                        .map(prior -> " Over " + Words.count(prior.parts(), "part") + ", rates are "
                                + Numbers.brief(Numbers.rounded(prior.mean(), 3)) + " times those stated, give or take "
                                + Numbers.percent(prior.spread(), 0) + ".")
                        .orElse("")
                + fit.unstated()
                        .map(prior -> " The " + prior.parts() + " parts with no MTBUR have about "
                                + Numbers.amount(Numbers.rounded(1 / prior.mean(), 3)) + " hours, give or take "
                                + Numbers.percent(prior.spread(), 0) + " of that rate.")
                        .orElse("");
    }

    public static Table risk(RateRisk risk, Units units) {
        return Table.of("Uncertain rates", risk.parts())
                .text("item", "Part", part -> part.planned().part().name())
                .number(
                        "rateSpread",
                        "Rate spread",
                        NumberStyle.PERCENT,
                        part -> part.planned().part().rateSpread())
                .value(
                        "certainSpares",
                        "Spares",
                        "if certain",
                        part -> Value.of(part.claimed().stock().total(), NumberStyle.COUNT))
                .value(
                        "claimedFillRate",
                        "Lowest fill",
                        "they claim",
                        part -> Value.of(part.claimed().lowestFillRate(), NumberStyle.PERCENT))
                .value(
                        "deliveredFillRate",
                        "Lowest fill",
                        "they deliver",
                        part -> Value.of(part.delivered().lowestFillRate(), NumberStyle.PERCENT))
                .value(
                        "plannedSpares",
                        "Spares",
                        "planned",
                        part -> Value.of(part.planned().stock().total(), NumberStyle.COUNT))
                .cost("protection", "Protection costs", units, RateRisk.Row::protection)
                .cost("worthOfCertainty", "Certainty would save", units, RateRisk.Row::worthOfCertainty)
                .build();
    }

    public static String summary(RateRisk risk, Units units) {
        ToDoubleFunction<ToDoubleFunction<RateRisk.Row>> sum =
                figure -> risk.parts().stream().mapToDouble(figure).sum();
        List<RateRisk.Row> inClasses =
                risk.parts().stream().filter(part -> part.price() > 0).toList();
        Function<Function<RateRisk.Row, Plan>, String> met = plan -> Numbers.percent(1
                - inClasses.stream().map(plan).mapToDouble(Plan::unmetDemand).sum()
                        / inClasses.stream()
                                .map(plan)
                                .mapToDouble(each -> each.part().demand())
                                .sum());
        String classes = inClasses.isEmpty()
                ? ""
                : ", and give these parts " + met.apply(RateRisk.Row::delivered) + " in their classes where it claims "
                        + met.apply(RateRisk.Row::claimed);
        double protection = sum.applyAsDouble(RateRisk.Row::protection) + risk.subPartProtection();
        List<String> worthwhile = risk.parts().stream()
                .filter(part -> part.worthOfCertainty() >= 0.005)
                .limit(3)
                .map(part -> part.planned().part().name())
                .toList();
        long missed = (long) sum.applyAsDouble(part -> part.delivered().missedTargets());
        return "A plan for certain rates would miss " + (missed == 0 ? "no target" : Words.count(missed, "target"))
                + " at the bases" + classes + ". "
                + (protection > 0
                        ? "Protection against the uncertainty costs " + units.roughAmount(protection) + "."
                        : "Protection against the uncertainty takes no more stock.")
                + (protection > 0 && risk.subPartProtection() > 0
                        ? " That includes " + units.roughAmount(risk.subPartProtection())
                                + " for more spare sub-parts, which the table does not list."
                        : "")
                + (worthwhile.isEmpty() || risk.parts().size() == 1
                        ? ""
                        : " Better data is worth most for " + Words.list(worthwhile, 3) + ".")
                + (risk.parts().stream().anyMatch(part -> Double.isNaN(part.worthOfCertainty()))
                        ? " Where the saving is blank, it has not been worked out, or the two plans do not meet the same targets.  The analysis of that part alone says more."
                        : "");
    }

    private static Value hours(double hours) {
        return Value.of(hours, hours < 100 ? NumberStyle.PLAIN : NumberStyle.COUNT);
    }
}
