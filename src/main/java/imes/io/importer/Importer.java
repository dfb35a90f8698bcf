package imes.io.importer;

import imes.io.importer.findings.Findings;
import imes.io.importer.findings.Gap;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.mapping.Mapping;
import imes.io.importer.rows.ListReading;
import imes.io.importer.rows.MergeCheck;
import imes.io.importer.rows.PartsList;
import imes.io.importer.rows.ShopAndPoolChoice;
import imes.io.importer.rows.UnusedColumns;
import imes.io.importer.tables.Converter;
import imes.io.importer.tables.Currencies;
import imes.io.importer.tables.Gaps;
import imes.io.importer.tables.ListWriter;
import imes.io.importer.tables.Names;
import imes.io.importer.tables.Statements;
import imes.io.importer.vocabulary.ColumnRole;
import imes.model.CalendarUnit;
import imes.model.ScenarioInfo;
import imes.tables.Draft;
import imes.tables.DraftEditor;
import imes.tables.Field;
import imes.tables.Gathering;
import imes.tables.ItemDraft;
import imes.tables.Level;
import imes.tables.Place;
import imes.tables.ResolvedRow;
import imes.tables.Resolver;
import imes.tables.UnitNames;
import imes.tables.Validation;
import imes.tables.VersionOne;
import imes.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** One reading of some lists under one mapping. */
final class Importer {
    /** Each list may refer to what those before it state. The user's values, which have no names, come last. */
    private static final List<Level> ORDER =
            Level.startingWith(Level.DEFAULTS, Level.CLASS, Level.BASE, Level.ITEM, Level.FITMENT);

    /** What is 0 where nothing states it, and so could be in a column that was skipped. */
    private static final List<Field> ZERO_IF_ABSENT = List.of(
            Field.MIN_FILL_RATE,
            Field.SHORTAGE_COST,
            Field.TIME_TO_DEPOT,
            Field.TIME_FROM_DEPOT,
            Field.BASE_REPAIR_SHARE,
            Field.SPARES);

    private final ListFiles files;
    private final Mapping mapping;
    private final Optional<Draft> open;
    private final boolean keepsTerms;
    private final Findings findings = new Findings();
    private final List<ListReading> lists = new ArrayList<>();

    Importer(ListFiles files, Mapping mapping, Optional<Draft> open, boolean keepsTerms) {
        this.files = files;
        this.mapping = mapping;
        this.open = open;
        this.keepsTerms = keepsTerms;
        findings.add(files.findings(), "");
        List<ListColumn> given = mapping.givenColumns().stream()
                .filter(column ->
                        !List.of(ColumnRole.LOG_FROM, ColumnRole.LOG_TO).contains(column.role()))
                .toList();
        Set<ColumnRole> roles = new HashSet<>(files.lists().get(0).roles());
        given.forEach(column -> roles.add(column.role()));
        boolean flat = files.lists().size() == 1 && PartsList.level(roles) == Level.ROW;
        Predicate<ListColumn> isColumn = column -> column.rule().site().isEmpty()
                && (flat || (files.lists().size() == 1 && column.role().term().isEmpty()));
        files.lists()
                .forEach(list -> lists.add(new ListReading(
                        list, given.stream().filter(isColumn).toList(), mapping, files.isOwnWorkbook())));
        lists.sort(Comparator.comparingInt((ListReading list) -> ORDER.indexOf(list.level()))
                .thenComparing(list -> !list.has(role -> role.fills(Field.FAILURE_RATE))));
        // Fleet sizes go first, since hours are kept with the fleet if there is one.
        for (boolean sizes : List.of(true, false)) {
            List<ListColumn> values = given.stream()
                    .filter(column -> !isColumn.test(column) && column.role().equals(ColumnRole.FLEET_SIZE) == sizes)
                    .toList();
            if (!values.isEmpty()) {
                lists.add(ListReading.of(values, mapping));
            }
        }
    }

