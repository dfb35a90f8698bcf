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
    private final WorkLimit limit;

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

    /** One spare more or fewer of a member at a point, and about how much the loss then changes. */
    public record Step(int member, int point, int level, double lossChange) {}

    public FamilyStocks(List<Task> tasks, WorkLimit limit) {
        this.limit = limit;
        priced = new Layout(tasks, meter);
        lossOnly = priced.with(terms -> terms.withCosts(0, terms.shortageCost(), 0));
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
        Candidate found = new Descent(weighed, this::mustStop)
                .from(from.candidate.in(weighed).answered(true), weighed.choices(), depth);
        return found.stocks().equals(from.stocks()) ? from : measure(found.stocks());
    }

    /** Every way to change one level of the chosen members by one. */
    public List<Step> steps(Measured from, int direction, IntPredicate members) {
        Cancellation.check();
        List<Step> steps = new ArrayList<>();
        for (Choice choice : priced.levels()) {
            int level = from.candidate.valueOf(choice) + direction;
            if (members.test(choice.member()) && choice.bounds().allows(level)) {
                double loss = from.candidate.withOnly(choice, level).score().cost();
                steps.add(new Step(choice.member(), choice.point(), level, loss - from.loss()));
            }
        }
        return steps;
    }

    public Measured after(Measured from, Step step) {
        List<Stock> stocks = new ArrayList<>(from.stocks());
        stocks.set(step.member, stocks.get(step.member).withLevel(step.point, step.level));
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
