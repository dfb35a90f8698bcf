package imes.analysis.savings;

import imes.model.Item;
import imes.model.Part;
import imes.model.Problem;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.Plan;
import imes.tables.Adjustment;
import imes.tables.Draft;
import imes.tables.Field;
import imes.work.Parallel;
import imes.work.Progress;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Shortens the repairs of the few parts where that saves most. */
final class FasterTurnaround implements Way {

    /** The share of each repair's time that is saved. */
    private static final double FASTER = 0.2;

    /** A planner can take up only a few parts with their repairers: three, or one in a hundred up to ten. */
    private static final int FEWEST_PARTS = 3;

    private static final int MOST_PARTS = 10;

    /** So many of the parts with the most money in repair are tried. */
    private static final int MOST_TRIED = 30;

    @Override
    public Proposal.Kind kind() {
        return Proposal.Kind.TURNAROUND;
    }

    @Override
    public Stream<Proposal> propose(Baseline baseline, Progress progress) {
        List<Plan> plans = baseline.plan().plans();
        List<Plan> tried = plans.stream()
                .filter(plan -> estimate(plan) > 0)
                .sorted(Comparator.comparingDouble(plan -> -estimate(plan)))
                .limit(MOST_TRIED)
                .toList();
        List<Double> savings =
                Parallel.ALL_PROCESSORS.map(tried, (plan, part) -> saving(plan, baseline.options(), part), progress);
        List<String> names = IntStream.range(0, tried.size())
                .filter(i -> savings.get(i) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -savings.get(i)))
                .limit(Math.max(FEWEST_PARTS, Math.min(MOST_PARTS, plans.size() / 100)))
                .map(i -> tried.get(i).item().name())
                .toList();
        if (names.isEmpty()) {
            return Stream.empty();
        }
        Draft faster = baseline.inputs()
                .only(names)
                .adjusted(Stream.of(Field.DEPOT_TURNAROUND, Field.TURNAROUND)
                        .map(field -> new Adjustment(field, Optional.empty(), Adjustment.Mode.FACTOR, 1 - FASTER))
                        .toList())
                .draft();
        return Stream.of(new Proposal(kind(), faster, names, FASTER, Double.NaN));
    }

    /** This only chooses the parts. One that is planned with others would take a solve of them all, so it goes by the estimate. */
    private static double saving(Plan plan, SolverOptions options, Progress progress) {
        Item item = plan.item();
        if (Problem.isTied(item)) {
            return estimate(plan);
        }
        Item faster = item.with(
                item.part().map(point -> point.repairRate().isPresent() ? point.withRepairTimes(1 - FASTER) : point));
        return Planner.solve(new Problem(List.of(faster)), options, progress)
                .get(0)
                .plan()
                .map(after -> plan.cost() - after.cost())
                .orElse(0.0);
    }

    /** The cost of holding the units that would no longer be in repair. */
    private static double estimate(Plan plan) {
        Part part = plan.part();
        return FASTER
                * IntStream.of(part.depotFirst()).mapToDouble(part::work).sum()
                * plan.item().objective().at(0).holdingCost();
    }
}