    Import run() {
        checkLists();
        new UnusedColumns(
                        lists,
                        open,
                        keepsTerms,
                        files.isOwnWorkbook(),
                        !files.logs().isEmpty())
                .settle();
        new ShopAndPoolChoice(lists, open, files.isOwnWorkbook() || isFlatExport()).settle();
        Optional<CalendarUnit> stated = timeUnit();
        CalendarUnit unit =
                open.map(draft -> draft.info().timeUnit()).or(() -> stated).orElse(CalendarUnit.YEAR);
        Draft start = open.orElse(new Draft(new ScenarioInfo("", "", "", unit), List.of()));
        boolean joins = files.lists().size() > 1;
        Converter.Settings settings = new Converter.Settings(unit, stated, keepsTerms, joins, Optional.empty());
        Statements statements = new Statements(
                start,
                settings.fallback(),
                lists.size() > 1
                        || has(role -> role.equals(ColumnRole.TYPE)
                                || role.is(Field.GROUP_FILL_RATE)
                                || role.namesShop()
                                || role.isOfPool()));
        Names names = new Names(start, statements.editor(), files.isOwnWorkbook());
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
        String currency = Currencies.of(lists, text(ColumnRole.CURRENCY), open, findings);
        ScenarioInfo info = open.map(Draft::info)
                .orElse(new ScenarioInfo(
                        text(ColumnRole.SCENARIO_NAME).orElse(""),
                        text(ColumnRole.SCENARIO_NOTES).orElse(""),
                        currency,
                        unit));
        Draft draft = withDepotHolding(withBases(statements.editor(), names).withInfo(info));
        Validation.checkSize(draft);
        // A log may yet give the rates that the lists lack.
        List<Gap> gaps = Gaps.find(
                lists,
                files.logs().isEmpty() ? draft : draft.map(Importer::withEmptyHistory),
                named(draft),
                open.isPresent(),
                files.isOwnWorkbook(),
                findings);
        describe(draft);
        lists.forEach(list -> findings.add(list.findings(), joins ? list.list().name() : ""));
        tellOfZeros(draft);
        return new Import(
                findings.questions().isEmpty() ? arranged(draft, statements) : draft,
                columns(statements),
                gaps,
                findings.offered(),
                findings.questions(),
                findings.badCells(),
                findings.notices());
    }

    private static ItemDraft withEmptyHistory(ItemDraft item) {
        return item.withValues(item.values().with(Field.HISTORY_REMOVALS, 0).with(Field.HISTORY_HOURS, 1));
    }

    private void checkLists() {
        mapping.columns().keySet().stream()
                .filter(name -> files.lists().stream()
                        .noneMatch(list -> list.columns().stream()
                                        .anyMatch(column -> column.header().equalsIgnoreCase(Words.name(name)))
                                || list.header().titles().stream()
                                        .anyMatch(title -> title.text().equalsIgnoreCase(Words.name(name)))))
                .forEach(name -> findings.notice(
                        "The mapping names a column " + Words.quote(name) + ", which the list does not have."));
        ListReading first = lists.get(0);
        String header = "row " + first.list().header().row().number();
        if (!has(ColumnRole.ITEM::equals)
                && (open.isEmpty()
                        || lists.stream()
                                .allMatch(list -> list.level() == Level.DEFAULTS
                                        && list.rows().size() != 1))) {
            findings.ask(
                    "item",
                    header,
                    "no column names the item. Head one \"item\" or \"Part number\", say which column it is, or give one value for it.");
        } else if (lists.stream()
                .filter(list -> open.isPresent() || list.has(ColumnRole.ITEM::equals))
                .allMatch(list ->
                        list.rows().isEmpty() && list.findings().questions().isEmpty())) {
            findings.ask(header, "no rows follow the header. Add one for each item and base.");
        }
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
            List<Double> costs = resolver.running(item).stream()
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

    private void describe(Draft draft) {
        if (open.isPresent()) {
            int added = draft.items().size() - open.get().items().size();
            findings.notice("Changes " + Words.count(named(draft).size() - added, "item")
                    + (draft.tables().equals(open.get().tables()) ? "" : " and the shared tables,") + " and adds "
                    + added + ". What the list leaves blank or does not list stays as it is.");
        }
        Resolver resolver = new Resolver(draft);
        List<String> idle = draft.tables().fleets().isEmpty()
                ? List.of()
                : draft.baseNames().stream()
                        .filter(base -> draft.tables().fleetsAt(base).isEmpty()
                                && draft.items().stream()
                                        .noneMatch(
                                                item -> resolver.row(item, base).runs()))
                        .toList();
        if (!idle.isEmpty() && !files.isOwnWorkbook() && findings.questions().isEmpty()) {
            findings.notice("No fleet is given for " + Words.list(idle, 8)
                    + ", so any stock there is surplus. If that is a misspelling, mend it.");
        }
    }

    private void tellOfZeros(Draft draft) {
        List<String> zeros = ZERO_IF_ABSENT.stream()
                .filter(field -> !draft.states(field) && !has(role -> role.fills(field)))
                .map(Field::noun)
                .toList();
        if (findings.skippedColumn() && open.isEmpty() && !zeros.isEmpty()) {
            findings.notice("No column gives these, so each was taken as 0: " + String.join(", ", zeros)
                    + ". If a skipped column holds one, say what it means.");
        }
    }

    private List<Import.Column> columns(Statements statements) {
        List<Import.Column> columns = new ArrayList<>();
        for (ListReading list : lists) {
            for (ListColumn column : list.columns().all()) {
                columns.add(new Import.Column(
                        list.list().name(),
                        column,
                        statements.example(column).orElseGet(() -> list.list().example(column))));
            }
        }
        return columns;
    }
}
