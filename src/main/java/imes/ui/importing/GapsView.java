package imes.ui.importing;

import imes.io.importer.findings.Gap;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.importer.vocabulary.ColumnRule;
import imes.tables.Field;
import imes.ui.controls.Controls;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;

/** A field for each value that the lists lack, to fill in where it is asked for. */
final class GapsView extends FlowPane {
    private final ImportViewModel model;
    private final Map<Gap, Node> fields = new HashMap<>();

    /** {@code done} runs when Enter is pressed in a field. */
    GapsView(ImportViewModel model, Runnable done) {
        this.model = model;
        getStyleClass().addAll("bar", "gaps");
        Controls.follow(model.gaps(), gaps -> {
            fields.keySet().retainAll(gaps);
            List<Node> wanted = gaps.stream()
                    .map(gap -> fields.computeIfAbsent(gap, key -> field(gap, done)))
                    .toList();
            // Taking a field out and putting it back would lose the keyboard's place.
            getChildren().retainAll(wanted);
            wanted.stream().filter(field -> !getChildren().contains(field)).forEach(getChildren()::add);
        });
    }

    void focusFirstEmpty() {
        getChildren().stream()
                .map(field -> (TextField) field.lookup(".text-field"))
                .filter(box -> box.getText().isEmpty())
                .findFirst()
                .ifPresent(Node::requestFocus);
    }

    private static String prompt(Gap gap) {
        if (gap.required()) {
            return "needed";
        }
        if (gap.rule().role().is(Field.DEPOT_HOLDS_STOCK)) {
            return "yes or no";
        }
        return gap.rule().role().is(Field.MIN_FILL_RATE) ? "e.g. 95%" : "optional";
    }

    private Node field(Gap gap, Runnable done) {
        ColumnRule rule = gap.rule();
        TextField box = Controls.limited(new TextField(model.value(rule)));
        box.setId("gap-" + rule.format().replaceAll("\\W", "-"));
        box.setPrefColumnCount(rule.role().kind() == ColumnRole.Kind.TEXT ? 8 : 6);
        box.setPromptText(prompt(gap));
        box.textProperty().addListener((property, old, now) -> model.fill(rule, now));
        box.setOnAction(event -> {
            event.consume();
            done.run();
        });
        String unit = rule.period()
                .map(period -> " (" + ColumnsView.unit(rule.role(), period) + ")")
                .orElse("");
        return Controls.labelled(
                rule.role().label() + rule.site().map(site -> " at " + site).orElse("") + unit, box);
    }
}
