package imes.io.importer.rows;

import imes.io.importer.vocabulary.ColumnRole;
import imes.io.importer.vocabulary.ColumnUnit;
import imes.io.importer.vocabulary.Phrase;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.Level;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Settles the lists' units, and leaves unread the columns that nothing needs, so that they raise no question. */
public record UnusedColumns(
        List<ListReading> lists, Optional<Draft> open, boolean keepsTerms, boolean ownWorkbook, boolean hasLog) {
    public void settle() {
        boolean hours = has(role -> role.is(Field.HOURS_RUN)) || states(Field.HOURS_RUN);
        lists.forEach(list -> list.columns().settleUnits(list.sheetRows(), hours));
        if (ownWorkbook) {
            return;
        }
        boolean running = lists.stream()
                .flatMap(list -> list.columns().all().stream())
                .anyMatch(column ->
                        column.rule().period().filter(ColumnUnit::running).isPresent());
        dropUnless(
                running || gives(Field.HISTORY_REMOVALS) || hasLog || states(Field.MTBUR) || states(Field.MTBF),
                role -> role.is(Field.HOURS_RUN),
                "no column counts operating hours");
        dropUnless(gives(Field.MCBUR), role -> role.is(Field.CYCLES_RUN), "no column gives an MCBUR");
        dropUnless(
                gives(Field.MTBF) || (keepsTerms && running && gives(Field.FAILURE_RATE)),
                role -> role.fills(Field.NO_FAULT_FOUND),
                "it counts only with an MTBF");
        dropUnless(
                gives(Field.LEAD_TIME),
                role -> role.is(Field.SCRAP_RATE),
                "nothing gives the lead time of a new unit. Add that column, or give its value, to plan with scrap");
        dropUnless(ordersAnything(), role -> role.is(Field.LEAD_TIME), "nothing is scrapped");
        dropUnless(
                keepsTerms || gives(Field.GROUP_FILL_RATE),
                ColumnRole.CLASS::equals,
                "version 1 has no place for it. --tables keeps it");
        for (ListReading list : keepsTerms ? List.<ListReading>of() : lists) {
            // A script that converts a list expects version 1, unless the list asks for more.
            boolean guessed = list.columns().all().stream()
                    .filter(column -> column.role().namesOtherNumber())
                    .allMatch(column -> PartNumbers.isGuessed(list.list().outline(), column));
            if (guessed && open.isEmpty() && list.has(ColumnRole::namesOtherNumber)) {
                list.columns().drop(ColumnRole::namesOtherNumber, "");
                list.findings()
                        .notice(
                                "The other part numbers were not saved, since version 1 has no place for them. --tables keeps them.");
            }
        }
        lists.forEach(list -> list.columns()
                .find(ColumnRole.NFF_RATIO)
                .ifPresent(column -> list.findings()
                        .notice(Phrase.of(
                                        "Took " + column.place()
                                                + " as removals with no fault for each true failure, so 300% is 75% of removals. If it is their share of all removals, say that it means ")
                                .then(ColumnRole.of(Field.NO_FAULT_FOUND))
                                .then("."))));
    }

    /** A schedule orders ahead by the lead time, whether or not anything is scrapped. */
    private boolean ordersAnything() {
        return gives(Field.SCRAP_RATE)
                || gives(Field.HORIZON_FROM)
                || gives(Field.LAST_ORDER)
                || gives(Field.DUE)
                || lists.stream().anyMatch(list -> list.level() == Level.FLEET_CHANGE);
    }

    private void dropUnless(boolean needed, Predicate<ColumnRole> role, String why) {
        if (!needed) {
            lists.forEach(list -> list.columns().drop(role, why));
        }
    }

    private boolean gives(Field field) {
        return has(role -> role.is(field)) || states(field);
    }

    private boolean states(Field field) {
        return open.filter(draft -> draft.states(field)).isPresent();
    }

    private boolean has(Predicate<ColumnRole> role) {
        return lists.stream().anyMatch(list -> list.has(role));
    }
}
