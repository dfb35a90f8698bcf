package imes.presentation;

import imes.analysis.time.MonthTotals;
import imes.analysis.time.Spend;
import imes.analysis.time.Timeline;
import imes.analysis.time.UnreplacedScrap;
import imes.text.Numbers;
import imes.text.Words;
import imes.wording.MonthNames;
import imes.wording.Units;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What a schedule pays, and when, in sentences. Each is empty where there is nothing to say. */
public record SpendText(Timeline timeline) {
    private static final int MOST_YEARS = 6;
    private static final int MOST_NAMED = 3;

    private Units units() {
        return timeline.units();
    }

    /** The finding, short enough for a title. */
    public String headline() {
        Spend all = timeline.spend();
        if (timeline.planned().isEmpty()) {
            return "What today's stock costs each year";
        }
        if (all.bought() == 0) {
            return nothing();
        }
        if (all.unpriced() > 0) {
            return Words.count(all.bought(), "spare") + " to order, " + Numbers.fixed((double) all.unpriced(), 0)
                    + " with no price";
        }
        Spend.Year most = Collections.max(
                timeline.years(),
                Comparator.comparingDouble(year -> year.spend().priced()));
        return "Orders cost " + units().price(all.priced())
                + (most.spend().priced() == all.priced() ? ", all in " : ", with the most in ") + most.year();
    }

    private String nothing() {
        return timeline.shown().misses().isEmpty() ? "No spare needs to be ordered" : "The plan orders no spare";
    }

    public String note() {
        return ScheduleText.joined(Stream.of(orders(), scrap(), unreplaced(), running()));
    }

    public String orders() {
        Spend all = timeline.spend();
        if (timeline.planned().isEmpty()) {
            return "";
        }
        if (all.bought() == 0) {
            return nothing() + ".";
        }
        String spares = "The plan orders " + Words.count(all.bought(), "spare");
        if (all.unpriced() > 0) {
            return spares + ". No price is stated for "
                    + Words.list(
                            timeline.orders().stream()
                                    .filter(order -> Double.isNaN(order.price()))
                                    .map(order -> order.item().name())
                                    .distinct()
                                    .toList(),
                            MOST_NAMED)
                    + ", so the sum is not known"
                    + (all.priced() > 0 ? "; the rest cost " + units().price(all.priced()) + "." : ".");
        }
        List<Spend.Year> years = timeline.years().stream()
                .filter(year -> year.spend().bought() > 0)
                .toList();
        String when = years.size() == 1
                ? ", all in " + years.get(0).year()
                : years.size() > MOST_YEARS
                        ? ", from " + years.get(0).year() + " to "
                                + years.get(years.size() - 1).year()
                        : ": "
                                + Words.list(
                                        years.stream()
                                                .map(year -> bare(year.spend().priced()) + " in " + year.year())
                                                .toList(),
                                        MOST_YEARS);
        return spares + " for " + units().price(all.priced()) + when + ".";
    }

    private String bare(double sum) {
        return new Units("", units().timeUnit(), units().costBasis()).price(sum);
    }

    /** How orders are dated. */
    public String dating() {
        if (timeline.orders().isEmpty()) {
            return "";
        }
        return "An order counts in the year in which it is placed"
                + (timeline.orders().stream().anyMatch(order -> order.purchase().orderIn() < 0)
                        ? ", and one that was due before " + new MonthNames(timeline.horizon()).name(0)
                                + " in the first year."
                        : ".");
    }

    public String moves() {
        long moved = quantity(each -> !each.isRelease());
        long released = quantity(Timeline.Move::isRelease);
        String most =
                timeline.moves().stream().anyMatch(each -> each.isRelease() && each.countsScrap()) ? "about " : "";
        List<String> done = Stream.of(
                        moved == 0 ? "" : "moves " + Words.count(moved, "spare"),
                        released == 0 ? "" : "releases " + most + Words.count(released, "spare"))
                .filter(text -> !text.isEmpty())
                .toList();
        return done.isEmpty() ? "" : "The plan " + String.join(" and ", done) + ".";
    }

    private long quantity(Predicate<Timeline.Move> which) {
        return Math.round(timeline.moves().stream()
                .filter(which)
                .mapToDouble(Timeline.Move::units)
                .sum());
    }

    public String scrap() {
        double scrap = timeline.spend().scrap();
        if (scrap == 0) {
            return "";
        }
        return Double.isNaN(scrap)
                ? "The cost of replacing scrap is not known, as a part that is scrapped has no price."
                : "Replacing scrap takes " + (timeline.orders().isEmpty() ? "" : "a further ")
                        + units().roughPrice(scrap) + " over the "
                        + Words.count(timeline.horizon().months(), "month") + ".";
    }

    public String unreplaced() {
        List<UnreplacedScrap> parts = timeline.unreplaced();
        if (parts.isEmpty()) {
            return "";
        }
        UnreplacedScrap first = parts.get(0);
        double saving = parts.stream().mapToDouble(UnreplacedScrap::saving).sum();
        return (parts.size() == 1
                        ? "From " + new MonthNames(timeline.horizon()).name(first.from()) + ", leave up to "
                                + Words.count(first.most(), "scrapped unit") + " of "
                                + first.item().name() + " unreplaced"
                        : "Leave some scrap of "
                                + Words.list(
                                        parts.stream()
                                                .map(each -> each.item().name())
                                                .toList(),
                                        MOST_NAMED) + " unreplaced")
                + ", and release as many fewer spares. The service is the same."
                + (Double.isNaN(saving)
                        ? ""
                        : " That saves about " + units().roughPrice(saving)
                                + ", which is taken off already; holding those spares until they are used is not counted.");
    }

    /** The holding and shortage cost over the horizon. */
    public String running() {
        MonthTotals shown = timeline.shown().whole();
        MonthTotals held = timeline.held().whole();
        if (Double.isNaN(shown.holding())) {
            return "";
        }
        return "Holding the spares costs "
                + against(shown.holding(), held.holding()) + ". "
                + (Double.isNaN(shown.shortage())
                        ? "No shortage cost is stated, which does not make a shortage free."
                        : "The assumed cost of shortage is " + against(shown.shortage(), held.shortage()) + ".");
    }

    private String against(double shown, double held) {
        return units().roughPrice(shown)
                + (timeline.planned().isPresent() ? ", against " + Units.rough(held) + " with today's stock" : "");
    }
}
