package imes.analysis;

import imes.model.Problem;
import imes.model.Scenario;
import imes.model.Stock;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.ItemResult;
import imes.result.Method;
import imes.result.Result;
import imes.work.Interim;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Each method's plan: what the method claims for it, and what it really delivers by the exact model. */
public record MethodCheck(List<Entry> entries) {
    private static final int MOST_ENUMERATED = 3;

    public MethodCheck {
        entries = List.copyOf(entries);
    }

    /** {@code delivered} has the same items in the same order as {@code claimed}. */
    public record Entry(Result claimed, Result delivered) {
        public Method method() {
            return claimed.method();
        }
    }

    /** Enumeration takes seconds for an item, so it is tried only on a few. */
    public static List<Method> methodsFor(Scenario scenario) {
        return Arrays.stream(Method.values())
                .filter(method -> method != Method.ENUMERATION
                        || (scenario.items().size() <= MOST_ENUMERATED
                                && scenario.items().stream()
                                        .allMatch(item -> !Problem.isTied(item)
                                                && !item.part().lends())))
                .toList();
    }

    public static MethodCheck of(Scenario scenario, List<Method> methods, Progress progress) {
        return of(scenario, methods, progress, Interim.none());
    }

    /** The same, offering the methods that have been tried so far. */
    public static MethodCheck of(
            Scenario scenario, List<Method> methods, Progress progress, Interim<MethodCheck> interim) {
        List<Entry> entries = new ArrayList<>();
        for (Method method : methods) {
            if (!entries.isEmpty()) {
                MethodCheck soFar = new MethodCheck(entries);
                interim.offer(() -> soFar);
            }
            Result claimed = Planner.solve(
                    scenario, SolverOptions.toCompare(method), progress.part(entries.size(), methods.size()));
            List<Stock> stocks = claimed.all().stream().map(ItemResult::stock).toList();
            List<ItemResult> measured = Planner.evaluate(scenario, stocks, SolverOptions.EXACT, Progress.NONE)
                    .items();
            List<ItemResult> delivered = IntStream.range(0, measured.size())
                    .mapToObj(i -> claimed.items().get(i).plan().isPresent()
                            ? measured.get(i)
                            : claimed.items().get(i))
                    .toList();
            entries.add(new Entry(claimed, new Result(scenario.info(), Method.EXACT, delivered)));
        }
        return new MethodCheck(entries);
    }
}
