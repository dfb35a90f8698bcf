package imes.presentation;

import imes.analysis.Action;
import imes.analysis.Totals;
import imes.analysis.overview.BusinessCase;
import imes.analysis.overview.Overview;
import imes.analysis.overview.Stress;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.Resolver;
import imes.text.Numbers;
import imes.text.Words;
import imes.wording.MeasuredError;
import imes.wording.Units;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What finance asks of a plan, answered in sentences. {@code draft} gives the lead times. */
public record CaseText(Draft draft, Overview overview, List<Stress> stresses) {

    /** One question, in a few words, and its answer. */
    public record Answer(String subject, String text) {}

    /** Empty where there is no plan. */
    public List<Answer> answers() {
        if (overview.result().plans().isEmpty()) {
            return List.of();
        }
        PaybackText payback = new PaybackText(money());
        return Stream.of(
                        new Answer("Changes on trial", tried()),
                        new Answer("What is paid, and when", paid()),
                        new Answer("Released spares", released()),
                        new Answer("Replacing scrap", scrap()),
                        new Answer("Cash or assumed", cash()),
                        new Answer("Payback", payback.value() + ". " + payback.how()),
                        new Answer("If inputs are " + Numbers.target(Stress.SHARE) + " off", stressed()),
                        new Answer("Accuracy", MeasuredError.of(overview.result())))
                .filter(answer -> !answer.text.isEmpty())
                .toList();
    }

    private BusinessCase money() {
        return new BusinessCase(overview);
    }

    private Units units() {
        return Units.of(overview.result());
    }

    private Action.Sum actions() {
        return overview.planned().totals().actions();
    }

    private String tried() {
        return overview.tried().isEmpty()
                ? ""
                : String.join(". ", overview.tried()) + ". The plan assumes this, and today's figures do not.";
    }

    private String paid() {
        Action.Sum actions = actions();
        String spares = Words.count(actions.toBuy(), "spare");
        String bought = actions.toBuy() == 0
                ? "No spare is bought."
                : (Double.isNaN(actions.purchase())
                                ? "The plan buys " + spares
                                        + ", once, at the start. Not all have a price, so the sum is not known. "
                                : units().price(actions.purchase()) + " is paid once, at the start, for " + spares
                                        + ". ")
                        + delivery();
        return (bought
                        + (actions.toMove() == 0
                                ? ""
                                : " Moving " + Words.count(actions.toMove(), "spare") + " is not priced.")
                        + " " + new ActionTables(overview.result()).channelSummary())
                .strip();
    }

    private String delivery() {
        Set<String> bought = overview.actions().stream()
                .filter(each -> each.action().kind() == Action.Kind.BUY)
                .map(each -> each.action().item().name())
                .collect(Collectors.toSet());
        Resolver resolver = new Resolver(draft);
        DoubleSummaryStatistics days = draft.items().stream()
                .filter(item -> bought.contains(item.name()))
                .mapToDouble(item -> units().days(resolver.depot(item).value(Field.LEAD_TIME)))
                .filter(time -> !Double.isNaN(time))
                .summaryStatistics();
        if (days.getCount() == 0) {
            return "The plan's service starts when they arrive; no lead time is stated.";
        }
        return "The plan's service starts when they arrive, after " + range(days, time -> Numbers.fixed(time, 0))
                + " days"
                + (days.getCount() == bought.size()
                        ? "."
                        : "; no lead time is stated for " + Words.count(bought.size() - days.getCount(), "part") + ".");
    }

    private static String range(DoubleSummaryStatistics values, DoubleFunction<String> show) {
        String least = show.apply(values.getMin());
        String most = show.apply(values.getMax());
        return least.equals(most) ? most : least + " to " + most;
    }

    private String released() {
        if (actions().toRelease() == 0) {
            return "None is released.";
        }
        double worth = money().releasedWorth();
        return "The plan releases " + Words.count(actions().toRelease(), "spare")
                + (Double.isNaN(worth)
                        ? ", whose price is not stated."
                        : ", worth " + units().price(worth) + " if new.")
                + " No income from a sale is counted"
                + (units().hasRunningCosts() ? ", but the holding cost is taken to end." : ".");
    }

    private String scrap() {
        double planned = overview.planned().replacementSpend();
        if (planned == 0) {
            return "No scrap rate is stated, so no replacement is counted.";
        }
        if (Double.isNaN(planned)) {
            return "The cost is not known, as a part that is scrapped has no price.";
        }
        return "It takes a further " + units().roughRunning(planned)
                + (overview.compares()
                        ? ", against " + Units.rough(overview.today().replacementSpend()) + " with today's stock"
                        : "")
                + ". It is no part of the gain.";
    }

    private String cash() {
        BusinessCase money = money();
        if (!units().hasRunningCosts()) {
            return "";
        }
        CaseTables table = new CaseTables(overview);
        String cash = "Cash costs "
                + ((overview.compares()
                                        ? moves(table, table.shownGain(true), "rise", "fall")
                                        : "are " + table.shown(table.shownCost(true)))
                                + " " + units().currency())
                        .strip()
                + units().each() + ". ";
        if (!money.pricesShortage()) {
            return cash + "No shortage cost is stated, which does not make a shortage free.";
        }
        DoubleSummaryStatistics prices = money.shortageCosts();
        double days = units().days(1);
        return cash + "The cost of shortage "
                + (overview.compares()
                        ? moves(table, table.shownGain(false), "rises", "falls")
                        : "is " + table.shown(table.shownCost(false)))
                + ". That is assumed, at "
                + (range(prices, Numbers::amount) + " " + units().currency()).strip() + units().each()
                + (days > 1 ? " (" + range(prices, price -> Units.rough(price / days)) + " a day)" : "")
                + " for each position that stands empty."
                + (Double.isNaN(money.breakEven())
                        ? ""
                        : " The yearly gain would be nil at " + Numbers.fixed(100 * money.breakEven(), 0)
                                + "% of that price.");
    }

    private static String moves(CaseTables table, double gain, String up, String down) {
        return (gain < 0 ? up : down) + " by " + table.shown(Math.abs(gain));
    }

    private String stressed() {
        Totals worst = stresses.stream()
                .filter(stress -> stress.input() == Stress.Input.MTBUR && stress.factor() < 1)
                .findFirst()
                .map(Stress::planned)
                .orElse(Totals.NONE);
        String service = Double.isNaN(worst.removalsMet())
                ? ""
                : "With the shorter MTBURs, the plan meets " + Numbers.percent(worst.removalsMet())
                        + " of removals and misses "
                        + (worst.missedTargets() == 0
                                ? "no target."
                                : Words.count(worst.missedTargets(), "target") + ".");
        return (holds() + service).strip();
    }

    /** Empty where the case does not rest on a gain. */
    private String holds() {
        if (!(overview.gain() > 0)) {
            return "";
        }
        List<String> lost = stresses.stream()
                .filter(stress -> stress.gain() <= 0)
                .map(stress -> "the " + CaseTables.change(stress))
                .toList();
        if (!lost.isEmpty()) {
            return "The gain is lost with " + String.join(", or with ", lost) + ". ";
        }
        double least = stresses.stream().mapToDouble(Stress::gain).min().orElse(Double.NaN);
        return Double.isNaN(least)
                ? "Not every case could be measured. "
                : "A gain remains in every case, of at least " + units().roughRunning(least) + ". ";
    }
}
