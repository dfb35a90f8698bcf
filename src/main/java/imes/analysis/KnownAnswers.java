package imes.analysis;

import static java.util.Objects.requireNonNull;

import imes.model.Item;
import imes.model.Problem;
import imes.model.Scenario;
import imes.result.ItemResult;
import imes.result.Result;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The answers to one result's problems. An equal problem has an equal answer, so a changed scenario needs only its others solved. */
public final class KnownAnswers {
    private final Result known;
    private final Set<Problem> problems;

    public KnownAnswers(Result known) {
        this.known = known;
        problems = Set.copyOf(Problem.of(known.scenario().all()));
    }

    /** {@code solve} is given the items that the change reaches. It must answer as the known result was answered. */
    public Result answer(Scenario changed, Function<Scenario, Result> solve) {
        Scenario reached = only(changed, problem -> !problems.contains(problem));
        Map<String, ItemResult> results = new HashMap<>();
        known.all().forEach(result -> results.put(result.item().name(), result));
        if (!reached.all().isEmpty()) {
            solve.apply(reached)
                    .all()
                    .forEach(result -> results.put(result.item().name(), result));
        }
        return Result.of(
                changed,
                known.method(),
                changed.all().stream()
                        .map(item -> requireNonNull(results.get(item.name())))
                        .toList());
    }

    /** The items of the wanted problems. */
    static Scenario only(Scenario scenario, Predicate<Problem> wanted) {
        Set<String> names = Problem.of(scenario.all()).stream()
                .filter(wanted)
                .flatMap(problem -> problem.items().stream())
                .map(Item::name)
                .collect(Collectors.toSet());
        Predicate<Item> kept = item -> names.contains(item.name());
        return new Scenario(
                scenario.info(),
                scenario.items().stream().filter(kept).toList(),
                scenario.others().stream().filter(kept).toList());
    }
}
