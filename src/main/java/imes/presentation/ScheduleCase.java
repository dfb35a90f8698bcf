package imes.presentation;

import imes.analysis.time.LastOrder;
import imes.analysis.time.Miss;
import imes.analysis.time.RateStress;
import imes.analysis.time.ServiceCourse;
import imes.analysis.time.Spend;
import imes.analysis.time.Timeline;
import imes.model.Terms;
import imes.text.Numbers;
import imes.text.Words;
import imes.wording.MonthNames;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;

/** What finance asks of a schedule, as figures and sentences. */
public record ScheduleCase(Timeline timeline) {
    private static final int MOST_LAST_ORDERS = 1;

    private MonthNames months() {
        return new MonthNames(timeline.horizon());
    }

    /** The headline: {@code spend}, {@code firstMiss}, {@code late}, {@code service} and {@code missed}, as far as they are known. */
    public List<OverviewText.Figure> figures() {
        List<OverviewText.Figure> figures = new ArrayList<>();
        if (!timeline.isMeasured()) {
            return figures;
        }
        boolean planned = timeline.planned().isPresent();
        Spend spend = timeline.spend();
        String currency = timeline.units().currency();
        if (planned) {
            figures.add(
                    Double.isNaN(spend.orders())
                            ? new OverviewText.Figure(
                                    "spend",
                                    "Spares to order",
                                    Numbers.fixed((double) spend.bought(), 0),
                                    "Not all have a price, so the sum is not known.")
                            : new OverviewText.Figure(
                                    "spend",
                                    "Orders" + (currency.isBlank() ? "" : " (" + currency + ")"),
                                    Numbers.fixed(spend.orders(), 0),
                                    "The price of all the orders, without those that replace scrap."));
        }
        figures.add(new OverviewText.Figure(
                "firstMiss",
                "Today's stock first misses",
                timeline.held()
                        .firstMiss()
                        .map(miss -> months().brief(miss.from()))
                        .orElse("Never"),
                "The first month in which today's stock, with what is on order, misses a target."));
        if (planned) {
            figures.add(new OverviewText.Figure(
                    "late",
                    "Late orders",
                    Numbers.fixed(timeline.lateOrders().size(), 0),
                    "The orders that cannot come in time, even if they are placed in the first month."));
        }
        String sides = planned ? ", with today's stock and with the plan." : ".";
        if (timeline.held().whole().removals() > 0) {
            figures.add(new OverviewText.Figure(
                    "service",
                    "Removals met",
                    both(side -> Numbers.percent(side.whole().removalsMet())),
                    "The share of all removals in these months that are replaced at once" + sides));
        }
        figures.add(new OverviewText.Figure(
                "missed",
                "Missed targets",
                both(side -> Numbers.fixed((double) Miss.targets(side.misses()), 0)),
                "The targets that are missed in some month" + sides));
        return figures;
    }

    private String both(Function<ServiceCourse, String> figure) {
        return figure.apply(timeline.held())
                + timeline.planned().map(plan -> " → " + figure.apply(plan)).orElse("");
    }

    public List<CaseText.Answer> answers() {
        ScheduleText text = new ScheduleText(timeline);
        SpendText spend = new SpendText(timeline);
        return Stream.of(
                        answer("What is paid, and when", spend.orders(), spend.dating()),
                        answer("Why", text.today(), text.plan()),
                        answer(
                                "Limits of this plan",
                                text.leftOut(),
                                text.overloads().stream().findFirst().orElse("")),
                        answer("Released spares", released()),
                        answer("Replacing scrap", spend.scrap(), spend.unreplaced()),
                        answer("Last orders", lastOrders()),
                        answer("Cash or assumed", spend.running(), shortagePrice()),
                        answer("Payback", payback()),
                        answer("Accuracy", timeline.isMeasured() ? text.accuracy() : ""))
                .filter(answer -> !answer.text().isEmpty())
                .toList();
    }

