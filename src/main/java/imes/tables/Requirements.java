package imes.tables;

import imes.model.CostBasis;
import imes.model.Limits;
import imes.text.NumberText;
import imes.text.Words;
import java.util.List;
import java.util.stream.Stream;

/** Finds what an item needs and no table states, and worked-out values that are out of range. */
final class Requirements {
    private static final List<Field> WORKED_OUT = List.of(Field.OPERATING, Field.FAILURE_RATE, Field.REPAIR_RATE);

    private final Routes routes;
    private final ResolvedRow depot;
    private final List<CellFault> faults;

    private Requirements(Routes routes, List<CellFault> faults) {
        this.routes = routes;
        depot = routes.depot();
        this.faults = faults;
    }

    static void check(Routes routes, CostBasis basis, List<CellFault> faults) {
        Requirements checks = new Requirements(routes, faults);
        List<ResolvedRow> running = routes.running();
        if (!routes.depot().isSubPart()) {
            checks.ofItem(running);
        }
        checks.ofScrap();
        checks.ofDepotRepairs(running);
        checks.ofDepotStock(basis);
        boolean needsHours = routes.depot().hasHistory() && !running.stream().allMatch(ResolvedRow::countsByCalendar);
        running.forEach(row -> {
            if (needsHours) {
                checks.checkUsage(row, Field.HOURS_RUN, ", but a history needs it");
            }
            checks.ofDemand(row);
            checks.ofSite(row, basis);
            WORKED_OUT.forEach(field -> checks.checkRange(row, field));
        });
        routes.stores().forEach(row -> {
            checks.ofSite(row, basis);
            checks.checkRange(row, Field.REPAIR_RATE);
        });
    }

    /** For the rows of a part in every state of the fleets. */
    static void checkDemand(Routes routes, List<ResolvedRow> rows, List<CellFault> faults) {
        Requirements checks = new Requirements(routes, faults);
        boolean needsHours = routes.depot().hasHistory() && !rows.stream().allMatch(ResolvedRow::countsByCalendar);
        for (ResolvedRow row : rows) {
            if (needsHours) {
                checks.checkUsage(
                        row, Field.HOURS_RUN, ", but a history needs it once the fleet has hours in any month");
            }
            checks.ofDemand(row);
            checks.checkRange(row, Field.OPERATING);
            checks.checkRange(row, Field.FAILURE_RATE);
        }
    }

    private void ofItem(List<ResolvedRow> running) {
        Place item = depot.place();
        if (running.isEmpty() && !depot.hasRate()) {
            faults.add(CellFault.missing(
                    item, Field.MTBUR, ", so the part runs at no base", ", or give it a failure rate at some base"));
        } else if (running.isEmpty()) {
            faults.add(CellFault.of(
                    item, "it runs at no base. Give a base a fleet that carries it, or state its units running."));
        } else if (running.size() > Limits.BASES) {
            faults.add(
                    CellFault.of(item, "it has " + running.size() + " bases. Give it from 1 to " + Limits.BASES + "."));
        }
        Stream.of(Field.HISTORY_REMOVALS, Field.HISTORY_HOURS)
                .filter(field ->
                        depot.hasHistory() && !depot.isStated(field) && !PeriodHistories.areStated(depot.item()))
                .forEach(field -> faults.add(CellFault.missing(
                        item,
                        field,
                        ", but a history needs both the removals and the hours of all units together",
                        "")));
        if (depot.isStated(Field.HISTORY_FROM)
                && !depot.isStated(Field.HISTORY_HOURS)
                && !depot.isStated(Field.HISTORY_PERIOD_HOURS)
                && !running.isEmpty()
                && Belief.sum(running.stream().filter(ResolvedRow::isOfToday).toList(), Field.HOURS_RUN) == 0) {
            faults.add(CellFault.missing(
                    item, Field.HISTORY_HOURS, ", and cannot follow from today's units, which run no hours", ""));
        }
    }

    private void ofScrap() {
        if (depot.value(Field.SCRAP_RATE) > 0 && !depot.isStated(Field.LEAD_TIME)) {
            faults.add(CellFault.missing(
                    depot.place(),
                    Field.LEAD_TIME,
                    ", but some removals are scrapped",
                    ", or set the scrap rate to 0"));
        }
    }

    private void ofDepotRepairs(List<ResolvedRow> running) {
        if (!depot.isStated(Field.DEPOT_REPAIR_RATE)
                && routes.reaches(depot)
                && routes.stocking().stream().noneMatch(row -> Double.isNaN(row.value(Field.BASE_REPAIR_SHARE)))) {
            boolean inRates = !running.isEmpty()
                    && running.stream().allMatch(row -> row.own().states(Field.FAILURE_RATE));
            Field time = depot.shop().isPresent() ? Field.DEPOT_REPAIR_TIME : Field.DEPOT_TURNAROUND;
            faults.add(CellFault.missing(
                    depot.place(),
                    inRates ? Field.DEPOT_REPAIR_RATE : time,
                    ", but units go to the depot for repair",
                    ""));
        }
        checkRange(depot, Field.DEPOT_REPAIR_RATE);
    }

