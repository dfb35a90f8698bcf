package imes.io.importer.columns;

import static java.util.Objects.requireNonNull;

import imes.io.importer.findings.Findings;
import imes.io.importer.layout.HeaderRows;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.mapping.Mapping;
import imes.io.importer.vocabulary.Clues;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.importer.vocabulary.ColumnRule;
import imes.io.importer.vocabulary.Header;
import imes.io.sheet.Sheet;
import imes.io.sheet.SheetCell;
import imes.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** One sheet's columns while their meanings are guessed. No guess changes what the user has said. */
final class ColumnGuesses {
    private final Sheet sheet;
    private final HeaderRows rows;
    private final Outline.Context context;
    private final Mapping mapping;
    private final Findings findings;
    private final List<ListColumn> columns = new ArrayList<>();
    private final Map<Integer, Header> headers = new HashMap<>();
    private final Set<Integer> settled = new HashSet<>();
    private final Set<Integer> said = new HashSet<>();

    ColumnGuesses(Sheet sheet, HeaderRows rows, Outline.Context context, Mapping mapping, Findings findings) {
        this.sheet = sheet;
        this.rows = rows;
        this.context = context;
        this.mapping = mapping;
        this.findings = findings;
    }

    Sheet sheet() {
        return sheet;
    }

    HeaderRows rows() {
        return rows;
    }

    Outline.Context context() {
        return context;
    }

    Mapping mapping() {
        return mapping;
    }

    Findings findings() {
        return findings;
    }

    List<ListColumn> all() {
        return List.copyOf(columns);
    }

    /** Those that are skipped for want of a meaning. */
    List<ListColumn> unknown() {
        return columns.stream()
                .filter(column -> column.isSkipped() && !isSettled(column))
                .toList();
    }

    void add(ListColumn column, Header header) {
        headers.put(column.index(), header);
        columns.add(column);
    }

    /** Takes the user's word, with any unit that it leaves open from the header. */
    void say(ListColumn column, ColumnRule rule) {
        said.add(column.index());
        settle(column, header(column).complete(rule));
    }

    /** No later guess changes the column, and it is not reported as unknown. */
    void settle(ListColumn column, ColumnRule rule) {
        settled.add(column.index());
        set(column, rule);
    }

    void set(ListColumn column, ColumnRule rule) {
        columns.replaceAll(each -> each.index() == column.index() ? each.with(rule) : each);
    }

    /** A known column that a guess skips counts as reported. */
    void change(Function<ListColumn, ColumnRule> guess) {
        for (ListColumn column : all()) {
            ColumnRule rule = isSettled(column) ? column.rule() : guess.apply(column);
            if (rule.equals(ColumnRule.SKIP)
                    && !column.isSkipped()
                    && !column.role().equals(ColumnRole.TYPE)) {
                settle(column, rule);
            } else if (!rule.equals(column.rule())) {
                set(column, rule);
            }
        }
    }

    boolean isSettled(ListColumn column) {
        return settled.contains(column.index());
    }

    boolean isSaid(ListColumn column) {
        return said.contains(column.index());
    }

    boolean has(Predicate<ColumnRole> role) {
        return columns.stream().map(ListColumn::role).anyMatch(role);
    }

    Header header(ListColumn column) {
        return requireNonNull(headers.get(column.index()));
    }

    HeaderRows.Title title(ListColumn column) {
        return rows.titles().get(column.index());
    }

    boolean isFilled(int index) {
        return sheet.isFilled(index, rows.lastRow() + 1);
    }

    /** The column's first cells that are not blank. */
    List<SheetCell> sample(ListColumn column) {
        return sheet.top().stream()
                .filter(row -> row.number() > rows.lastRow())
                .map(column::cell)
                .filter(cell -> !cell.isBlank())
                .toList();
    }

    /** A dash or a repeated header among them does not make it a column of text. */
    boolean holdsNumbers(ListColumn column) {
        List<SheetCell> cells = sample(column).stream()
                .filter(cell -> !cell.raw().strip().matches("[-–—]|(?i)n/?a"))
                .toList();
        if (cells.isEmpty()) {
            return sample(column).isEmpty() && isFilled(column.index());
        }
        return 2 * cells.stream().filter(Clues::isNumber).count() >= cells.size();
    }

    /** What the sheet is called, by its name, its file's name and any title above its header. */
    List<String> titles() {
        List<String> titles = new ArrayList<>(context.titles());
        sheet.top().stream()
                .filter(row -> row.number() < rows.firstRow())
                .forEach(row -> titles.add(Words.shortened(row.cell(0).raw(), 120)));
        return titles;
    }
}
