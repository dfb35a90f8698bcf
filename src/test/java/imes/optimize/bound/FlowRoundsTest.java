package imes.optimize.bound;

import static org.assertj.core.api.Assertions.assertThat;

import imes.model.Item;
import imes.model.Traffic;
import imes.optimize.solver.SolverOptions;
import imes.optimize.solver.Task;
import imes.optimize.solver.WorkLimit;
import imes.queueing.StockModels;
import imes.queueing.exact.DepotCoupling;
import imes.queueing.exact.ExactModel;
import imes.queueing.model.Meter;
import imes.queueing.model.StockModel;
import imes.queueing.rates.PossibleRate;
import imes.queueing.stages.Weights;
import imes.result.Method;
import imes.result.ServiceLevel;
import imes.tables.Field;
import imes.testing.BruteForce;
import imes.testing.Cases;
import imes.testing.Fixtures;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Against every plan of a box, at a depot that is or may be overloaded. */
class FlowRoundsTest {
    private static final int BASES = 4;
    private static final int WIDTH = 4;
    private static final double ROUNDING = 1e-9;

    /** The accuracy of an average over rates. */
    private static final double QUADRATURE = 1e-5;

    static IntStream seeds() {
        return IntStream.range(0, 18);
    }

    private static Item item(int seed) {
        Item item = new Cases(seed)
                .fleets(1, 14)
                .depotLoads(1.15, seed % 2 == 0 ? 1.5 : 4)
                .shopLoadsUpTo(seed % 5 == 0 ? 2 : 0.8)
                .targets(0)
                .item(BASES);
        return seed % 4 == 0 ? Fixtures.scrapping(item, 0.1, 0.3) : item;
    }

    private static LevelBox box(int seed) {
        int[] low =
                IntStream.range(0, BASES).map(i -> (seed + i) % 3 * (seed % 4)).toArray();
        return new LevelBox(
                low, IntStream.of(low).map(level -> level + WIDTH - 1).toArray());
    }

    private static List<int[]> plans(LevelBox box) {
        return BruteForce.points(IntStream.range(0, BASES).map(any -> WIDTH - 1).toArray())
                .map(above -> IntStream.range(0, BASES)
                        .map(i -> box.low(i) + above[i])
                        .toArray())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyPlanHasOneStretchAndKeepsWithinItsLimits(int seed) {
        Task task = Task.of(item(seed), SolverOptions.EXACT);
        LevelBox box = box(seed);
        ExactModel model = (ExactModel) task.model();
        DepotCoupling coupling = model.coupling(task.stock().withLevels(box.highest()));
        DepotFlow depot = new DepotFlow(task, task.part(), coupling, box);
        for (int[] levels : plans(box)) {
            List<ServiceLevel> service = model.measure(task.stock().withLevels(levels));
            double[][] congestion = coupling.congestion(levels);
            double stretch = stretch(task, coupling, levels);
            double busy = 0;
            double leads = 0;
            for (int base = 0; base < BASES; base++) {
                BaseFlow flow = depot.bases().get(base);
                double availability = service.get(base).availability();
                double units = unitsAtDepot(coupling, congestion, levels, base);
                double lead = flow.work() * availability * stretch - units;
                BaseFlow.Availability limits = flow.within(stretch, stretch)[levels[base] - box.low(base)];
                double used = limits.lead() > 0 ? Math.min(1, lead / limits.lead()) : 0;
                assertThat(lead).isGreaterThanOrEqualTo(-ROUNDING);
                assertThat(availability)
                        .isBetween(
                                limits.least() - ROUNDING,
                                limits.most() + used * (limits.mostWithLead() - limits.most()) + ROUNDING);
                busy += flow.work() * availability;
                leads += lead;
            }
            assertThat(busy).isLessThanOrEqualTo(depot.benches() + ROUNDING);
            assertThat(leads).isLessThanOrEqualTo(1 + ROUNDING);
        }
    }

    private static double unitsAtDepot(DepotCoupling coupling, double[][] congestion, int[] levels, int base) {
        double[] demand = coupling.demand(base, levels[base], congestion[base].length);
        return Weights.fromRatios(d -> demand[d] * congestion[base][d], demand.length, 0)
                .expect(d -> d);
    }

    /** The mean of max(1, (D + 1) / benches), from the distribution of all the units at the depot. */
    private static double stretch(Task task, DepotCoupling coupling, int[] levels) {
        double[] weights = {1};
        for (int base = 0; base < BASES; base++) {
            double[] slopes =
                    coupling.demand(base, levels[base], task.part().point(base).operating() + levels[base]);
            double[] next = new double[weights.length + slopes.length];
            double own = 1;
            for (int d = 0; d <= slopes.length; d++) {
                for (int others = 0; others < weights.length; others++) {
                    next[others + d] += weights[others] * own;
                }
                own *= d < slopes.length ? slopes[d] : 0;
            }
            weights = next;
        }
        double benches = task.stock().channels(BASES).orElseThrow();
        double phi = 1;
        double total = 0;
        double stretched = 0;
        for (int units = 0; units < weights.length; units++) {
            total += weights[units] * phi;
            phi *= Math.max(1, (units + 1) / benches);
            stretched += weights[units] * phi;
        }
        return stretched / total;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noPlanCostsLessThanTheBoundForOneOfItsLevels(int seed) {
        boolean uncertain = seed % 3 == 0;
        Item item = uncertain ? Fixtures.with(item(seed), Field.RATE_SPREAD, 0.2 + 0.08 * seed) : item(seed);
        LevelBox box = box(seed);
        Task task = Task.of(item, SolverOptions.EXACT).with(item.owned().withLevels(box.highest()));
        StockModel model = task.model();
        List<PossibleRate<ExactModel>> cases = PossibleRate.of(task.part(), task.stock(), part ->
                (ExactModel) StockModels.of(Method.EXACT, part, Traffic.NONE, new Meter()));
        LeastCosts least = new FlowRounds(task, cases, new StepLimit(WorkLimit.forParts(1)))
                .next(box, Double.MAX_VALUE)
                .orElseThrow();
        double cheapest = Double.MAX_VALUE;
        for (int[] levels : plans(box)) {
            double cost = task.plan(model, task.stock().withLevels(levels)).cost();
            cheapest = Math.min(cheapest, cost);
            for (int base = 0; base < BASES; base++) {
                assertThat(least.with(base, levels[base]))
                        .isLessThanOrEqualTo(cost * (1 + (uncertain ? QUADRATURE : ROUNDING)));
            }
        }
        assertThat(least.bound()).isGreaterThan(0.8 * cheapest);
    }
}
