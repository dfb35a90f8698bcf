package imes.presentation;

import imes.analysis.rates.LearntPart;
import imes.history.Forecast;
import imes.history.History;
import imes.history.Periods;
import imes.history.Trend;
import imes.text.Numbers;
import imes.text.Words;
import java.util.List;
import java.util.stream.IntStream;

/** What histories by period teach, as tables and notes. */
public final class LearntTables {

    private static final double BUNCHED = 1.5;

    private LearntTables() {}

    public static Table parts(List<LearntPart> parts) {
        return Table.of("Stated and learnt", parts)
                .text("item", "Part", LearntPart::name)
                .text("description", "Description", LearntPart::description)
                .value(
                        "statedRemovals",
                        "Removals a year",
                        "stated",
                        part -> rough(part.yearly().stated()))
                .value(
                        "seenRemovals",
                        "Removals a year",
                        "seen",
                        part -> rough(part.yearly().seen()))
                .value(
                        "learntRemovals",
                        "Removals a year",
                        "learnt",
                        part -> rough(part.yearly().planned()))
                .value(
                        "statedSpread",
                        "Give or take",
                        "stated",
                        part -> Value.of(part.statedSpread(), NumberStyle.PERCENT))
                .value(
                        "rateSpread",
                        "Give or take",
                        "learnt",
                        part -> Value.of(part.belief().spread(), NumberStyle.PERCENT))
                .value(
                        "statedVarianceRatio",
                        "Variance ratio",
                        "stated",
                        part -> Value.of(part.statedRatio(), NumberStyle.PLAIN))
                .value(
                        "learntVarianceRatio",
                        "Variance ratio",
                        "learnt",
                        part -> Value.of(part.forecast().varianceRatio(), NumberStyle.PLAIN))
                .text(
                        "pattern",
                        "Pattern",
                        LearntTables::pattern,
                        part -> part.forecast().trend() == Trend.RISING)
                .build();
    }

    public static Table periods(LearntPart part) {
        History history = part.history();
        double[] stated = part.expected(part.belief().stated());
        double[] learnt = part.expected(part.belief().believed());
        double[] exposures = history.exposures();
        return Table.of(
                        "Removals of " + part.name() + " by "
                                + history.periods().length().key(),
                        IntStream.range(0, learnt.length).boxed().toList())
                .text("from", "From", period -> history.periods().start(period).toString())
                .number(
                        "removals",
                        "Removals",
                        NumberStyle.COUNT,
                        period -> exposures[period] == 0
                                ? Double.NaN
                                : history.all().counts().get(period))
                .number("stated", "At the stated rate", NumberStyle.ROUGH, period -> stated[period])
                .number("learnt", "At the learnt rate", NumberStyle.ROUGH, period -> learnt[period])
                .build();
    }

    /** Of one part, in a planner's words. */
    public static String summary(LearntPart part) {
        Forecast forecast = part.forecast();
        Periods periods = part.history().periods();
        double stated = part.yearly().stated();
        return part.name() + " had " + Words.count(part.history().all().total(), "removal") + " in "
                + Words.count(periods.size(), periods.length().key())
                + ". With today's fleets and hours the plan expects "
                + NumberStyle.ROUGH.show(part.yearly().planned()) + " a year, give or take "
                + Numbers.percent(part.belief().spread(), 0)
                + (Double.isNaN(stated) ? ". " : "; the stated rate gives " + NumberStyle.ROUGH.show(stated) + ". ")
                + (forecast.varianceRatio() >= BUNCHED
                        ? "Its removals bunch up, as if about "
                                + Numbers.brief(Numbers.rounded(forecast.varianceRatio(), 2))
                                + " units came together, allowing for batches not yet seen."
                        : "Its units are removed one at a time"
                                + (forecast.varianceRatio() > 1 ? ", or nearly so." : "."))
                + (Double.isNaN(part.statedRatio())
                        ? ""
                        : " The stated variance ratio of " + Numbers.brief(part.statedRatio()) + " overrules that.")
                + switch (forecast.trend()) {
                    case RISING -> " Removals were still rising at the end, so recent periods count most.";
                    case FALLING -> " Removals have been falling, so recent periods count most.";
                    case NONE -> "";
                };
    }

    /** Such as "in batches, rising". */
    public static String pattern(LearntPart part) {
        double ratio = part.forecast().varianceRatio();
        String kind = ratio >= BUNCHED ? "in batches" : ratio > 1 ? "a little uneven" : "one at a time";
        return switch (part.forecast().trend()) {
            case RISING -> kind + ", rising";
            case FALLING -> kind + ", falling";
            case NONE -> kind;
        };
    }

    private static Value rough(double value) {
        return Value.of(value, NumberStyle.ROUGH);
    }
}
