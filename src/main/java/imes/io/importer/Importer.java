package imes.io.importer;

import imes.io.importer.columns.Outline;
import imes.io.importer.findings.Findings;
import imes.io.importer.findings.Gap;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.mapping.Mapping;
import imes.io.importer.rows.Catalogue;
import imes.io.importer.rows.ListReading;
import imes.io.importer.rows.PartsList;
import imes.io.importer.tables.PeriodHistory;
import imes.io.importer.tables.RemovalLog;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.importer.vocabulary.ColumnRule;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.ItemDraft;
import imes.tables.Level;
import imes.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** One reading of some lists under one mapping. */
final class Importer {
    /** Each list may refer to what those before it state. The user's values, which have no names, come last. */
    private static final List<Level> ORDER =
            Level.startingWith(Level.DEFAULTS, Level.CLASS, Level.BASE, Level.ITEM, Level.FITMENT);

    private final ListFiles files;
    private final Mapping mapping;
    private final Optional<Draft> open;
    private final boolean keepsTerms;
    private final Catalogue catalogue;
    private final Findings findings = new Findings();

    private final List<ListReading> lists = new ArrayList<>();

    Importer(ListFiles files, Mapping mapping, Optional<Draft> open, boolean keepsTerms) {
        this.files = files;
        this.mapping = mapping;
        this.open = open;
        this.keepsTerms = keepsTerms;
        findings.add(files.findings(), "");
        boolean logNamesPart = files.logs().stream()
                .anyMatch(log -> log.find(ColumnRole.ITEM).orElseThrow().index() < 0);
        List<ListColumn> given = mapping.givenColumns().stream()
                .filter(column ->
                        !List.of(ColumnRole.LOG_FROM, ColumnRole.LOG_TO).contains(column.role()))
                .filter(column -> !(logNamesPart
                        && column.role().equals(ColumnRole.ITEM)
                        && files.lists().stream()
                                .allMatch(list -> list.find(ColumnRole.ITEM).isPresent())))
                .toList();
        Set<ColumnRole> roles = new HashSet<>();
        files.lists().forEach(list -> roles.addAll(list.outline().roles()));
        given.forEach(column -> roles.add(column.role()));
        boolean flat = files.lists().size() == 1 && Outline.level(roles) == Level.ROW;
        Predicate<ListColumn> isColumn = column -> column.rule().site().isEmpty()
                && (flat || (files.lists().size() == 1 && column.role().term().isEmpty()));
        catalogue = files.catalogue(open);
        findings.add(catalogue.findings(), "");
        files.lists()
                .forEach(list -> lists.add(
                        new ListReading(list, given.stream().filter(isColumn).toList(), catalogue)));
        lists.sort(Comparator.comparing(ListReading::onlyRefers)
                .thenComparingInt(list -> ORDER.indexOf(list.level()))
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
        // A fleet plan is laid over today's fleets and into the horizon, whoever states those.
        lists.sort(Comparator.comparing(list -> list.level() == Level.FLEET_CHANGE));
    }

    Import run() {
        if (files.logs().size()
                        + lists.stream()
                                .filter(list -> list.has(ColumnRole.PERIOD_REMOVALS::equals))
                                .count()
                > 1) {
            findings.ask(
                    "histories",
                    "",
                    "several lists count removals, and each would replace the last. Put their rows in one list, or leave all but one out.");
        }
        if (files.lists().isEmpty() && files.logs().isEmpty()) {
            findings.ask("sheets", "", "every sheet is left out. Say what one of them is for.");
        }
        TableStage.Written written = new TableStage(files, lists, mapping, open, keepsTerms, findings).write(catalogue);
        Draft draft = written.draft();
        List<Import.Column> columns = new ArrayList<>(written.columns());
        List<Gap> gaps = new ArrayList<>(written.gaps());
        List<SheetAccount> sheets = new ArrayList<>(files.unread());
        boolean several = files.lists().size() + files.logs().size() > 1;
        for (ListReading list : lists) {
            if (list.has(ColumnRole.PERIOD_REMOVALS::equals)) {
                draft = PeriodHistory.add(draft, list);
                gaps.add(new Gap(ColumnRule.of(ColumnRole.LOG_FROM), false));
            }
            findings.add(list.findings(), several ? list.list().name() : "");
            if (!list.list().name().isEmpty()) {
                sheets.add(SheetAccount.of(list.list(), list.columns().all(), list.ledger()));
            }
        }
        for (PartsList list : files.logs()) {
            RemovalLog log = new RemovalLog(list);
            draft = log.read(draft);
            findings.add(log.findings(), several ? list.name() : "");
            sheets.add(SheetAccount.of(list, list.columns(), log.ledger()));
            list.columns()
                    .forEach(column -> columns.add(new Import.Column(
                            list.name(), column, list.outline().example(column))));
            Stream.of(ColumnRole.LOG_FROM, ColumnRole.LOG_TO)
                    .forEach(role -> gaps.add(new Gap(ColumnRule.of(role), false)));
        }
        sheets.sort(Comparator.comparingInt(sheet -> files.names().indexOf(sheet.name())));
        describeUpdate(draft);
        return new Import(
                draft,
                columns,
                gaps.stream().distinct().toList(),
                findings.offered(),
                findings.questions(),
                findings.badCells(),
                findings.notices(),
                Reconciliation.of(sheets, draft, written.stocked()));
    }

    private void describeUpdate(Draft draft) {
        if (open.isEmpty() || !findings.questions().isEmpty()) {
            return;
        }
        Set<ItemDraft> before = new HashSet<>(open.get().items());
        int added = draft.items().size() - before.size();
        long changed =
                draft.items().stream().filter(item -> !before.contains(item)).count() - added;
        findings.notice("Changes " + Words.count(changed, "part")
                + (draft.tables().equals(open.get().tables()) ? "" : " and the shared tables,") + " and adds " + added
                + ". What the list leaves blank or does not list stays as it is.");
    }
}
