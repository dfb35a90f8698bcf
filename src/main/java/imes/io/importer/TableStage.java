package imes.io.importer;

import imes.history.History;
import imes.history.PeriodLength;
import imes.io.importer.findings.Example;
import imes.io.importer.findings.Findings;
import imes.io.importer.findings.Gap;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.mapping.Mapping;
import imes.io.importer.rows.Catalogue;
import imes.io.importer.rows.ListReading;
import imes.io.importer.rows.MergeCheck;
import imes.io.importer.rows.ShopAndPoolChoice;
import imes.io.importer.rows.UnusedColumns;
import imes.io.importer.tables.Converter;
import imes.io.importer.tables.Currencies;
import imes.io.importer.tables.Gaps;
import imes.io.importer.tables.ListWriter;
import imes.io.importer.tables.Names;
import imes.io.importer.tables.NetworkWriter;
import imes.io.importer.tables.Statements;
import imes.io.importer.vocabulary.ColumnRole;
import imes.model.CalendarUnit;
import imes.model.ScenarioInfo;
import imes.tables.Belief;
import imes.tables.Draft;
import imes.tables.DraftEditor;
import imes.tables.Field;
import imes.tables.Gathering;
import imes.tables.HistoryEdits;
import imes.tables.ItemDraft;
import imes.tables.Level;
import imes.tables.PeriodHistories;
import imes.tables.Place;
import imes.tables.ResolvedRow;
import imes.tables.Resolver;
import imes.tables.UnitNames;
import imes.tables.Validation;
import imes.tables.VersionOne;
import imes.text.Words;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Writes the rows of every list but the logs into the tables. */
final class TableStage {
    private final ListFiles files;
    private final List<ListReading> lists;
    private final Mapping mapping;
    private final Optional<Draft> open;
    private final boolean keepsTerms;
    private final Findings findings;

    /** {@code stocked} are the places whose spares the lists state. */
    record Written(Draft draft, List<Import.Column> columns, List<Gap> gaps, Set<Place> stocked) {}

    TableStage(
            ListFiles files,
            List<ListReading> lists,
            Mapping mapping,
            Optional<Draft> open,
            boolean keepsTerms,
            Findings findings) {
        this.files = files;
        this.lists = lists;
        this.mapping = mapping;
        this.open = open;
        this.keepsTerms = keepsTerms;
        this.findings = findings;
    }

    Written write(Catalogue catalogue) {
        if (lists.isEmpty()) {
            return new Written(open.orElse(new Draft(ScenarioInfo.BLANK, List.of())), List.of(), List.of(), Set.of());
        }
        ListChecks checks =
                new ListChecks(lists, new Destination(open, files.destination().givenLater()), findings);
        checks.beforeWriting();
        new UnusedColumns(lists, open, keepsTerms, files.isOwnWorkbook(), files.hasHistory()).settle();
        new ShopAndPoolChoice(lists, open, files.isOwnWorkbook() || isFlatExport()).settle();
        Optional<CalendarUnit> stated = timeUnit();
        CalendarUnit unit =
                open.map(draft -> draft.info().timeUnit()).or(() -> stated).orElse(CalendarUnit.YEAR);
        Draft start = open.orElse(new Draft(new ScenarioInfo("", "", "", unit), List.of()));
        boolean joins = files.lists().size() > 1;
        Converter.Settings settings = new Converter.Settings(unit, stated, keepsTerms, joins, givenHours());
        Statements statements = new Statements(start, settings.fallback(), mayStateTwice());
        Names names = new Names(start, statements.editor());
        NetworkWriter network = new NetworkWriter(lists, statements, names, findings);
        for (ListReading list : lists) {
            MergeCheck.check(list, mapping);
            new ListWriter(
                            list,
                            statements,
                            names,
                            settings,
                            start.info(),
                            !joins && start.tables().isEmpty())
                    .write();
            names.closeList();
        }
        network.write(settings, start.info());
        String currency = Currencies.of(lists, text(ColumnRole.CURRENCY), open, findings);
        ScenarioInfo info = open.map(Draft::info)
                .orElse(new ScenarioInfo(
                        text(ColumnRole.SCENARIO_NAME).orElse(""),
                        text(ColumnRole.SCENARIO_NOTES).orElse(""),
                        currency,
                        unit));
        Draft draft = withDepotHolding(
                network.completed(withBases(statements.editor(), names).withInfo(info)));
        draft = withTotalsSettled(draft);
        if (has(ColumnRole::namesOtherNumber)) {
            draft = catalogue.withAlternates(draft);
        }
        Validation.checkSize(draft);
        // A sheet that is still asked about may give what the others lack, and a log may give their rates.
        // The children of an unknown parent would be asked for rates that a sub-part must not have.
        List<Gap> gaps = !files.findings().questions().isEmpty() || network.lacksAParent()
                ? List.of()
                : Gaps.find(
                        lists,
                        files.hasHistory() ? withEmptyHistories(draft) : draft,
                        named(draft),
                        open.isPresent(),
                        files.isOwnWorkbook(),
                        findings);
        checks.afterWriting(draft);
        if (findings.questions().isEmpty()
                && lists.stream().allMatch(list -> list.findings().questions().isEmpty())) {
            tellOfIdleBases(draft);
            draft = arranged(draft, statements);
        }
        return new Written(draft, columns(statements), gaps, statements.stocked());
    }

