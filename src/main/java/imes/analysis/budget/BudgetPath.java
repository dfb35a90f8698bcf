package imes.analysis.budget;

import imes.model.Part;
import imes.model.Stock;
import imes.optimize.budget.Budget;
import imes.optimize.budget.EfficientCurve;
import imes.optimize.budget.FamilyCurve;
import imes.optimize.budget.ResidualKnapsack;
import imes.optimize.budget.SpendCurve;
import imes.optimize.solver.ByFamily;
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
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The parts' curves merged into one: each step is the one that removes the most loss for the money. */
final class BudgetPath {
    /** Past this many part-base pairs, each step adds several spares, which no one part's share of the money shows. */
    private static final int MANY_ROWS = 4_000;

    /** Among more curves than this, the others fill the gaps between the corners of a network's. */
    private static final int MANY_FAMILIES = 25;

    /** The lots of parts with batches are one in this many of a base's spares, divided by the rows, and never coarser than the next. */
    private static final int FINENESS = 20_000;

    private static final int LEAST_FINENESS = 8;

    private static final int BISECTIONS = 14;

    private final FleetAvailability fleet;
    private final WorkLimit limit;
    private final List<SpendCurve> curves;
    private final List<Task> tasks;

    /** The places of each curve's parts. */
    private final List<List<Integer>> families;

    private final List<List<FleetAvailability.Term>> terms;
    private final List<Step> steps = new ArrayList<>();

    private record Step(int part, int point, double spend, double payoff) {}

    /**
     * Each family's curve is traced until the share {@code depth} of the fleet's systems is short, over all parts together.
     *
     * @param asked the money is for so many of the first tasks
     */
    BudgetPath(List<Task> tasks, int asked, Budget budget, FleetAvailability fleet, double depth, Progress progress) {
        this.fleet = fleet;
        this.tasks = IntStream.range(0, tasks.size())
                .mapToObj(i -> i < asked ? budget.applyTo(tasks.get(i)) : Budget.leavingOut(tasks.get(i)))
                .toList();
        families = ByFamily.places(tasks).stream()
                .filter(places -> places.get(0) < asked)
                .toList();
        terms = IntStream.range(0, tasks.size())
                .mapToObj(i -> i < asked ? fleet.terms(tasks.get(i).part()) : List.<FleetAvailability.Term>of())
                .toList();
        double enough = depth * fleet.systems() / families.size();
        int rows = tasks.stream()
                .limit(asked)
                .mapToInt(task -> task.part().depotFirst().length - 1)
                .sum();
        int fineness = Math.max(LEAST_FINENESS, FINENESS / Math.max(1, rows));
        limit = WorkLimit.forParts(asked).reportingTo(progress);
        List<WorkLimit> shares = limit.shares(families.size());
        curves = Parallel.ALL_PROCESSORS.each(
                families.size(),
                i -> {
                    List<Task> family = ByFamily.at(families.get(i), this.tasks);
                    Part part = family.get(0).part();
                    double left = enough
                            / family.stream()
                                    .mapToInt(task -> task.part().perSystem())
                                    .max()
                                    .orElseThrow();
                    try {
                        if (part.isNetworked()) {
                            return new FamilyCurve(
                                    family, budget, left, families.size() > MANY_FAMILIES, shares.get(i));
                        }
                        int stride = rows > MANY_ROWS ? Math.max(1, part.root() / 4) : 1;
                        return new EfficientCurve(family.get(0), budget, left, stride, fineness, shares.get(i));
                    } catch (RefusedException e) {
                        throw new InputException("part " + Words.quote(part.name()), Warnings.of(e.reason()), e);
                    }
                },
                progress);
        for (int part = 0; part < curves.size(); part++) {
            SpendCurve curve = curves.get(part);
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

    /** A part with the budget's objective. */
    Task task(int part) {
        return tasks.get(part);
    }

    /** A stock for each task, from a point on each curve. */
    List<Stock> stocks(int[] chosen) {
        return stocks(curve -> curves.get(curve).stocks(chosen[curve]));
    }

    /** The same, polished. What the points leave of a sum goes to the curve with gaps that pays best. */
    List<Stock> stocksFor(int[] chosen, double sum) {
        double left = sum - new Walk(chosen).spend;
        int topped = steps.stream()
                .filter(step -> left > 0
                        && step.point > chosen[step.part]
                        && curves.get(step.part).hasGaps())
                .mapToInt(Step::part)
                .findFirst()
                .orElse(-1);
        return stocks(curve -> curve == topped
                ? curves.get(curve).stocks(chosen[curve], left)
                : curves.get(curve).polished(chosen[curve]));
    }

    private List<Stock> stocks(IntFunction<List<Stock>> ofCurve) {
        List<List<Stock>> found = Parallel.ALL_PROCESSORS.each(curves.size(), ofCurve);
        List<Stock> stocks = new ArrayList<>(tasks.stream().map(Task::stock).toList());
        for (int curve = 0; curve < curves.size(); curve++) {
            Iterator<Stock> own = found.get(curve).iterator();
            families.get(curve).forEach(part -> stocks.set(part, own.next()));
        }
        return stocks;
    }

    double weighedBackorders(int[] chosen) {
        return IntStream.range(0, chosen.length)
                .mapToDouble(i -> curves.get(i).weighedBackorders(chosen[i]))
                .sum();
    }

    boolean wasCutShort() {
        return limit.hasStoppedASearch();
    }

    /** The first point of each part's curve. */
    int[] start() {
        return new int[curves.size()];
    }

    /** A walk from the path's start. */
    Walk walk() {
        return new Walk(start());
    }

    /** Each part's point on its curve, for the least loss that this much money buys. */
    int[] choose(double sum) {
        int[] chosen = start();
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
            SpendCurve curve = curves.get(part);
            spend += sign * curve.spend(chosen[part]);
            backorders += sign * curve.backorders(chosen[part]);
            loss += sign * curve.loss(chosen[part]);
            for (int member = 0; member < families.get(part).size(); member++) {
                for (FleetAvailability.Term term : terms.get(families.get(part).get(member))) {
                    logs[term.fleet()] +=
                            sign * term.weight() * curve.logAvailability(chosen[part], member, term.base());
                }
            }
        }

        Frontier.Point point() {
            return new Frontier.Point(spend, fleet.availability(logs), Math.max(0, backorders), Math.max(0, loss));
        }
    }
}
