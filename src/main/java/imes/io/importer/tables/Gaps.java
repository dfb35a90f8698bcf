package imes.io.importer.tables;

import imes.io.importer.findings.Findings;
import imes.io.importer.findings.Gap;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.rows.ListReading;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.importer.vocabulary.ColumnRule;
import imes.io.importer.vocabulary.ColumnUnit;
import imes.io.sheet.SheetRow;
import imes.tables.CellFault;
import imes.tables.Draft;
import imes.tables.DraftEditor;
import imes.tables.Field;
import imes.tables.ItemDraft;
import imes.tables.Level;
import imes.tables.Place;
import imes.tables.Quantity;
import imes.tables.ResolvedRow;
import imes.tables.Resolver;
import imes.text.Words;
import imes.work.Cancellation;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds what the tables still lack once the lists are in: a value to ask for where no column gives it, and else a bad cell. */
public final class Gaps {
    private final List<ListReading> lists;
    private final Findings findings;
    private final Draft draft;
    private final DraftEditor tables;
    private final List<String> bases;
    private final Set<Gap> gaps = new LinkedHashSet<>();
    private final Set<CellFault> reported = new HashSet<>();
    private final Map<List<String>, SheetRow> rows = new HashMap<>();
    private final Map<List<String>, SheetRow> links = new HashMap<>();

    private Gaps(List<ListReading> lists, Draft draft, Findings findings) {
        this.lists = lists;
        this.draft = draft;
        tables = new DraftEditor(draft);
        bases = draft.baseNames();
        this.findings = findings;
    }

    /** {@code items} are those that the lists name; the open scenario's own faults are not the import's. */
    public static List<Gap> find(
            List<ListReading> lists,
            Draft draft,
            Set<String> items,
            boolean updates,
            boolean ownWorkbook,
            Findings findings) {
        Gaps found = new Gaps(lists, draft, findings);
        Resolver resolver = new Resolver(draft);
        resolver.sharedFaults().forEach(found::report);
        // Then one site's fleet says nothing of the others, which must not pass for closed.
        boolean fleetsAreGiven = fleetsAreGiven(lists) && !updates;
        for (ItemDraft item : draft.items()) {
            if (items.contains(item.name())) {
                Cancellation.check();
                boolean lacksFleets = fleetsAreGiven
                        || (draft.tables().fleetsAndChanges().findAny().isEmpty()
                                && resolver.running(item).isEmpty());
                if (lacksFleets && !resolver.breakdowns().isSubPart(item.name())) {
                    found.askForFleets(resolver.depot(item));
                }
                resolver.resolve(item).faults().forEach(found::report);
            }
        }
        found.checkShare(ownWorkbook);
        found.ask();
        if (!draft.statesWhatToPlanFor()) {
            found.gaps.add(new Gap(rule(Field.MIN_FILL_RATE), false));
        }
        if (!draft.anyValues(values -> values.statesAny(Field.HOLDING_COST)) && draft.states(Field.UNIT_PRICE)) {
            found.gaps.add(new Gap(rule(Field.HOLDING_RATE), false));
        }
        if (!updates && !ownWorkbook && leavesDepotStockOpen(draft)) {
            found.gaps.add(new Gap(rule(Field.DEPOT_HOLDS_STOCK), false));
        }
        return List.copyOf(found.gaps);
    }

    private static boolean fleetsAreGiven(List<ListReading> lists) {
        List<ListColumn> columns =
                lists.stream().flatMap(list -> list.columns().all().stream()).toList();
        return columns.stream()
                        .anyMatch(column -> column.index() < 0
                                && column.role().equals(ColumnRole.FLEET_SIZE)
                                && column.rule().site().isPresent())
                && columns.stream()
                        .noneMatch(
                                column -> column.index() >= 0 && column.role().fills(Field.OPERATING));
    }

    /** It is often the largest saving, so the preview asks. */
    private static boolean leavesDepotStockOpen(Draft draft) {
        return draft.baseNames().size() > 1
                && !draft.anyValues(values -> values.states(Field.DEPOT_HOLDS_STOCK)
                        || values.statesAny(Field.DEPOT_HOLDING_COST)
                        || values.states(Field.DEPOT_SPARES));
    }

    /** With the unit that a planner would type it in. */
    public static ColumnRule rule(Field field) {
        ColumnRule rule = ColumnRule.of(ColumnRole.of(field));
        return field.quantity() == Quantity.HOURS
                ? rule.with(ColumnUnit.RUNNING_HOUR)
                : rule.role().kind().timed()
                        ? rule.with(field.quantity() == Quantity.TIME ? ColumnUnit.DAY : ColumnUnit.YEAR)
                        : rule;
    }

    /** Hours are asked for at once, though nothing lacks them until there is a fleet. */
    private void askForFleets(ResolvedRow item) {
        Field term = item.term(Field.FAILURE_RATE);
        Field usage = term == Field.MCBUR ? Field.CYCLES_RUN : Field.HOURS_RUN;
        List<Optional<String>> sites = bases.isEmpty()
                ? List.of(Optional.empty())
                : bases.stream()
                        .filter(base -> draft.tables().fleetsAt(base).isEmpty())
                        .map(Optional::of)
                        .toList();
        for (Optional<String> site : sites) {
            gaps.add(new Gap(rule(Field.SYSTEMS).at(site), true));
            if ((term != Field.FAILURE_RATE || item.isStated(Field.HISTORY_HOURS))
                    && !item.isStated(usage)
                    && site.filter(base -> draft.tables().bases().stream()
                                    .anyMatch(row -> row.name().equals(base)
                                            && row.values().states(usage)))
                            .isEmpty()) {
                gaps.add(new Gap(rule(usage).at(site), true));
            }
        }
    }

