package imes.presentation;

import imes.analysis.backtest.Backtest;
import imes.analysis.backtest.Score;
import imes.analysis.backtest.Scores;
import imes.analysis.backtest.TestedPart;
import imes.text.Numbers;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A back-test as tables. */
public record BacktestTables(Backtest test) {

    /** One of the stocks that were replayed. */
    public record Contender(String name, Function<Scores, Score> score) {}

    /** Today's stock is left out where nothing is owned. */
    public List<Contender> contenders() {
        return Stream.of(
                        new Contender("This plan", Scores::plan),
                        new Contender("Today's stock", Scores::today),
                        new Contender("Textbook plan", Scores::textbook))
                .filter(each -> ownsStock() || !each.name.equals("Today's stock"))
                .toList();
    }

    public boolean ownsStock() {
        return test.total().today().spares() > 0;
    }

    public List<Table> all() {
        return Stream.of(stocks(), byTarget(), byClass(), byPrice(), parts())
                .filter(table -> table.rows() > 0)
                .toList();
    }

    public Table stocks() {
        Scores total = test.total();
        Table.Builder<Contender> table =
                Table.of("Promised and delivered", contenders()).text("stock", "Stock", Contender::name);
        return withScore(table, each -> each.score.apply(total)).build();
    }

    /** The depot's spares belong to no one target, so it has no columns of stock. */
    public Table byTarget() {
        return groups(
                        "By target",
                        "target",
                        "Target",
                        test.byTarget(),
                        target -> target == 0 ? "None" : Numbers.target(target))
                .without("spares", "stockValue");
    }

    public Table byClass() {
        return groups("By class", "class", "Class", test.byClass(), name -> name.isEmpty() ? "No class" : name);
    }

    public Table byPrice() {
        return groups("By price", "price", "Unit price", test.byPrice(), BacktestTables::priceBand);
    }

    public static String priceBand(double from) {
        if (Double.isNaN(from)) {
            return "No price";
        }
        return from == 0 ? "Under 1" : Numbers.amount(from) + " to under " + Numbers.amount(10 * from);
    }

    public Table parts() {
        Table.Builder<TestedPart> table = Table.of("Parts, by units unmet", test.worstFirst())
                .text("item", "Part", part -> part.item().name())
                .text("description", "Description", part -> part.item().description());
        return withOthers(withScore(table, part -> part.shown().plan()), TestedPart::shown)
                .build();
    }

    private <K> Table groups(
            String title, String key, String label, List<Backtest.Group<K>> groups, Function<K, String> name) {
        Table.Builder<Backtest.Group<K>> table = Table.of(title, groups)
                .text(
                        key,
                        label,
                        group -> name.apply(group.key()),
                        group -> group.scores().plan().failed());
        return withOthers(withScore(table, group -> group.scores().plan()), Backtest.Group::scores)
                .build();
    }

    private <R> Table.Builder<R> withScore(Table.Builder<R> table, Function<R, Score> score) {
        return table.number(
                        "promised",
                        "Promised",
                        NumberStyle.PERCENT,
                        row -> score.apply(row).promised())
                .number(
                        "delivered",
                        "Delivered",
                        NumberStyle.PERCENT,
                        row -> score.apply(row).delivered())
                .number(
                        "removals",
                        "Removals",
                        NumberStyle.COUNT,
                        row -> score.apply(row).removals())
                .number(
                        "unmet",
                        "Unmet",
                        NumberStyle.PLAIN,
                        row -> score.apply(row).unmet())
                .number(
                        "spares",
                        "Spares",
                        NumberStyle.COUNT,
                        row -> score.apply(row).spares())
                .money(
                        "stockValue",
                        "Stock value",
                        test.plan().info().currency(),
                        row -> score.apply(row).stockValue());
    }

    private <R> Table.Builder<R> withOthers(Table.Builder<R> table, Function<R, Scores> scores) {
        boolean owns = ownsStock();
        return table.value(
                        "todayDelivered",
                        "Today's stock",
                        "delivered",
                        row -> Value.of(owns ? scores.apply(row).today().delivered() : Double.NaN, NumberStyle.PERCENT))
                .value(
                        "textbookDelivered",
                        "Textbook plan",
                        "delivered",
                        row -> Value.of(scores.apply(row).textbook().delivered(), NumberStyle.PERCENT));
    }
}
