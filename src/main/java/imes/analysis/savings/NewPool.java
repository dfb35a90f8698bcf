package imes.analysis.savings;

import imes.model.CalendarUnit;
import imes.model.CostBasis;
import imes.model.Limits;
import imes.model.StockPoint;
import imes.tables.Cell;
import imes.tables.Draft;
import imes.tables.DraftEditor;
import imes.tables.Field;
import imes.tables.FieldValues;
import imes.tables.Place;
import imes.tables.SupplyTree;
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

    /** So many suppliers' bases are tried. */
    private static final int MOST_TRIED = 3;

    @Override
    public Proposal.Kind kind() {
        return Proposal.Kind.LENDING;
    }

    @Override
    public Stream<Proposal> propose(Baseline baseline, Progress progress) {
        List<TableRow> pools = baseline.draft().tables().pools();
        if (pools.size() >= Limits.POOLS) {
            return Stream.empty();
        }
        return candidates(baseline, pools).stream().map(bases -> proposal(baseline, bases));
    }

    private Proposal proposal(Baseline baseline, List<String> bases) {
        Draft draft = baseline.draft();
        List<TableRow> pools = draft.tables().pools();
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
        return new Proposal(kind(), lending, bases, days, priced ? 0 : Double.NaN);
    }

    /** A pool's bases share one supplier, and a hub does not lend. The groups with the most removals come first. */
    private static List<List<String>> candidates(Baseline baseline, List<TableRow> pools) {
        SupplyTree tree = new SupplyTree(baseline.draft().tables());
        Map<String, Double> removals = baseline.plan().plans().stream()
                .flatMap(each -> each.part().bases().stream())
                .collect(Collectors.toMap(StockPoint::name, StockPoint::demand, Double::sum, LinkedHashMap::new));
        pools.forEach(pool -> pool.bases().forEach(removals::remove));
        return removals.keySet().stream()
                .filter(base -> tree.suppliedBy(base).isEmpty())
                .collect(Collectors.groupingBy(tree::supplier, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(bases -> bases.size() > 1)
                .map(bases -> busiest(bases, removals))
                .sorted(Comparator.comparingDouble(bases -> -bases.stream()
                        .mapToDouble(base -> removals.getOrDefault(base, 0.0))
                        .sum()))
                .limit(MOST_TRIED)
                .toList();
    }

    /** In the order given. */
    private static List<String> busiest(List<String> bases, Map<String, Double> removals) {
        List<String> busiest = bases.stream()
                .sorted(Comparator.comparingDouble(base -> -removals.getOrDefault(base, 0.0)))
                .limit(MOST_BASES)
                .toList();
        return bases.stream().filter(busiest::contains).toList();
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
