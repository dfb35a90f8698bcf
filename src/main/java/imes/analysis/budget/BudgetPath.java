package imes.analysis.budget;

import imes.model.Part;
import imes.optimize.budget.Budget;
import imes.optimize.budget.EfficientCurve;
import imes.optimize.budget.ResidualKnapsack;
import imes.optimize.solver.Task;
import imes.optimize.solver.WorkLimit;
import imes.result.FleetAvailability;
import imes.result.RefusedException;
import imes.text.InputException;
import imes.text.Words;
import imes.wording.Warnings;
import imes.work.Parallel;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The parts' curves merged into one: each step is the one that removes the most loss for the money. */
final class BudgetPath {
    /** Past this many part-base pairs, each step adds several spares, which no one part's share of the money shows. */
    private static final int MANY_ROWS = 4_000;

    /** The lots of parts with batches are one in this many of a base's spares, divided by the rows, and never coarser than the next. */
    private static final int FINENESS = 20_000;

    private static final int LEAST_FINENESS = 8;

    private static final int BISECTIONS = 14;

    private final FleetAvailability fleet;
    private final WorkLimit limit;
    private final List<EfficientCurve> curves;
    private final List<List<FleetAvailability.Term>> terms;
    private final List<Step> steps = new ArrayList<>();

    private record Step(int part, int point, double spend, double payoff) {}

    /** Each part's curve is traced until the share {@code depth} of the fleet's systems is short, over all parts together. */
    BudgetPath(List<Task> tasks, Budget budget, FleetAvailability fleet, double depth, Progress progress) {
        this.fleet = fleet;
        terms = tasks.stream().map(task -> fleet.terms(task.part())).toList();
        double enough = depth * fleet.systems() / tasks.size();
        int rows = tasks.stream().mapToInt(task -> task.part().root()).sum();
        boolean large = rows > MANY_ROWS;
        int fineness = Math.max(LEAST_FINENESS, FINENESS / Math.max(1, rows));
        limit = WorkLimit.forParts(tasks.size()).reportingTo(progress);
        List<WorkLimit> shares = limit.shares(tasks.size());
        curves = Parallel.ALL_PROCESSORS.each(
                tasks.size(),
                i -> {
                    Part part = tasks.get(i).part();
                    try {
                        return new EfficientCurve(
                                tasks.get(i),
                                budget,
                                enough / part.perSystem(),
                                large ? Math.max(1, part.root() / 4) : 1,
                                fineness,
                                shares.get(i));
                    } catch (RefusedException e) {
                        throw new InputException("part " + Words.quote(part.name()), Warnings.of(e.reason()), e);
                    }
                },
                progress);
        for (int part = 0; part < curves.size(); part++) {
            EfficientCurve curve = curves.get(part);
            int[] hull = curve.hull();
            for (int i = 1; i < hull.length; i++) {
                steps.add(new Step(
                        part,
                        hull[i],
                        curve.spend(hull[i]) - curve.spend(hull[i - 1]),
                        curve.payoff(hull[i - 1], hull[i])));
            }
        }
        steps.sort(Comparator.comparingDouble(step -> -step.payoff));
    }

    EfficientCurve curve(int part) {
        return curves.get(part);
    }

    boolean wasCutShort() {
        return limit.hasStoppedASearch();
    }

    /** A walk from the path's start. */
    Walk walk() {
        return new Walk(new int[curves.size()]);
    }

    /** Each part's point on its curve, for the least loss that this much money buys. */
    int[] choose(double sum) {
        int[] chosen = new int[curves.size()];
        // Prices such as 0.1 do not add up exactly in binary.
        double money = sum * (1 + 1e-12)
                - curves.stream().mapToDouble(curve -> curve.spend(0)).sum();
        for (Step step : steps) {
            if (step.spend > money) {
                ResidualKnapsack.spend(curves, chosen, step.payoff, money);
                break;
            }
            money -= step.spend;
            chosen[step.part] = step.point;
        }
        return chosen;
    }

    /** The points with the least spend that reach an availability or, if none do, the end of the path. */
    int[] reaching(double goal) {
        Walk walk = walk();
        double low = walk.spend;
        while (walk.point().availability() < goal && walk.hasNext()) {
            low = walk.spend;
            walk.step();
        }
        int[] best = walk.chosen;
        double high = walk.spend;
        for (int i = 0; i < BISECTIONS && walk.point().availability() >= goal; i++) {
            double middle = (low + high) / 2;
            int[] chosen = choose(middle);
            if (new Walk(chosen).point().availability() >= goal) {
                best = chosen;
                high = middle;
            } else {
                low = middle;
            }
        }
        return best;
    }

    /** Moves along the path, keeping its sums. */
    final class Walk {
        private final int[] chosen;
        private final double[] logs = new double[fleet.fleets()];
        private double spend;
        private double backorders;
        private double loss;
        private int taken;

        private Walk(int[] chosen) {
            this.chosen = chosen;
            IntStream.range(0, chosen.length).forEach(part -> count(part, 1));
        }

        boolean hasNext() {
            return taken < steps.size();
        }

        void step() {
            Step step = steps.get(taken++);
            count(step.part, -1);
            chosen[step.part] = step.point;
            count(step.part, 1);
        }

        private void count(int part, int sign) {
            EfficientCurve curve = curves.get(part);
            spend += sign * curve.spend(chosen[part]);
            backorders += sign * curve.backorders(chosen[part]);
            loss += sign * curve.loss(chosen[part]);
            for (FleetAvailability.Term term : terms.get(part)) {
                logs[term.fleet()] += sign * term.weight() * curve.logAvailability(chosen[part], term.base());
            }
        }

        Frontier.Point point() {
            return new Frontier.Point(spend, fleet.availability(logs), Math.max(0, backorders), Math.max(0, loss));
        }
    }
}