    /** A list that gives other totals and no periods replaces a history by period. One that changes the periods has the totals follow. */
    private Draft withTotalsSettled(Draft draft) {
        if (open.isEmpty()) {
            return draft;
        }
        List<String> replaced = new ArrayList<>();
        Draft settled = HistoryEdits.each(open.get(), draft, (before, after) -> {
            if (!HistoryEdits.contradictsPeriods(before, after)) {
                return HistoryEdits.followed(before, after);
            }
            replaced.add(after.name());
            return HistoryEdits.totalsOnly(after);
        });
        if (!replaced.isEmpty()) {
            findings.notice("These totals replace the earlier history by period of " + Words.list(replaced, 6) + ".");
        }
        return settled;
    }

    private Optional<ListColumn> givenHours() {
        return mapping.givenColumns().stream()
                .filter(column -> column.role().is(Field.HOURS_RUN)
                        && column.rule().site().isEmpty())
                .findFirst();
    }

    private List<Import.Column> columns(Statements statements) {
        List<Import.Column> columns = new ArrayList<>();
        for (ListReading list : lists) {
            for (ListColumn column : list.columns().all()) {
                Example example = statements
                        .example(column)
                        .orElseGet(() -> list.list().outline().example(column));
                columns.add(new Import.Column(list.list().name(), column, example));
            }
        }
        return columns;
    }

    /** What a part will lack once it has counts by period. With no hours run at all, they are set against the calendar. */
    private static Draft withEmptyHistories(Draft draft) {
        History empty = History.of(LocalDate.EPOCH, PeriodLength.MONTH, List.of(0));
        Resolver resolver = new Resolver(draft);
        return draft.map(item -> {
            List<ResolvedRow> running = resolver.running(item);
            boolean byCalendar = !running.isEmpty()
                    && running.stream()
                            .allMatch(row -> row.isStated(Field.FAILURE_RATE)
                                    && row.term(Field.FAILURE_RATE) == Field.FAILURE_RATE);
            if (byCalendar || resolver.breakdowns().isSubPart(item.name())) {
                return item;
            }
            ItemDraft counted = PeriodHistories.with(PeriodHistories.without(item), empty, Double.NaN);
            return Belief.sum(resolver.running(counted), Field.HOURS_RUN) == 0
                    ? counted.withValues(counted.values().with(Field.HISTORY_HOURS, 1))
                    : counted;
        });
    }

    /** Whether the rows of two parts or two lists can state the same value. */
    private boolean mayStateTwice() {
        return lists.size() > 1
                || has(role -> role.equals(ColumnRole.TYPE)
                        || role.is(Field.GROUP_FILL_RATE)
                        || role.is(Field.SUPPLIER)
                        || role.namesShop()
                        || role.isOfPool());
    }

    private boolean has(Predicate<ColumnRole> role) {
        return lists.stream().anyMatch(list -> list.has(role));
    }