    private void ofDepotStock(CostBasis basis) {
        if (depot.value(Field.DEPOT_FIXED_SPARES) > 0 && depot.value(Field.DEPOT_HOLDS_STOCK) == 0) {
            faults.add(CellFault.of(
                    depot.place(),
                    Field.DEPOT_FIXED_SPARES,
                    "the depot is set to hold no stock. Let it hold stock, or clear this level."));
        }
        if (depot.value(Field.DEPOT_HOLDS_STOCK) > 0 && basis == CostBasis.RUNNING_COST) {
            Field holding = depot.isStated(Field.DEPOT_HOLDING_COST) ? Field.DEPOT_HOLDING_COST : Field.HOLDING_COST;
            if (!checkPrice(depot, holding)
                    && Double.isNaN(depot.value(Field.DEPOT_HOLDING_COST))
                    && !isRejected(depot, holding)) {
                boolean owns = depot.value(Field.DEPOT_SPARES) > 0;
                faults.add(CellFault.missing(
                        depot.place(),
                        Field.DEPOT_HOLDING_COST,
                        owns ? ", but the depot owns spares" : ", but the depot holds stock",
                        owns ? ", or set the depot's spares to 0" : ", or give the defaults a holding rate"));
            }
        }
    }

    private void ofDemand(ResolvedRow row) {
        if (!row.hasFleets() && !row.isStated(Field.OPERATING)) {
            faults.add(CellFault.missing(row.place(), Field.OPERATING, "", ", or give the base a fleet"));
        }

        if (row.value(Field.LIFE_LIMIT) > 0) {
            checkUsage(row, Field.HOURS_RUN, ", but a life limit in hours needs it");
        }
        if (!row.hasRate()) {
            faults.add(
                    row.hasFleets()
                            ? CellFault.missing(
                                    depot.place(),
                                    Field.MTBUR,
                                    ", but units run at " + Words.quote(row.base()),
                                    ", or set its units running there to 0")
                            : CellFault.missing(row.place(), Field.FAILURE_RATE, "", ""));
        } else if (row.term(Field.FAILURE_RATE) != Field.FAILURE_RATE) {
            Field term = row.term(Field.FAILURE_RATE);
            checkUsage(
                    row,
                    term == Field.MCBUR ? Field.CYCLES_RUN : Field.HOURS_RUN,
                    ", but an " + term.label() + " needs it");
        }
    }

    private void ofSite(ResolvedRow row, CostBasis basis) {
        if (row.value(Field.BASE_REPAIR_SHARE) > 0 && routes.reaches(row) && !row.isStated(Field.REPAIR_RATE)) {
            Place place = row.source(Field.BASE_REPAIR_SHARE).orElseThrow().place();
            faults.add(CellFault.missing(
                    place.level() == Level.ITEM ? place : row.place(),
                    row.own().states(Field.FAILURE_RATE) ? Field.REPAIR_RATE : Field.REPAIR_TIME,
                    row.runs()
                            ? ", but this base repairs some failures itself"
                            : ", but this base repairs some of the units that reach it",
                    ", or set its share of repairs to 0"));
        }
        if (basis == CostBasis.RUNNING_COST && !row.isStated(Field.HOLDING_COST)) {
            faults.add(CellFault.missing(
                    row.place(),
                    Field.HOLDING_COST,
                    routes.statesHoldingCost()
                            ? ", but the part has one at another base"
                            : ", but a part that it is planned with, as a parent or a sub-part, has one",
                    ", or give the defaults a holding rate"));
        }
        checkPrice(row, Field.HOLDING_COST);
    }

    private void checkUsage(ResolvedRow row, Field usage, String why) {
        if (row.fromFleets(usage)) {
            row.usageFleets().stream()
                    .filter(fleet -> !fleet.values().states(usage) && !row.isStated(usage))
                    .forEach(fleet -> faults.add(CellFault.missing(fleet.place(), usage, why, "")));
        } else if (!row.isStated(usage)) {
            faults.add(CellFault.missing(Place.base(row.base()), usage, why, ""));
        }
    }

    /** Returns whether the price is missing. */
    private boolean checkPrice(ResolvedRow row, Field holding) {
        boolean missing = row.term(holding) != holding && !depot.isStated(Field.UNIT_PRICE);
        if (missing) {
            faults.add(CellFault.missing(
                    depot.place(),
                    Field.UNIT_PRICE,
                    ", but a holding rate needs it",
                    ", or give the part a holding cost"));
        }
        return missing;
    }

    private void checkRange(ResolvedRow row, Field field) {
        double value = row.value(field);
        if (!Double.isNaN(value) && !field.range().allows(value)) {
            faults.add(CellFault.of(
                    row.source(field).map(ResolvedRow.Source::place).orElse(row.place()),
                    row.term(field),
                    "it gives " + NumberText.plain(value) + " for the " + field.noun() + ", which must be "
                            + field.range().words() + ". Check its unit."));
        }
    }

    private static boolean isRejected(ResolvedRow row, Field field) {
        return row.source(field)
                        .filter(source -> source.cell() instanceof Cell.Rejected)
                        .isPresent()
                || (field != Field.UNIT_PRICE && isRejected(row, Field.UNIT_PRICE));
    }
}
