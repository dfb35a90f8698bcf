package imes.analysis.savings;

import imes.model.CalendarUnit;
import imes.model.CostBasis;
import imes.model.Limits;
import imes.model.StockPoint;
import imes.result.Result;
import imes.tables.Cell;
import imes.tables.Draft;
import imes.tables.DraftEditor;
import imes.tables.Field;
import imes.tables.FieldValues;
import imes.tables.Place;
import imes.tables.TableRow;
import imes.text.Numbers;
import imes.work.Progress;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lets the bases that are in no pool lend to one another, on the least favourable terms of the pools that exist. */
final class NewPool implements Way {

    /** The hand-over time where no pool states a longer one. */
    private static final double DAYS = 1;

    /** More bases than this are seldom all within a day of one another, and the tables do not say which are. */
    private static final int MOST_BASES = 8;

    @Override
    public Proposal.Kind kind() {
        return Proposal.Kind.LENDING;
    }

    @Override
    public Stream<Proposal> propose(Baseline baseline, Progress progress) {
        Draft draft = baseline.draft();
        List<TableRow> pools = draft.tables().pools();
        List<String> bases = busiestAlone(baseline.plan(), pools);
        if (bases.size() < 2 || pools.size() >= Limits.POOLS) {
            return Stream.empty();
        }
        CalendarUnit unit = draft.info().timeUnit();
        double days =
                Math.max(DAYS, Numbers.rounded(highest(pools, Field.POOL_TIME, unit) * unit.in(CalendarUnit.DAY), 6));
        double loanCost = highest(pools, Field.LOAN_COST, unit);
        String name = NewNames.unused("Lending bases", pools.stream().map(TableRow::name));
        Draft lending = new DraftEditor(draft)
                .setPoolBases(name, bases)
                .change(Place.pool(name), values -> {
                    FieldValues timed = values.with(Field.POOL_TIME, Cell.Time.of(days, CalendarUnit.DAY));
                    return loanCost > 0 ? timed.with(Field.LOAN_COST, loanCost) : timed;
                })
                .build();
        boolean priced = loanCost > 0 && baseline.plan().scenario().costBasis() == CostBasis.RUNNING_COST;
        return Stream.of(new Proposal(kind(), lending, bases, days, priced ? 0 : Double.NaN));
    }

    /** In the plan's order. */
    private static List<String> busiestAlone(Result plan, List<TableRow> pools) {
        Map<String, Double> removals = plan.plans().stream()
                .flatMap(each -> each.part().bases().stream())
                .collect(Collectors.toMap(StockPoint::name, StockPoint::demand, Double::sum, LinkedHashMap::new));
        pools.forEach(pool -> pool.bases().forEach(removals::remove));
        List<String> busiest = removals.entrySet().stream()
                .sorted(Comparator.comparingDouble(base -> -base.getValue()))
                .limit(MOST_BASES)
                .map(Map.Entry::getKey)
                .toList();
        return removals.keySet().stream().filter(busiest::contains).toList();
    }

    /** 0 if no pool states it. */
    private static double highest(List<TableRow> pools, Field field, CalendarUnit unit) {
        return pools.stream()
                .mapToDouble(pool -> pool.values().number(field, unit))
                .filter(value -> value > 0)
                .max()
                .orElse(0);
    }
}
