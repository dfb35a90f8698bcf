package imes.ui.schedule;

import imes.analysis.time.Spend;
import imes.analysis.time.Timeline;
import imes.presentation.LastOrderText;
import imes.presentation.NumberStyle;
import imes.presentation.ScheduleText;
import imes.presentation.SpendText;
import imes.text.Numbers;
import imes.ui.headline.HeadlineFigure;
import imes.wording.MonthNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The figures that stand in the headline, in place of today's, while the schedule is shown. */
final class ScheduleFigures {
    private ScheduleFigures() {}

    static List<HeadlineFigure> of(Timeline timeline) {
        MonthNames months = new MonthNames(timeline.horizon());
        ScheduleText text = new ScheduleText(timeline);
        Spend spend = timeline.spend();
        List<HeadlineFigure> figures = new ArrayList<>();
        if (timeline.planned().isPresent()) {
            String orders = new SpendText(timeline).orders();
            String currency = timeline.units().currency();
            if (spend.unpriced() == 0) {
                figures.add(figure(
                        "orders",
                        "Orders" + (currency.isEmpty() ? "" : " (" + currency + ")"),
                        NumberStyle.ROUND_MONEY.show(spend.orders()),
                        orders));
            }
            figures.add(figure("ordered", "Spares to order", Numbers.fixed((double) spend.bought(), 0), orders));
            figures.add(figure(
                    "late",
                    "Late orders",
                    Numbers.fixed(timeline.lateOrders().size(), 0),
                    timeline.lateOrders().isEmpty() ? "Every order can come in time." : text.late()));
        }
        if (!timeline.targets().isEmpty() && !timeline.isOfSubParts()) {
            figures.add(figure(
                    "first-miss",
                    "First miss with today's stock",
                    timeline.held()
                            .firstMiss()
                            .map(miss -> months.brief(miss.from()))
                            .orElse("None"),
                    text.today()));
        }
        if (!timeline.overloaded().isEmpty()) {
            figures.add(figure(
                    "overloaded",
                    "Overloaded shops",
                    Numbers.fixed(timeline.overloaded().size(), 0),
                    String.join("\n", text.overloads())));
        }
        if (timeline.schedule().items().size() == 1) {
            timeline.lastOrders()
                    .forEach(order -> figures.add(figure(
                            "last-order",
                            "Last order, " + months.brief(order.month()),
                            Numbers.fixed(order.quantity(), 0),
                            new LastOrderText(order, timeline).summary())));
            BareLastOrder.of(timeline)
                    .filter(BareLastOrder::isSized)
                    .forEach(order -> figures.add(figure(
                            "last-order",
                            "Last order, " + months.brief(order.month()) + ", with no scrap",
                            Numbers.fixed(order.quantity(), 0),
                            order.summary())));
        }
        return figures;
    }

    /** A figure that the try changes follows the stated one. */
    static List<HeadlineFigure> ofTry(Timeline stated, Timeline tried) {
        Map<String, String> before =
                of(stated).stream().collect(Collectors.toMap(HeadlineFigure::id, HeadlineFigure::plan));
        return of(tried).stream()
                .map(now -> {
                    String was = before.getOrDefault(now.id(), "");
                    return new HeadlineFigure(
                            now.id(), now.caption(), was.equals(now.plan()) ? "" : was, now.plan(), now.detail());
                })
                .toList();
    }

    private static HeadlineFigure figure(String id, String caption, String value, String detail) {
        return new HeadlineFigure(id, caption, "", value, detail);
    }
}