    private void report(CellFault fault) {
        if (!reported.add(fault)) {
            // Each member of a family has the faults of them all.
            return;
        }
        Optional<Field> field = fault.field();
        boolean hasColumn = field.filter(known -> lists.stream()
                        .anyMatch(list -> column(list, known)
                                .filter(column -> column.index() >= 0)
                                .isPresent()))
                .isPresent();
        if (fault.missing() && fault.place().level() == Level.SUB_PART) {
            // The breakdown has named the row already.
            return;
        }
        if (fault.place().level() == Level.SUB_PART
                && field.filter(known -> isRejected(fault.place(), known)).isEmpty()) {
            badLink(fault);
        } else if (field.isEmpty()) {
            if (gaps.stream().noneMatch(gap -> gap.rule().role().equals(ColumnRole.FLEET_SIZE))) {
                findings.badCell(fault.place().describe(), fault.advice());
            }
        } else if (fault.missing() && !hasColumn) {
            boolean ofSite = field.get().allowedAt(Level.FLEET) || field.get() == Field.OPERATING;
            Field asked = field.get() == Field.OPERATING
                    ? Field.SYSTEMS
                    : field.get() == Field.DEPOT_REPAIR_RATE ? Field.DEPOT_TURNAROUND : field.get();
            gaps.add(new Gap(
                    rule(asked).at(Optional.of(fault.place().name()).filter(name -> ofSite && bases.size() > 1)),
                    true));
        } else if (fault.missing() || !isRejected(fault.place(), field.get())) {
            badCell(fault, field.get());
        }
    }

    /** A link stands in the row of its sub-part, and not in that of its parent. */
    private void badLink(CellFault fault) {
        if (links.isEmpty()) {
            lists.forEach(list ->
                    list.rows().forEach(row -> links.putIfAbsent(link(list, row.parent(), row.item()), row.cells())));
        }
        for (ListReading list : lists) {
            SheetRow row =
                    links.get(link(list, fault.place().item(), fault.place().subPart()));
            if (row != null) {
                String place = fault.field()
                        .flatMap(field -> column(list, field))
                        .map(column -> column.place(row))
                        .orElse("row " + row.number());
                list.findings().badCell(place, fault.advice());
                return;
            }
        }
        findings.badCell(fault.toFault().place(), fault.advice());
    }

    private static List<String> link(ListReading list, String parent, String child) {
        return List.of(list.list().name(), parent.toLowerCase(Locale.ROOT), child.toLowerCase(Locale.ROOT));
    }

    private boolean isRejected(Place place, Field field) {
        return tables.values(place).rejected(field).isPresent();
    }

    private void badCell(CellFault fault, Field field) {
        if (rows.isEmpty()) {
            lists.forEach(list -> list.rows().forEach(row -> {
                rows.putIfAbsent(List.of(list.list().name(), row.item(), row.name()), row.cells());
                rows.putIfAbsent(List.of(list.list().name(), row.item(), ""), row.cells());
                rows.putIfAbsent(List.of(list.list().name(), "", row.name()), row.cells());
            }));
        }
        for (ListReading list : lists) {
            SheetRow row = rows.get(List.of(
                    list.list().name(), fault.place().item(), fault.place().name()));
            Optional<ListColumn> column = column(list, field);
            if (row != null && column.isPresent()) {
                list.findings().badCell(column.get().place(row), fault.advice());
                return;
            }
        }
        findings.badCell(fault.toFault().place(), fault.advice());
    }

    private static Optional<ListColumn> column(ListReading list, Field field) {
        return list.columns()
                .find(role -> role.fills(ColumnRole.of(field).target().orElseThrow()));
    }

    /** A base's repair time with no share of the repairs would go unused. A saved workbook must open all the same. */
    private void checkShare(boolean ownWorkbook) {
        if (draft.anyValues(values -> values.statesAny(Field.REPAIR_RATE))
                && !draft.states(Field.BASE_REPAIR_SHARE)
                && lists.stream().anyMatch(list -> list.has(role -> role.fills(Field.REPAIR_RATE)))
                && lists.stream().noneMatch(list -> list.has(role -> role.fills(Field.BASE_REPAIR_SHARE)))) {
            if (ownWorkbook) {
                findings.notice(
                        "No share of the repairs is given to the bases, so their repair times play no part. To have them count, add a column Repaired at base.");
            } else {
                gaps.add(new Gap(rule(Field.BASE_REPAIR_SHARE), true));
            }
        }
    }

    /** Some labels are a phrase, which cannot follow "the". */
    private static String noun(ColumnRole role) {
        if (role.is(Field.BASE_REPAIR_SHARE)) {
            return "share of repairs that a base does itself";
        }
        if (role.is(Field.NO_FAULT_FOUND)) {
            return "share of removals with no fault found";
        }
        return role.isDirect() ? role.term().orElseThrow().noun() : role.label().toLowerCase(Locale.ROOT);
    }

    private void ask() {
        gaps.stream()
                .map(Gap::rule)
                .collect(Collectors.groupingBy(ColumnRule::role, LinkedHashMap::new, Collectors.toList()))
                .forEach((role, rules) -> {
                    List<String> sites =
                            rules.stream().flatMap(rule -> rule.site().stream()).toList();
                    String why = role.is(Field.HOURS_RUN)
                            ? ", which a history or a mean time in operating hours needs (8760 a year if a unit always runs)"
                            : "";
                    findings.ask(
                            role.id(),
                            "",
                            "no column gives the "
                                    + noun(role)
                                    + (sites.isEmpty() ? "" : " for " + Words.list(sites, 8)) + why
                                    + ". Add one, say which column it is, or give its value.");
                });
    }
}
