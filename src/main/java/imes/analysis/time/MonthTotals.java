package imes.analysis.time;

import imes.model.CostBasis;
import imes.model.Objective;
import imes.model.Terms;
import imes.model.TimedItem;
import imes.model.Usage;
import imes.result.Course;
import imes.result.ServiceLevel;
import java.util.function.DoubleBinaryOperator;

/**
 * Sums over some parts for one month. Removals and costs are those of the month, not of a time unit.
 *
 * @param running the units that are fitted and run
 * @param removals of whole fleets, of which {@code unmet} find the shelf empty
 * @param lowestFillRate of the bases that have removals in this month, as their targets measure it; NaN if none has
 * @param spares without those that were scrapped after a last order
 * @param holding NaN if no holding cost is stated
 * @param shortage NaN if no shortage cost is stated
 */
public record MonthTotals(
        long running,
        double removals,
        double unmet,
        double lowestFillRate,
        double backorders,
        double spares,
        double holding,
        double shortage,
        double loans) {
    static final MonthTotals NONE = new MonthTotals(0, 0, 0, Double.NaN, 0, 0, Double.NaN, Double.NaN, 0);

    /** Of one part, which has so many spares left. */
    static MonthTotals of(TimedItem part, int month, Course.Month state, double spares, double length) {
        Objective objective = part.item().objective();
        boolean costed = objective.costBasis() == CostBasis.RUNNING_COST;
        double holding = 0;
        for (int point = 0; point < part.part().size(); point++) {
            holding += objective.at(point).holdingCost() * state.stock().level(point);
        }
        double share = spares == 0 ? 0 : spares / state.stock().total();
        MonthTotals sum = new MonthTotals(
                0, 0, 0, Double.NaN, 0, spares, costed ? holding * share * length : Double.NaN, Double.NaN, 0);
        for (int base = 0; base < state.service().size(); base++) {
            Usage.Running fleet = part.usage(month).at(base);
            ServiceLevel service = state.service().get(base);
            Terms terms = objective.at(base);
            sum = sum.plus(new MonthTotals(
                    fleet.operating(),
                    fleet.demand() * length,
                    fleet.demand() * length * (1 - service.demandFillRate()),
                    fleet.demand() > 0 ? service.of(terms.measure()) : Double.NaN,
                    service.expectedBackorders(),
                    0,
                    Double.NaN,
                    costed && terms.shortageCost() > 0
                            ? terms.shortageCost() * service.expectedBackorders() * length
                            : Double.NaN,
                    costed ? terms.loanCost() * service.loans() * length : 0));
        }
        return sum;
    }

    /** Of several months, only the removals and the costs mean anything as sums. */
    MonthTotals plus(MonthTotals other) {
        return new MonthTotals(
                running + other.running,
                removals + other.removals,
                unmet + other.unmet,
                known(lowestFillRate, other.lowestFillRate, Math::min),
                backorders + other.backorders,
                spares + other.spares,
                known(holding, other.holding, Double::sum),
                known(shortage, other.shortage, Double::sum),
                loans + other.loans);
    }

    /** Holding, shortage and loans; NaN unless the first two are stated. */
    double cost() {
        return holding + shortage + loans;
    }

    /** NaN if there are none. */
    public double removalsMet() {
        return 1 - unmet / removals;
    }

    private static double known(double one, double other, DoubleBinaryOperator both) {
        return Double.isNaN(one) ? other : Double.isNaN(other) ? one : both.applyAsDouble(one, other);
    }
}
