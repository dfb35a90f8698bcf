package imes.ui.importing;

import imes.io.importer.Import;
import imes.io.importer.SheetAccount;
import imes.io.importer.mapping.BlankPeriods;
import imes.io.importer.mapping.ColumnRun;
import imes.io.importer.mapping.HeaderSpan;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.mapping.Mapping;
import imes.io.importer.mapping.RepeatedRows;
import imes.io.importer.mapping.RowFilter;
import imes.io.importer.mapping.SheetPurpose;
import imes.io.importer.mapping.SheetRule;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.importer.vocabulary.ColumnRule;
import imes.io.importer.vocabulary.ColumnUnit;
import imes.io.sheet.SheetRow;
import imes.tables.Field;
import imes.text.Fault;
import imes.text.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The sheet that the preview shows, and what the user says about it. Each answer changes the mapping, and so reads the lists again. */
public final class SheetViewModel {
    private final ImportViewModel owner;
    private final ObjectProperty<Optional<SheetAccount>> shown = new SimpleObjectProperty<>(Optional.empty());
    private List<SheetAccount> sheets = List.of();
    private String name = "";

    SheetViewModel(ImportViewModel owner) {
        this.owner = owner;
    }

    /** After each reading. At first it is a sheet that is asked about, or else one that is read. */
    void update(Optional<Import> read) {
        sheets = read.map(each -> each.reconciliation().sheets()).orElse(List.of());
        List<Fault> questions = read.map(Import::questions).orElse(List.of());
        shown.set(first(sheet -> sheet.name().equals(name))
                .or(() -> first(sheet -> questions.stream()
                        .anyMatch(question -> question.place().startsWith(sheet.name() + ",")
                                || question.place().equals("sheet " + Words.quote(sheet.name())))))
                .or(() -> first(sheet -> sheet.unread().isEmpty()))
                .or(() -> first(sheet -> true)));
        shown.get().ifPresent(sheet -> name = sheet.name());
    }

    private Optional<SheetAccount> first(Predicate<SheetAccount> test) {
        return sheets.stream().filter(test).findFirst();
    }

    public List<SheetAccount> sheets() {
        return sheets;
    }

    public ObservableValue<Optional<SheetAccount>> shown() {
        return shown;
    }

    public void show(String sheet) {
        name = sheet;
        shown.set(first(each -> each.name().equals(sheet)));
    }

    /** What the user has said of the sheet, by its name or of all. */
    public SheetRule rule() {
        return shown.get().map(sheet -> sheet.outline().mapping().sheetRule()).orElse(SheetRule.AUTOMATIC);
    }

    public void setPurpose(Optional<SheetPurpose> purpose) {
        change(rule -> rule.withPurpose(purpose));
    }

    /** A blank leaves the header to be guessed. */
    public void setHeader(String rows) {
        owner.attempt("The header was not changed", () -> {
            Optional<HeaderSpan> span = rows.isBlank() ? Optional.empty() : Optional.of(HeaderSpan.parse(rows));
            change(rule -> rule.withHeader(span));
        });
    }

    public void setRepeatedRows(Optional<RepeatedRows> choice) {
        change(rule -> rule.withRepeatedRows(choice));
    }

    /** Whether the shown sheet may have counts by period, in columns or in rows. */
    public boolean countsByPeriod() {
        return shown.get()
                .map(SheetAccount::outline)
                .filter(sheet -> sheet.has(ColumnRole.PERIOD_REMOVALS::equals)
                        || (sheet.isLog() && sheet.has(role -> role.is(Field.HISTORY_REMOVALS))))
                .isPresent();
    }

    public void setBlankPeriods(Optional<BlankPeriods> choice) {
        change(rule -> rule.withBlankPeriods(choice));
    }

    public void setMeaning(ListColumn column, ColumnRole role) {
        owner.setRule(
                name,
                column,
                ColumnRule.of(role)
                        .at(column.rule()
                                .site()
                                .filter(site ->
                                        role.term().filter(Field::perBase).isPresent())));
    }

    /** The values by which rows can be chosen, with how many rows have each. None if they are many. */
    public Map<String, Integer> values(ListColumn column) {
        return shown.get()
                .map(sheet -> sheet.values().getOrDefault(column.index(), Map.of()))
                .orElse(Map.of());
    }

    /** Changes only this value's rows: those of the other values go on as they did. */
    public void setAction(ListColumn column, String value, RowFilter.Action action) {
        RowFilter before = rule().filter(column.header());
        RowFilter filter = before;
        for (String other : values(column).keySet()) {
            filter = filter.with(other, before.action(other));
        }
        RowFilter changed = values(column).isEmpty() && action == RowFilter.Action.KEEP
                ? before.without(value)
                : filter.with(value, action);
        change(rule -> rule.withFilter(column.header(), changed));
    }

    /** Leaves out the rows of every other value, except those that are subtracted. */
    public void keepOnly(ListColumn column, String value) {
        RowFilter before = rule().filter(column.header());
        RowFilter reversals = RowFilter.NONE;
        for (String other : before.byValue().keySet()) {
            if (before.action(other) == RowFilter.Action.SUBTRACT) {
                reversals = reversals.with(other, RowFilter.Action.SUBTRACT);
            }
        }
        RowFilter changed = reversals.with(value, RowFilter.Action.KEEP);
        change(rule -> rule.withFilter(column.header(), changed));
    }

    public void setSites(List<ListColumn> columns, ColumnRole role) {
        setRun(columns, ColumnRun.ofSites(ends(columns), ColumnRule.of(role)));
    }

    public void setPeriods(List<ListColumn> columns, ColumnUnit length) {
        setRun(columns, ColumnRun.ofPeriods(ends(columns), length));
    }

    public void skip(List<ListColumn> columns) {
        setRun(columns, ColumnRun.skipped(ends(columns)));
    }

    /** A column and those after it that are read alike, or are as unknown as it. */
    public List<ListColumn> runFrom(ListColumn first) {
        List<ListColumn> all =
                shown.get().map(sheet -> sheet.outline().columns()).orElse(List.of());
        List<ListColumn> rest =
                all.stream().filter(column -> column.index() >= first.index()).toList();
        return rest.stream()
                .takeWhile(column ->
                        column.isSkipped() || column.role().equals(rest.get(0).role()))
                .toList();
    }

    /** By letter, since next month's periods have other headers. A run to the last column takes in any that are added. */
    private String ends(List<ListColumn> columns) {
        int last = columns.get(columns.size() - 1).index();
        boolean toEnd = shown.get().stream()
                .flatMap(sheet -> sheet.columns().stream())
                .noneMatch(column -> column.index() > last);
        return SheetRow.letters(columns.get(0).index()) + ".." + (toEnd ? "" : SheetRow.letters(last));
    }

    private void setRun(List<ListColumn> columns, ColumnRun run) {
        owner.change(mapping -> {
            Mapping changed = mapping;
            for (ListColumn column : columns) {
                changed = changed.withoutColumn(column.header()).withoutColumn(name + "!" + column.header());
            }
            return changed.withSheetRule(key(mapping), rule -> rule.withRun(run));
        });
    }

    private void change(UnaryOperator<SheetRule> change) {
        owner.change(mapping -> mapping.withSheetRule(key(mapping), change));
    }

    /** A lone list needs no name, so that its mapping serves next month's file too. */
    private String key(Mapping mapping) {
        return sheets.size() == 1 && !mapping.sheetRules().containsKey(name) ? Mapping.ANY_SHEET : name;
    }
}
