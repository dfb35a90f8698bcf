package imes.ui.importing;

import imes.io.importer.ColumnRole;
import imes.io.importer.ColumnRule;
import imes.io.importer.ColumnUnit;
import imes.io.importer.Import;
import imes.io.importer.ListColumn;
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

/** A row for each column of a list: its first cell, what it means, its unit, and what that cell becomes. */
final class ColumnsView extends GridPane {
    private final ImportViewModel model;

    ColumnsView(ImportViewModel model) {
        this.model = model;
        getStyleClass().add("import-columns");
    }

    void show(Optional<Import> read) {
        getChildren().clear();
        addRow(
                0,
                Stream.of("Column", "First value", "Means", "Unit", "Becomes")
                        .map(title -> Controls.label(title, "name"))
                        .toArray(Node[]::new));
        read.ifPresent(shown -> {
            for (int i = 0; i < shown.columns().size(); i++) {
                ListColumn column = shown.columns().get(i);
                Import.Example example = shown.examples().getOrDefault(column.header(), new Import.Example("", ""));
                ColumnRule rule = column.rule();
                HBox units = new HBox(4);
                if (rule.role().kind().share() || rule.scale().isPresent()) {
                    units.getChildren()
                            .add(choice(
                                    column,
                                    "scale-" + i,
                                    List.of(ColumnRule.Scale.values()),
                                    rule.scale(),
                                    ColumnRule.Scale::key,
                                    rule::with));
                }
                if (rule.role().kind().timed()) {

                    units.getChildren()
                            .add(choice(
                                    column,
                                    "period-" + i,
                                    Arrays.stream(ColumnUnit.values())
                                            .filter(period -> rule.role().takesRunningHours() || !period.running())
                                            .toList(),
                                    rule.period(),
                                    period -> rule.role().kind() == ColumnRole.Kind.TIME
                                            ? period.key() + (period.key().endsWith("s") ? "" : "s")
                                            : "per " + period.key(),
                                    rule::with));
                }
                addRow(
                        i + 1,
                        text(column.index() < 0 ? "(your value)" : column.header(), 250),
                        text(example.cell(), 150),
                        choice(
                                column,
                                "meaning-" + i,
                                ColumnRole.ALL,
                                Optional.of(rule.role()),
                                ColumnRole::label,
                                ColumnRule::of),
                        units,
                        text(example.becomes(), 280));
            }
        });
    }

    private static Label text(String text, double widest) {
        Label label = new Label(text.replace('\n', ' '));
        label.setMaxWidth(widest);
        return label;
    }

    private <T> Node choice(
            ListColumn column,
            String id,
            List<T> options,
            Optional<T> chosen,
            Function<T, String> name,
            Function<T, ColumnRule> rule) {
        ObjectProperty<Optional<T>> value = new SimpleObjectProperty<>(chosen);
        value.addListener((property, old, now) -> now.ifPresent(picked -> model.setRule(column, rule.apply(picked))));
        ComboBox<Optional<T>> box = Controls.choice(
                id,
                options.stream().map(Optional::of).toList(),
                value,
                option -> option.map(name).orElse("not stated"));
        box.setAccessibleText(column.header() + ", " + id.replaceFirst("-.*", ""));
        return box;
    }
}
