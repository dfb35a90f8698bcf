package imes.analysis.network;

import imes.analysis.SiteResult;
import imes.model.StockPoint;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.ItemResult;
import imes.result.Result;
import imes.result.ServiceLevel;
import imes.work.Progress;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The plan against the best one in which no base lends. */
public record LendingValue(List<Part> parts, List<Member> members) {
    public LendingValue {
        parts = List.copyOf(parts);
        members = List.copyOf(members);
    }

    /** One item that runs in a pool and has a plan. */
    public record Part(ItemResult lending, ItemResult alone) {
        /** NaN where there is no plan without lending. */
        public double saving() {
            return Replanning.fall(alone, lending, Replanning::stockCost);
        }

        public double sparesFreed() {
            return Replanning.fall(alone, lending, plan -> plan.stock().total());
        }

        public double cost() {
            return Replanning.stockCost(lending.plan().orElseThrow());
        }
    }

    /** One base of a pool, with each of its items there. */
    public record Member(String pool, String base, List<SiteResult> sites) {
        /** Over its items, by their removals. */
        public double mean(ToDoubleFunction<ServiceLevel> measure) {
            return sum(site -> demand(site) * site.service(measure)) / sum(Member::demand);
        }

        public double sum(ToDoubleFunction<SiteResult> figure) {
            return sites.stream().mapToDouble(figure).sum();
        }

        private static double demand(SiteResult site) {
            return site.point().demand();
        }
    }

    /** The greatest saving comes first. */
    public static LendingValue of(Result result, Progress progress) {
        List<ItemResult> alone = Planner.solve(
                        Replanning.asBuilt(result)
                                .map(item -> item.with(item.part().map(StockPoint::withoutPool))),
                        SolverOptions.of(result.method()),
                        progress)
                .items();
        List<Part> parts = IntStream.range(0, alone.size())
                .mapToObj(i -> new Part(result.items().get(i), alone.get(i)))
                .filter(part ->
                        part.lending.part().lends() && part.lending.plan().isPresent())
                .sorted(Comparator.comparingDouble(part -> -part.saving()))
                .toList();
        List<Member> members = result.planned().items().stream()
                .flatMap(SiteResult::bases)
                .filter(site -> site.pool().isPresent())
                .collect(Collectors.groupingBy(SiteResult::name, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(base ->
                        new Member(base.getValue().get(0).pool().orElseThrow().name(), base.getKey(), base.getValue()))
                .sorted(Comparator.comparing(Member::pool))
                .toList();
        return new LendingValue(parts, members);
    }
}
