package imes.optimize.network;

import imes.model.Stock;
import imes.optimize.network.Layout.Choice;
import imes.optimize.solver.Task;
import imes.optimize.solver.WorkLimit;
import imes.queueing.model.Meter;
import imes.result.ServiceLevel;
import imes.work.Cancellation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;

/**
 * Finds good stocks of a family for a budget. Its tasks charge each spare's price as holding, and weigh each backorder by its shortage
 * cost. A stock's loss is the sum of those weighted backorders.
 */
public final class FamilyStocks {
    private final Meter meter = new Meter();
    private final Layout priced;
    private final Layout lossOnly;
    private WorkLimit limit;

    /** A stock as the model measures it. */
    public static final class Measured {
        private final Candidate candidate;

        private Measured(Candidate candidate) {
            this.candidate = candidate;
        }

        public List<Stock> stocks() {
            return candidate.stocks();
        }

        public double loss() {
            return candidate.score().cost();
        }

        public List<List<ServiceLevel>> service() {
            return candidate.outlook().service();
        }
    }

    /** So many spares more, or fewer, of a member at a point, and about how much the loss then changes. */
    public record Step(int member, int point, int spares, double lossChange) {}

    public FamilyStocks(List<Task> tasks, WorkLimit limit) {
        this.limit = limit;
        priced = new Layout(tasks, meter);
        lossOnly = priced.with(terms -> terms.withCosts(0, terms.shortageCost(), 0));
    }

    /** From now on it draws on another limit. */
    public void within(WorkLimit other) {
        limit.spend(meter.take());
        limit = other;
    }

    public boolean mustStop() {
        limit.spend(meter.take());
        return limit.mustStop();
    }

    public Measured measure(List<Stock> stocks) {
        return new Measured(Candidate.measured(lossOnly, stocks));
    }

    /** The stock that is cheapest if a unit of loss costs so much money, as far as a descent of some depth finds from another. */
    public Measured cheapestAt(double worth, Measured from, int depth) {
        Layout weighed = priced.with(terms -> terms.withCosts(terms.holdingCost(), worth * terms.shortageCost(), 0));
        Candidate start = from.candidate.in(weighed);
        Candidate found = priced.highestLoad(from.stocks()) < 1
                ? new Descent(weighed, this::mustStop).from(start.answered(true), weighed.choices(), depth)
                : new Polish(weighed, this::mustStop).from(start);
        return found.stocks().equals(from.stocks()) ? from : measure(found.stocks());
    }

    /** Every way to change one level of the chosen members by one. */
    public List<Step> steps(Measured from, int direction, IntPredicate members) {
        Cancellation.check();
        List<Step> steps = new ArrayList<>();
        for (Choice choice : priced.levels()) {
            if (members.test(choice.member()) && choice.bounds().allows(from.candidate.valueOf(choice) + direction)) {
                steps.add(step(from, choice, direction));
            }
        }
        return steps;
    }

    /** The same step with another number of spares; empty if the bounds forbid it. */
    public Optional<Step> resized(Measured from, Step step, int spares) {
        Choice choice = priced.levels().stream()
                .filter(each -> each.member() == step.member && each.point() == step.point)
                .findFirst()
                .orElseThrow();
        return choice.bounds().allows(from.candidate.valueOf(choice) + spares)
                ? Optional.of(step(from, choice, spares))
                : Optional.empty();
    }

    private static Step step(Measured from, Choice choice, int spares) {
        double loss = from.candidate
                .withOnly(choice, from.candidate.valueOf(choice) + spares)
                .score()
                .cost();
        return new Step(choice.member(), choice.point(), spares, loss - from.loss());
    }

    /** They must be at different points. */
    public Measured after(Measured from, List<Step> steps) {
        List<Stock> stocks = new ArrayList<>(from.stocks());
        for (Step step : steps) {
            Stock own = stocks.get(step.member);
            stocks.set(step.member, own.withLevel(step.point, own.level(step.point) + step.spares));
        }
        return measure(stocks);
    }

    /** The {@link Front} around some stocks, as far as the dearest of them. It takes far longer than single steps do. */
    public List<Measured> front(List<List<Stock>> starts, ToDoubleFunction<List<Stock>> spend) {
        double most = starts.stream().mapToDouble(spend).max().orElseThrow();
        Front front = new Front(
                lossOnly,
                each -> spend.applyAsDouble(each.stocks()),
                each -> each.score().cost());
        starts.forEach(front::offer);
        front.explore(each -> spend.applyAsDouble(each.stocks()) <= most, this::mustStop);
        return front.kept().stream().map(Measured::new).toList();
    }
}
