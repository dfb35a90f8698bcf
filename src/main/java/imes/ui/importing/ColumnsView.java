package imes.ui.importing;

import imes.io.importer.Import;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.importer.vocabulary.ColumnRule;
import imes.io.importer.vocabulary.ColumnUnit;
import imes.tables.Field;
import imes.ui.controls.Controls;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;

/** A row for each column of the lists: its first cell, what it means, its unit, and what that cell becomes. */
final class ColumnsView extends GridPane {
    private final ImportViewModel model;

    ColumnsView(ImportViewModel model) {
        this.model = model;
        getStyleClass().add("import-columns");
    }

    static String unit(ColumnRole role, ColumnUnit period) {
        if (role.equals(ColumnRole.PERIOD_REMOVALS)) {
            return "one " + period.key();
        }
        return role.kind() == ColumnRole.Kind.TIME || role.is(Field.HISTORY_HOURS)
                ? period.key() + (period.key().endsWith("s") ? "" : "s")
                : "per " + period.key();
    }

    void show(Optional<Import> read) {
        getChildren().clear();
        addRow(
                0,
                Stream.of("Column", "First value", "Means", "Unit", "Becomes")
                        .map(title -> Controls.label(title, "name"))
                        .toArray(Node[]::new));
        List<String> filledIn =
                model.gaps().getValue().stream().map(gap -> gap.rule().format()).toList();
        List<Import.Column> columns = read.stream()
                .flatMap(shown -> shown.columns().stream())
                .filter(each -> each.column().index() >= 0
                        || !filledIn.contains(each.column().header()))
                .toList();
        boolean joins = columns.stream()
                        .map(Import.Column::list)
                        .filter(name -> !name.isEmpty())
                        .distinct()
                        .count()
                > 1;
        for (int i = 0; i < columns.size(); i++) {
            Import.Column shown = columns.get(i);
            ListColumn column = shown.column();
            ColumnRule rule = column.rule();
            String name = column.index() < 0 ? "(your value)" : (joins ? shown.list() + ": " : "") + column.header();
            addRow(
                    i + 1,
                    text(name, 280),
                    text(shown.example().cell(), 150),
                    choice(
                            shown,
                            "meaning-" + i,
                            ColumnRole.ALL,
                            Optional.of(rule.role()),
                            ColumnRole::label,
                            role -> ColumnRule.of(role)
                                    .at(rule.site()
                                            .filter(any -> role.term()
                                                    .filter(Field::perBase)
                                                    .isPresent()))),
                    units(shown, i),
                    text(
                            shown.example().becomes()
                                    + rule.site().map(site -> " at " + site).orElse(""),
                            280));
        }
    }

    private Node units(Import.Column column, int index) {
        ColumnRule rule = column.column().rule();
        HBox units = new HBox(4);
        if (rule.role().kind().share() || rule.scale().isPresent()) {
            units.getChildren()
                    .add(choice(
                            column,
                            "scale-" + index,
                            List.of(ColumnRule.Scale.values()),
                            rule.scale(),
                            ColumnRule.Scale::key,
                            rule::with));
        }
        if (rule.role().takesPeriod()) {
            units.getChildren()
                    .add(choice(
                            column,
                            "period-" + index,
                            Arrays.stream(ColumnUnit.values())
                                    .filter(period -> rule.role().takesRunningHours() || !period.running())
                                    .toList(),
                            rule.period(),
                            period -> unit(rule.role(), period),
                            rule::with));
        }
        return units;
    }

    private static Label text(String text, double widest) {
        Label label = new Label(text.replace('\n', ' '));
        label.setMaxWidth(widest);
        return label;
    }

    private <T> Node choice(
            Import.Column column,
            String id,
            List<T> options,
            Optional<T> chosen,
            Function<T, String> name,
            Function<T, ColumnRule> rule) {
        ObjectProperty<Optional<T>> value = new SimpleObjectProperty<>(chosen);
        value.addListener((property, old, now) ->
                now.ifPresent(picked -> model.setRule(column.list(), column.column(), rule.apply(picked))));
        ComboBox<Optional<T>> box = Controls.choice(
                id,
                options.stream().map(Optional::of).toList(),
                value,
                option -> option.map(name).orElse("not stated"));
        box.setAccessibleText(column.column().header() + ", " + id.replaceFirst("-.*", ""));
        return box;
    }
}
