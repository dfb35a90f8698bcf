package imes.ui.schedule;

import imes.analysis.time.Order;
import imes.analysis.time.Timeline;
import imes.model.TimedItem;
import imes.presentation.LastOrderText;
import imes.presentation.ScheduleText;
import imes.text.Words;
import imes.wording.MonthNames;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** One paragraph above a schedule's tables. */
public record Finding(Kind kind, String text) {
    private static final int MOST_LAST_ORDERS = 3;
    private static final int MOST_WARNINGS = 5;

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
        boolean one = timeline.schedule().items().size() == 1;
        return Stream.of(
                        all(Kind.ANSWER, lastOrders(timeline).limit(one ? 1 : 0)),
                        all(Kind.ANSWER, Stream.of(text.summary())),
                        all(Kind.ANSWER, lastOrders(timeline).limit(one ? 0 : MOST_LAST_ORDERS)),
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

    private static Stream<String> lastOrders(Timeline timeline) {
        return Stream.concat(
                timeline.lastOrders().stream().map(order -> new LastOrderText(order, timeline).summary()),
                timeline.schedule().items().stream()
                        .filter(part -> part.planned().isPresent()
                                && part.item().firstUnreplaced().isEmpty())
                        .flatMap(part -> part.item().purchasing().lastOrder().stream()
                                .mapToObj(month -> withNoScrapToCover(part.item(), month, timeline))));
    }

    /** There is no chance of running out to give, but the planner who typed the date still wants a quantity. */
    private static String withNoScrapToCover(TimedItem item, int month, Timeline timeline) {
        String when = new MonthNames(timeline.horizon()).name(month);
        if (month + 1 >= timeline.horizon().months()) {
            return item.name() + " can be ordered until " + when
                    + ". To size its last order, extend the horizon to the end of its life.";
        }
        int quantity = timeline.orders().stream()
                .filter(order -> order.isLast() && order.item().name().equals(item.name()))
                .mapToInt(Order::quantity)
                .sum();
        return (quantity == 0
                        ? item.name() + " needs no last order in " + when
                        : "The last order of " + item.name() + ", in " + when + ", is " + Words.count(quantity, "unit"))
                + ". That takes none to be scrapped. If some are, state the part's scrap rate.";
    }
}
