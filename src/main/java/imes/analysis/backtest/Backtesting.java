package imes.analysis.backtest;

import static java.util.Objects.requireNonNull;

import imes.model.CalendarUnit;
import imes.model.Families;
import imes.model.Item;
import imes.model.Scenario;
import imes.model.Stock;
import imes.model.StockPoint;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.ItemResult;
import imes.result.Method;
import imes.result.Result;
import imes.result.ServiceLevel;
import imes.simulation.Recording;
import imes.simulation.Replay;
import imes.tables.Inputs;
import imes.tables.ItemDraft;
import imes.tables.Past;
import imes.text.Numbers;
import imes.work.Progress;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Carries out one back-test: it plans in the past, replays what followed, and scores each stock. */
final class Backtesting {

    private final Past past;
    private final CalendarUnit unit;

    private Backtesting(Past past) {
        this.past = past;
        unit = past.inputs().draft().info().timeUnit();
    }

    static Backtest run(Inputs inputs, LocalDate from, SolverOptions options, long seed, Progress progress) {
        return new Backtesting(Past.of(inputs, from)).test(inputs, from, options.toCompare(), seed, progress);
    }

    private Backtest test(Inputs inputs, LocalDate from, SolverOptions options, long seed, Progress progress) {
        Scenario stated = past.inputs().toScenario().withFamilies();
        Scenario then = stated.map(this::forLaterFleet);
        Result plan = Planner.solve(then, options, progress.part(0, 4));
        Result today = Planner.evaluate(then, options, progress.part(1, 4));
        Result textbook =
                Planner.solve(then.map(this::textbook), SolverOptions.toCompare(Method.METRIC), progress.part(2, 4));
        List<Map<String, ItemResult>> results =
                Stream.of(plan, today, textbook).map(Backtesting::byName).toList();
        Map<String, Recording> recordings = new HashMap<>();
        past.cuts().forEach((name, cut) -> recordings.put(name, new Recording(cut.history(), cut.firstLater())));
        Map<String, List<Replay.Seen>> seen = new Replay(recordings, unit, seed)
                .run(
                        then.all(),
                        List.of(
                                item -> stock(results.get(0), item),
                                Item::owned,
                                item -> withLevels(stock(results.get(0), item), stock(results.get(2), item), item)),
                        progress.part(3, 4));
        Map<String, String> classes =
                past.inputs().draft().items().stream().collect(Collectors.toMap(ItemDraft::name, ItemDraft::className));
        List<TestedPart> parts = new ArrayList<>();

        // A sub-part has no removals of its own to score, but its spares are part of its parents' stock.
        Set<String> replayed = Families.withSubParts(seen.keySet(), then.all());
        for (ItemResult planned : plan.items()) {
            String name = planned.item().name();
            if (planned.plan().isPresent() && replayed.contains(name)) {
                List<ItemResult> three = results.stream()
                        .map(each -> requireNonNull(each.get(name)))
                        .toList();
                parts.add(new TestedPart(
                        planned.item(),
                        requireNonNull(classes.get(name)),
                        sites(three, seen.getOrDefault(name, List.of()))));
            }
        }
        LocalDate to = parts.stream()
                .filter(part -> seen.containsKey(part.item().name()))
                .map(part -> cut(part.item()).history().periods().lastDay())
                .max(Comparator.naturalOrder())
                .orElse(from);
        Set<String> tested = parts.stream().map(part -> part.item().name()).collect(Collectors.toSet());
        List<String> untested = inputs.items().stream()
                .map(ItemDraft::name)
                .filter(name -> !tested.contains(name))
                .toList();
        return new Backtest(
                from, to, plan, List.copyOf(parts), untested, !then.items().equals(stated.items()));
    }

    private static Stock stock(Map<String, ItemResult> results, Item item) {
        return requireNonNull(results.get(item.name())).stock();
    }

    /** The textbook chooses no channels, so it gets those of the plan. */
    private static Stock withLevels(Stock plan, Stock textbook, Item item) {
        return plan.withLevels(textbook.levels(item.part().size()));
    }

    private static Map<String, ItemResult> byName(Result result) {
        return result.all().stream()
                .collect(Collectors.toMap(each -> each.item().name(), each -> each));
    }

    private Past.Cut cut(Item item) {
        return requireNonNull(past.cuts().get(item.name()));
    }

    /** The later removals came from the hours that were run then, which need not be today's. So the plan is for those hours. */
    private Item forLaterFleet(Item item) {
        Past.Cut cut = past.cuts().get(item.name());
        if (cut == null || item.part().demand() == 0) {
            return item;
        }
        double demand = cut.laterHours() / cut.belief().believed() / (cut.laterMonths() * CalendarUnit.MONTH.in(unit));
        double factor = Numbers.rounded(demand / item.part().demand(), 9);
        return item.with(item.part().map(point -> point.withFleet(point.operating(), factor * point.failureRate())));
    }

    private Item textbook(Item item) {
        Past.Cut cut = past.cuts().get(item.name());
        double factor = cut == null
                ? 1
                : cut.belief().believed()
                        * cut.belief().removals()
                        / cut.belief().unitHours();
        return item.with(item.part().withCertainRates(factor).map(StockPoint::withSingleRemovals));
    }

    private List<Scores> sites(List<ItemResult> three, List<Replay.Seen> seen) {
        return IntStream.range(0, three.get(0).part().size())
                .mapToObj(point -> new Scores(
                        score(three, 0, point, seen), score(three, 1, point, seen), score(three, 2, point, seen)))
                .toList();
    }

    private Score score(List<ItemResult> three, int which, int point, List<Replay.Seen> seen) {
        ItemResult result = three.get(which);
        double spares = result.plan().isPresent() ? result.stock().level(point) : Double.NaN;
        double value = spares * result.part().unitPrice().orElse(Double.NaN);
        if (point >= seen.size()) {
            return new Score(0, 0, 0, 0, spares, value);
        }
        double removals = seen.get(point).removals();
        if (result.plan().isEmpty()) {
            return new Score(Double.NaN, Double.NaN, removals, Double.NaN, spares, value);
        }
        ServiceLevel service = result.plan().get().service().get(point);
        double expected = result.part().point(point).demand()
                * service.throughput()
                * cut(result.item()).laterMonths()
                * CalendarUnit.MONTH.in(unit);
        return new Score(
                expected,
                expected * service.demandFillRate(),
                removals,
                seen.get(point).met().get(which),
                spares,
                value);
    }
}
