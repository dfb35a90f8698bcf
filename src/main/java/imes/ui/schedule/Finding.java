package imes.ui.schedule;

import imes.analysis.time.Timeline;
import imes.presentation.LastOrderText;
import imes.presentation.ScheduleText;
import imes.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One paragraph above a schedule's tables.
 *
 * @param lacksScrap the part whose scrap rate it asks for
 */
public record Finding(Kind kind, String text, Optional<String> lacksScrap) {
    private static final int MOST_LAST_ORDERS = 3;
    private static final int MOST_WARNINGS = 5;

    Finding(Kind kind, String text) {
        this(kind, text, Optional.empty());
    }

    /** How it stands out. */
    public enum Kind {
        TRY,
        ANSWER,
        CONCERN,
        BACKGROUND
    }

    /** What stands beside the timeline, the most pressing first. */
    static Stream<Finding> of(Timeline timeline) {
        ScheduleText text = new ScheduleText(timeline);
        List<String> warnings = text.warnings();
        // For one part, its last order is the decision that cannot be put right later.
        boolean one = timeline.schedule().items().stream()
                        .filter(part -> !part.item().part().isSubPart())
                        .count()
                <= 1;
        return Stream.of(
                        lastOrders(timeline).limit(one ? MOST_LAST_ORDERS : 0),
                        all(Kind.ANSWER, Stream.of(text.summary())),
                        lastOrders(timeline).limit(one ? 0 : MOST_LAST_ORDERS),
                        all(Kind.CONCERN, text.concerns().stream()),
                        all(Kind.CONCERN, warnings.stream().limit(MOST_WARNINGS)),
                        all(
                                Kind.CONCERN,
                                Stream.of(
                                        warnings.size() > MOST_WARNINGS
                                                ? "In all there are " + Words.count(warnings.size(), "such warning")
                                                        + ". Each part's schedule has its own."
                                                : "")),
                        all(Kind.BACKGROUND, Stream.of(text.peak(), text.accuracy())))
                .flatMap(each -> each);
    }

    /** A try against the scenario as it is stated. */
    static Finding ofTry(String what, Timeline tried, Timeline stated) {
        boolean priced = tried.spend().unpriced() + stated.spend().unpriced() == 0;
        Function<Timeline, String> size = timeline -> priced
                ? timeline.units().price(timeline.spend().orders())
                : Words.count(timeline.spend().bought(), "spare");
        String now = size.apply(tried);
        String before = size.apply(stated);
        return new Finding(
                Kind.TRY,
                "Only a try: " + what + ". The orders come to " + now
                        + (now.equals(before) ? " either way." : ", against " + before + " without it."));
    }

    static Stream<Finding> all(Kind kind, Stream<String> texts) {
        return texts.filter(text -> !text.isEmpty()).map(text -> new Finding(kind, text));
    }

    private static Stream<Finding> lastOrders(Timeline timeline) {
        return Stream.concat(
                all(
                        Kind.ANSWER,
                        timeline.lastOrders().stream().map(order -> new LastOrderText(order, timeline).summary())),
                BareLastOrder.of(timeline)
                        .map(order -> new Finding(
                                Kind.ANSWER,
                                order.summary(),
                                Optional.of(order.part()).filter(any -> order.isSized()))));
    }
}
