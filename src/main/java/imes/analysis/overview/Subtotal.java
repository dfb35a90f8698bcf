package imes.analysis.overview;

import imes.analysis.Action;
import imes.analysis.Comparison;
import imes.analysis.SiteResult;
import imes.analysis.Totals;
import imes.model.Pool;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Today and the plan, summed over the sites of one base, of the depot or of one class.
 *
 * @param key the site, or the name of the class, which is empty for the parts with none
 * @param actions a move counts where the spares arrive
 * @param highestLoad of its shops; NaN if none has a limit
 * @param pool that of its first site that is in one
 */
public record Subtotal<K>(
        K key,
        Totals today,
        Totals planned,
        Action.Sum actions,
        long movedOut,
        double highestLoad,
        Optional<String> pool,
        SiteService service) {
    /** Those whose key is {@code last} come last. */
    static <K> List<Subtotal<K>> by(
            Function<SiteResult, K> key, K last, List<Comparison.Pair> changes, List<ValuedAction> valued) {
        Map<K, List<Action>> taken = valued.stream()
                .map(ValuedAction::action)
                .collect(Collectors.groupingBy(
                        action -> key.apply(action.to().or(action::from).orElseThrow())));
        Map<K, Long> sent = valued.stream()
                .map(ValuedAction::action)
                .filter(action -> action.kind() == Action.Kind.MOVE)
                .collect(Collectors.groupingBy(
                        action -> key.apply(action.from().orElseThrow()), Collectors.summingLong(Action::quantity)));
        return changes.stream()
                .collect(Collectors.groupingBy(
                        change -> key.apply(change.either()), LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(group -> new Subtotal<>(
                        group.getKey(),
                        Totals.of(group.getValue().stream()
                                .map(change -> change.before().orElseThrow())
                                .toList()),
                        Totals.of(group.getValue().stream()
                                .map(Comparison.Pair::either)
                                .toList()),
                        Action.Sum.of(taken.getOrDefault(group.getKey(), List.of())),
                        sent.getOrDefault(group.getKey(), 0L),
                        group.getValue().stream()
                                .mapToDouble(change -> change.either().load())
                                .filter(load -> !Double.isNaN(load))
                                .max()
                                .orElse(Double.NaN),
                        group.getValue().stream()
                                .flatMap(change -> change.either().pool().stream())
                                .map(Pool::name)
                                .findFirst(),
                        SiteService.of(group.getValue())))
                .sorted(Comparator.comparing(subtotal -> subtotal.key.equals(last)))
                .toList();
    }

    /** With the targets of whole classes that are missed today and under the plan. */
    public Subtotal<K> withMissed(long before, long after) {
        return new Subtotal<>(
                key,
                today.plus(Totals.missing(before)),
                planned.plus(Totals.missing(after)),
                actions,
                movedOut,
                highestLoad,
                pool,
                service);
    }

    public <N> Subtotal<N> withKey(N other) {
        return new Subtotal<>(other, today, planned, actions, movedOut, highestLoad, pool, service);
    }

    public static <K> Subtotal<K> empty(K key) {
        return new Subtotal<>(
                key, Totals.NONE, Totals.NONE, Action.Sum.NONE, 0, Double.NaN, Optional.empty(), SiteService.NONE);
    }
}
