package imes.ui.importing;

import imes.io.importer.SheetAccount;
import imes.io.importer.findings.RowFate;
import imes.io.importer.mapping.HeaderSpan;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.mapping.RowFilter;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.importer.vocabulary.ColumnRule;
import imes.io.importer.vocabulary.ColumnUnit;
import imes.io.sheet.SheetRow;
import imes.tables.Field;
import imes.text.Words;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** The menus of the previewed sheet's columns and cells. */
record SheetMenus(SheetViewModel model) {
    private static final List<ColumnRole> COMMON = List.of(
            ColumnRole.SKIP,
            ColumnRole.ITEM,
            ColumnRole.BASE,
            ColumnRole.of(Field.SPARES),
            ColumnRole.of(Field.OPERATING),
            ColumnRole.of(Field.PER_SYSTEM),
            ColumnRole.of(Field.MTBUR),
            ColumnRole.of(Field.DEPOT_TURNAROUND),
            ColumnRole.REMOVAL_DATE,
            ColumnRole.of(Field.HISTORY_REMOVALS));
    private static final List<ColumnUnit> PERIODS =
            List.of(ColumnUnit.WEEK, ColumnUnit.MONTH, ColumnUnit.QUARTER, ColumnUnit.YEAR);

    static boolean isUsed(SheetAccount sheet, ListColumn column) {
        return sheet.unread().isEmpty() && (!column.isSkipped() || chooses(sheet, column) || tellsApart(sheet, column));
    }

    static String meaning(SheetAccount sheet, ListColumn column) {
        if (!isUsed(sheet, column)) {
            return "Not used";
        }
        if (column.isSkipped()) {
            return chooses(sheet, column) ? "Chooses rows" : "Tells rows apart";
        }
        ColumnRule rule = column.rule();
        if (rule.role().equals(ColumnRole.PERIOD_REMOVALS)) {
            return "Removals";
        }
        return rule.role().label()
                + rule.site().map(site -> " at " + site).orElse("")
                + rule.period()
                        .map(unit -> ", " + ColumnsView.unit(rule.role(), unit))
                        .orElse("");
    }

    private static boolean chooses(SheetAccount sheet, ListColumn column) {
        return sheet.outline().filters().containsKey(column);
    }

    private static boolean tellsApart(SheetAccount sheet, ListColumn column) {
        return sheet.ledger().count(RowFate.ADDED) > 0
                && sheet.outline().breakdowns().containsKey(column);
    }

    MenuItem asHeader(HeaderSpan rows) {
        return item(
                "Use " + (rows.first() == rows.last() ? "row " : "rows ") + rows.format() + " as the header",
                () -> model.setHeader(rows.format()));
    }

    /** A run is the selected columns if this is one of several, and else starts here. {@code value} is that of a selected cell. */
    List<MenuItem> ofColumn(ListColumn column, List<ListColumn> selected, Optional<String> value) {
        List<ListColumn> run = selected.size() > 1 && selected.contains(column) ? selected : model.runFrom(column);
        String which = run.size() == 1
                ? "Column " + SheetRow.letters(column.index())
                : "Columns " + SheetRow.letters(run.get(0).index()) + " to "
                        + SheetRow.letters(run.get(run.size() - 1).index());
        Menu sites = new Menu(which + " as sites");
        Stream.of(
                        List.of(ColumnRole.of(Field.SPARES), ColumnRole.of(Field.OPERATING), ColumnRole.SITE_REMOVALS),
                        ColumnRole.CONDITIONS)
                .flatMap(List::stream)
                .forEach(role -> sites.getItems().add(item(role.label(), () -> model.setSites(run, role))));
        Menu periods = new Menu(which + " as periods");
        PERIODS.forEach(unit ->
                periods.getItems().add(item("Removals in each " + unit.key(), () -> model.setPeriods(run, unit))));
        return List.of(
                meanings(column),
                rows(column, value),
                new SeparatorMenuItem(),
                sites,
                periods,
                item(which + " as not used", () -> model.skip(run)));
    }

    private Menu meanings(ListColumn column) {
        Menu others = new Menu("Something else");
        Menu menu = new Menu("This column means");
        for (ColumnRole role : ColumnRole.ALL) {
            RadioMenuItem item =
                    new RadioMenuItem(role.equals(ColumnRole.SKIP) ? "Nothing: do not use it" : role.label());
            item.setSelected(role.equals(column.role()));
            item.setOnAction(event -> model.setMeaning(column, role));
            (COMMON.contains(role) || role.equals(column.role()) ? menu : others)
                    .getItems()
                    .add(item);
        }
        others.getItems().sort(Comparator.comparing(MenuItem::getText));
        menu.getItems().add(others);
        return menu;
    }

    private Menu rows(ListColumn column, Optional<String> selected) {
        Menu menu = new Menu("Choose rows by its values");
        Map<String, Integer> counts = model.values(column);
        Set<String> values = new LinkedHashSet<>(counts.keySet());
        if (values.isEmpty()) {
            selected.ifPresent(values::add);
            values.addAll(model.rule().filter(column.header()).byValue().keySet());
        }
        for (String value : values) {
            RowFilter.Action now = model.rule().filter(column.header()).action(value);
            Menu choices = new Menu((value.isEmpty() ? "(blank)" : Words.shortened(Words.printable(value), 40))
                    + (counts.containsKey(value) ? ", " + Words.count(counts.get(value), "row") : "") + ": "
                    + words(now).toLowerCase(Locale.ROOT));
            choices.setMnemonicParsing(false);
            choices.getItems().add(item("Keep only these", () -> model.keepOnly(column, value)));
            for (RowFilter.Action action : RowFilter.Action.values()) {
                choices.getItems().add(item(words(action), () -> model.setAction(column, value, action)));
            }
            menu.getItems().add(choices);
        }
        if (values.isEmpty()) {
            MenuItem help = new MenuItem("Right-click a cell to choose rows by its value");
            help.setDisable(true);
            menu.getItems().add(help);
        }
        return menu;
    }

    private static String words(RowFilter.Action action) {
        return switch (action) {
            case KEEP -> "Keep";
            case SUBTRACT -> "Subtract";
            case LEAVE_OUT -> "Leave out";
        };
    }

    private static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setOnAction(event -> action.run());
        return item;
    }
}