    private static CaseText.Answer answer(String subject, String... sentences) {
        return new CaseText.Answer(subject, ScheduleText.joined(Stream.of(sentences)));
    }

    private String released() {
        List<Timeline.Move> releases =
                timeline.moves().stream().filter(Timeline.Move::isRelease).toList();
        double worth = releases.stream()
                .mapToDouble(
                        each -> each.units() * each.item().part().unitPrice().orElse(Double.NaN))
                .sum();
        String price = releases.stream().anyMatch(Timeline.Move::countsScrap)
                ? "about " + timeline.units().roughPrice(worth)
                : timeline.units().price(worth);
        return ScheduleText.joined(Stream.of(
                new SpendText(timeline).moves(),
                releases.isEmpty() || Double.isNaN(worth)
                        ? ""
                        : "Those released are worth " + price + " if new"
                                + (timeline.unreplaced().isEmpty()
                                        ? "."
                                        : ", before any are kept back to cover scrap."),
                timeline.moves().isEmpty() ? "" : "No move is priced, and no income from a sale is counted."));
    }

    private String lastOrders() {
        List<LastOrder> orders = timeline.lastOrders();
        if (orders.size() <= MOST_LAST_ORDERS) {
            return ScheduleText.joined(orders.stream().map(order -> new LastOrderText(order, timeline).summary()));
        }
        LastOrder riskiest = Collections.max(
                orders, Comparator.comparingDouble(order -> order.outcome().runOut()));
        return Words.count(orders.size(), "part") + " are scrapped after their last order. The likeliest to run out is "
                + riskiest.item().name() + ", with a chance of "
                + Numbers.percent(riskiest.outcome().runOut()) + ".";
    }

    private String shortagePrice() {
        if (Double.isNaN(timeline.shown().whole().shortage())) {
            return "";
        }
        DoubleSummaryStatistics prices = timeline.schedule().items().stream()
                .flatMap(part -> part.item().item().objective().terms().stream()
                        .limit(part.item().part().root()))
                .mapToDouble(Terms::shortageCost)
                .filter(price -> price > 0)
                .summaryStatistics();
        return "That is at " + (prices.getMin() < prices.getMax() ? Numbers.amount(prices.getMin()) + " to " : "")
                + timeline.units().running(prices.getMax()) + " for each position that stands empty.";
    }

    private String payback() {
        if (timeline.orders().isEmpty() || Double.isNaN(timeline.spend().orders())) {
            return "";
        }
        if (timeline.schedule().items().stream()
                .allMatch(part -> part.item().item().owned().total() == 0)) {
            return "None is claimed. No spare is stated as owned, and any plan beats empty shelves.";
        }
        if (Double.isNaN(timeline.shown().whole().shortage())) {
            return "Not known. The orders buy service, and no shortage cost is stated to set against them.";
        }
        OptionalInt month = timeline.paidBackIn();
        return (month.isPresent()
                        ? "From " + months().name(month.getAsInt())
                                + " on, the fall in holding and shortage cost so far exceeds the orders placed so far."
                        : "Not within the horizon: by its end, the orders exceed the fall in holding and shortage cost.")
                + " That is against keeping today's stock, with no discounting.";
    }

    public Table stresses(List<RateStress> cases) {
        return Table.of("If the MTBURs are off", cases)
                .text(
                        "case",
                        "The same orders, if",
                        each -> each.factor() == 1
                                ? "All is as stated"
                                : "MTBURs are " + Numbers.target(Math.abs(each.factor() - 1))
                                        + (each.factor() < 1 ? " shorter" : " longer"))
                .number(
                        "removalsMet",
                        "Removals met",
                        NumberStyle.PERCENT,
                        each -> each.totals().removalsMet())
                .number("missedTargets", "Missed targets", NumberStyle.COUNT, each -> (double) each.missedTargets())
                .estimate(
                        "shortageCost",
                        "Shortage",
                        timeline.units().currency(),
                        each -> each.totals().shortage())
                .build();
    }
}
