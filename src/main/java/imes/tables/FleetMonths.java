package imes.tables;

import imes.model.Horizon;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** The distinct states that each base's fleets pass through, so that a part's rates are worked out once for each. */
final class FleetMonths {
    /** The months after the horizon that are worked out too. */
    static final int AFTERWARDS = 12;

    private final FleetPlan plan;
    private final FieldValues defaults;
    private final Horizon horizon;
    private final Map<String, Course> courses = new HashMap<>();

    /**
     * A base's fleets in one month.
     *
     * @param factors the season's, by type
     * @param otherwise the default season's, which holds where the base has no fleet
     */
    record State(Fleets fleets, Map<String, Double> factors, double otherwise) {
        /** A part's row in this state. */
        ResolvedRow of(ResolvedRow row) {
            ResolvedRow plain = row.with(fleets);
            return plain.with(new Fleets(
                    fleets.rows(), fleets.when(), factor(plain, Field.HOURS_RUN), factor(plain, Field.CYCLES_RUN)));
        }

        /** Each fleet's season counts by its share of the part's use. */
        private double factor(ResolvedRow row, Field usage) {
            if (fleets.rows().isEmpty()) {
                return otherwise;
            }
            ToDoubleFunction<TableRow> factor = fleet -> factors.getOrDefault(fleet.type(), otherwise);
            double first = factor.applyAsDouble(fleets.rows().get(0));
            if (fleets.sum(fleet -> Math.abs(factor.applyAsDouble(fleet) - first)) == 0) {
                return first;
            }
            ToDoubleFunction<TableRow> units = row.fleetWeight();
            ToDoubleFunction<TableRow> use =
                    fleet -> units.applyAsDouble(fleet) == 0 ? 0 : units.applyAsDouble(fleet) * row.usage(fleet, usage);
            return fleets.mean(row.fromFleets(usage) && fleets.sum(use) > 0 ? use : units, factor);
        }
    }

    /** @param stateOfMonth for the months of the horizon, and those {@link #AFTERWARDS} */
    record Course(List<State> states, List<Integer> stateOfMonth) {}

    FleetMonths(SharedTables tables, Horizon horizon) {
        plan = new FleetPlan(tables);
        defaults = tables.defaults();
        this.horizon = horizon;
    }

    FleetPlan plan() {
        return plan;
    }

    Course at(String base) {
        return courses.computeIfAbsent(base, this::course);
    }

    private Course course(String base) {
        Map<State, Integer> states = new LinkedHashMap<>();
        List<Integer> stateOfMonth = new ArrayList<>();
        for (int index = 0; index < horizon.months() + AFTERWARDS; index++) {
            YearMonth month = horizon.month(index);
            Fleets fleets = plan.at(base, month);
            Map<String, Double> factors = new HashMap<>();
            fleets.rows()
                    .forEach(fleet -> factors.put(
                            fleet.type(),
                            factor(fleet.values().states(Field.SEASON) ? fleet.values() : defaults, month)));
            State state = new State(fleets, factors, factor(defaults, month));
            states.putIfAbsent(state, states.size());
            stateOfMonth.add(states.get(state));
        }
        return new Course(List.copyOf(states.keySet()), stateOfMonth);
    }

    private static double factor(FieldValues values, YearMonth month) {
        return values.get(Field.SEASON).orElse(Cell.MISSING) instanceof Cell.Season season
                ? season.factors().get(month.getMonthValue() - 1)
                : 1;
    }
}