    private Optional<String> text(ColumnRole role) {
        return lists.stream()
                .flatMap(list -> list.text(role, list.sheetRows()).stream())
                .findFirst();
    }

    private Optional<CalendarUnit> timeUnit() {
        Optional<String> text = text(ColumnRole.TIME_UNIT);
        Optional<CalendarUnit> unit =
                text.flatMap(name -> UnitNames.named(name.strip().replaceFirst("[sS]$", "")));
        if (text.isPresent() && unit.isEmpty()) {
            lists.forEach(list -> list.columns()
                    .find(ColumnRole.TIME_UNIT)
                    .ifPresent(
                            column -> list.findings().ask(column.place(), Words.quote(text.get()) + UnitNames.ADVICE)));
        }
        return unit.or(mapping::timeUnit);
    }

    /** The items that the lists touch. */
    private Set<String> named(Draft draft) {
        Set<ItemDraft> untouched = Collections.newSetFromMap(new IdentityHashMap<>());
        open.ifPresent(known -> untouched.addAll(known.items()));
        return draft.items().stream()
                .filter(item -> !untouched.contains(item))
                .map(ItemDraft::name)
                .collect(Collectors.toSet());
    }

    /** A new scenario's sites all go into its table of bases, unless a list of bases has said which there are. */
    private Draft withBases(DraftEditor editor, Names names) {
        if (keepsTerms
                && open.isEmpty()
                && !files.isOwnWorkbook()
                && !isFlatExport()
                && lists.stream().noneMatch(list -> list.level() == Level.BASE)) {
            names.bases().forEach(base -> editor.add(Place.base(base)));
        }
        return editor.build();
    }

    /** Our own flat export holds every cell worked out, and so has no terms to gather. */
    private boolean isFlatExport() {
        return lists.size() == 1 && has(ColumnRole.TIME_UNIT::equals) && has(ColumnRole.SCENARIO_NOTES::equals);
    }

    /** Where only the bases have a holding cost, spares at the depot are taken to cost the same. */
    private Draft withDepotHolding(Draft draft) {
        if (files.isOwnWorkbook()) {
            return draft;
        }
        Resolver resolver = new Resolver(draft);
        return draft.map(item -> {
            ResolvedRow depot = resolver.depot(item);
            if (depot.value(Field.DEPOT_HOLDS_STOCK) == 0
                    || depot.isStated(Field.DEPOT_HOLDING_COST)
                    || depot.isStated(Field.HOLDING_COST)) {
                return item;
            }
            List<Double> costs = resolver.routes(item).stocking().stream()
                    .map(row -> row.value(Field.HOLDING_COST))
                    .distinct()
                    .toList();
            if (costs.size() != 1 || costs.get(0).isNaN()) {
                return item;
            }
            findings.notice("The depot owns spares but has no holding cost, so it was given the bases'.");
            return item.withValues(item.values().with(Field.DEPOT_HOLDING_COST, costs.get(0)));
        });
    }

    /** What a list repeats on every row goes into the shared tables, unless the open scenario has none. */
    private Draft arranged(Draft draft, Statements statements) {
        if (files.isOwnWorkbook()) {
            return draft;
        }
        if (VersionOne.canHold(draft)) {
            return draft.map(VersionOne::withoutImplied);
        }
        return draft.tables().isEmpty() || !keepsTerms ? draft : Gathering.of(draft, statements.rowFields());
    }

    private void tellOfIdleBases(Draft draft) {
        Resolver resolver = new Resolver(draft);
        List<String> idle = draft.baseNames().stream()
                .filter(base -> draft.tables()
                                .fleetsAndChanges()
                                .noneMatch(fleet -> fleet.base().equals(base))
                        && !resolver.supplyTree().isHub(base)
                        && draft.items().stream()
                                .noneMatch(item -> resolver.row(item, base).runs()))
                .toList();
        if (!idle.isEmpty() && !files.isOwnWorkbook()) {
            findings.notice((draft.tables().fleets().isEmpty() ? "No units run at " : "No fleet is given for ")
                    + Words.list(idle, 8) + ", so any stock there is surplus. If that is a misspelling, mend it.");
        }
    }
}
