package imes.analysis.supply;

import imes.analysis.ClassShift;
import imes.analysis.Comparison;
import imes.analysis.Replanning;
import imes.model.Item;
import imes.model.Part;
import imes.model.Problem;
import imes.model.Scenario;
import imes.model.Ties;
import imes.result.ItemResult;
import imes.result.Plan;
import imes.result.Result;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the hubs and the stock of sub-parts save: the plan against the best plan under each alternative that applies to the
 * chosen parts. Every part
 * that is planned with the result's counts, so that no cost is merely shifted.
 *
 * @param tied the parts that count and were not chosen
 */
public record NetworkValue(List<Worth> worths, int tied) {
    public NetworkValue {
        worths = List.copyOf(worths);
    }

    /**
     * The plan against one alternative.
     *
     * @param families those that it changes and that have a plan both ways, the greatest saving first
     * @param leftOut those that it changes and that cannot be compared
     * @param withoutDepotRepair the parts that would have to be repaired at a depot that states no time for it
     */
    public record Worth(
            Alternative alternative,
            List<Family> families,
            List<Family> leftOut,
            List<String> withoutDepotRepair,
            ClassShift classes) {
        public double withIt(ToDoubleFunction<Plan> figure) {
            return sum(family -> family.withIt(figure));
        }

        public double withoutIt(ToDoubleFunction<Plan> figure) {
            return sum(family -> family.withoutIt(figure));
        }

        /** NaN if no family compares. */
        public double saving() {
            return sum(Family::saving);
        }

        private double sum(ToDoubleFunction<Family> figure) {
            return families.isEmpty()
                    ? Double.NaN
                    : families.stream().mapToDouble(figure).sum();
        }
    }

    /** The parts that sub-parts join, or one part by itself. Before is the plan, and after is the alternative. */
    public record Family(List<Comparison.ItemPair> parts) {
        /** Those that are inside no other. */
        public List<Part> tops() {
            return parts.stream()
                    .map(pair -> pair.before().orElseThrow().part())
                    .filter(part -> !part.isSubPart())
                    .toList();
        }

        public double withIt(ToDoubleFunction<Plan> figure) {
            return sum(pair -> pair.before().orElseThrow(), figure);
        }

        public double withoutIt(ToDoubleFunction<Plan> figure) {
            return sum(pair -> pair.after().orElseThrow(), figure);
        }

        public double saving() {
            return withoutIt(Plan::cost) - withIt(Plan::cost);
        }

        private double sum(Function<Comparison.ItemPair, ItemResult> side, ToDoubleFunction<Plan> figure) {
            return parts.stream()
                    .mapToDouble(pair ->
                            side.apply(pair).plan().map(figure::applyAsDouble).orElse(Double.NaN))
                    .sum();
        }

        private boolean hasAny(Set<String> names) {
            return parts.stream().anyMatch(pair -> names.contains(pair.item().name()));
        }
    }

    public static NetworkValue of(Result result, Progress progress) {
        Replanning replanning = Replanning.of(new Result(result.info(), result.method(), result.all()), progress);
        List<Alternative> alternatives = Stream.of(Alternative.values())
                .filter(each -> !changed(each, result).isEmpty())
                .toList();
        List<Worth> worths = new ArrayList<>();
        for (Alternative alternative : alternatives) {
            worths.add(worth(alternative, result, replanning, progress.part(worths.size(), alternatives.size())));
        }
        return new NetworkValue(worths, result.others().size());
    }

    /** The parts with a plan whose own inputs an alternative changes. */
    private static Set<String> changed(Alternative alternative, Result chosen) {
        Set<String> reach = alternative.reach(chosen.scenario());
        return chosen.all().stream()
                .filter(item -> item.plan().isPresent()
                        && reach.contains(item.item().name())
                        && alternative.changes(item.part()))
                .map(item -> item.item().name())
                .collect(Collectors.toSet());
    }

    private static Worth worth(Alternative alternative, Result chosen, Replanning replanning, Progress progress) {
        Scenario given = replanning.baseline().scenario();
        Set<String> reach = alternative.reach(chosen.scenario());
        UnaryOperator<Item> toAny = alternative.edit(given);
        UnaryOperator<Item> edit = item -> reach.contains(item.name()) ? toAny.apply(item) : item;
        List<String> unrepairable = given.map(edit).items().stream()
                .map(Item::part)
                .filter(part -> part.repairs(part.root()) > 0
                        && part.depot().repairRate().isEmpty())
                .map(Part::name)
                .toList();
        Set<String> kept = joinedTo(unrepairable, Problem.of(given.items()));
        Comparison comparison = replanning.with(item -> kept.contains(item.name()) ? item : edit.apply(item), progress);
        Set<String> changed = changed(alternative, chosen);
        Set<String> incomparable = comparison.incomparable();
        List<Family> compared = new ArrayList<>();
        List<Family> leftOut = new ArrayList<>();
        for (List<Comparison.ItemPair> parts :
                Ties.groups(comparison.items(), pair -> Ties.family(pair.item().part()))) {
            Family family = new Family(parts);
            if (family.hasAny(kept) || family.hasAny(incomparable) || Double.isNaN(family.saving())) {
                if (family.hasAny(changed)) {
                    leftOut.add(family);
                }
            } else if (family.hasAny(changed) || family.saving() != 0) {
                compared.add(family);
            }
        }
        compared.sort(Comparator.comparingDouble(family -> -family.saving()));
        return new Worth(
                alternative, List.copyOf(compared), List.copyOf(leftOut), unrepairable, comparison.classShift());
    }

    /** The named parts, and all that are in a group with one of them. */
    static Set<String> joinedTo(List<String> names, List<Problem> groups) {
        Set<String> wanted = Set.copyOf(names);
        return groups.stream()
                .map(problem -> problem.items().stream().map(Item::name).toList())
                .filter(joined -> joined.stream().anyMatch(wanted::contains))
                .flatMap(List::stream)
                .collect(Collectors.toSet());
    }
}
