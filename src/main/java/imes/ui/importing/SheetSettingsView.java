package imes.ui.importing;

import imes.io.importer.SheetAccount;
import imes.io.importer.mapping.BlankPeriods;
import imes.io.importer.mapping.HeaderSpan;
import imes.io.importer.mapping.RepeatedRows;
import imes.io.importer.mapping.SheetPurpose;
import imes.text.Words;
import imes.ui.controls.Controls;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;

/** Chooses the sheet to show, and says what it is for, where its header is and what becomes of repeated rows. */
final class SheetSettingsView extends FlowPane {
    private final SheetViewModel model;

    SheetSettingsView(SheetViewModel model) {
        this.model = model;
        getStyleClass().add("bar");
        Controls.follow(model.shown(), sheet -> {
            getChildren().clear();
            sheet.ifPresent(this::show);
        });
    }

    private void show(SheetAccount sheet) {
        if (model.sheets().size() > 1) {
            Map<String, String> labels = new LinkedHashMap<>();
            model.sheets()
                    .forEach(each -> labels.put(
                            each.name(),
                            Words.shortened(each.name(), 24) + (each.unread().isPresent() ? " (not read)" : "")));
            choose(
                    "Sheet",
                    "shown-sheet",
                    List.copyOf(labels.keySet()),
                    sheet.name(),
                    name -> labels.getOrDefault(name, name),
                    model::show);
        }
        String guess = sheet.unread().isPresent()
                ? "not read"
                : words(sheet.outline().purpose()).toLowerCase(Locale.ROOT);
        boolean guessed = model.rule().purpose().isEmpty();
        choose(
                "Use it for",
                "purpose",
                orAutomatic(SheetPurpose.values()),
                model.rule().purpose(),
                purpose -> purpose.map(SheetSettingsView::words).orElse(guessed ? "Automatic: " + guess : "Automatic"),
                model::setPurpose);
        String said = model.rule().header().map(HeaderSpan::format).orElse("");
        TextField header = Controls.limited(new TextField(said));
        header.setId("header-rows");
        header.setPrefColumnCount(4);
        header.setPromptText(sheet.outline().header().span().format());
        header.setTooltip(
                Controls.tip("A row such as 3, rows such as 1-3, or none. Leave it empty to have it guessed."));
        header.setOnAction(event -> {
            event.consume();
            model.setHeader(header.getText());
        });
        header.focusedProperty().addListener((property, old, focused) -> {
            if (!focused && !header.getText().equals(said) && header.getText().matches("[1-9]\\d*(?:-\\d+)?|none|")) {
                model.setHeader(header.getText());
            }
        });
        getChildren().add(Controls.labelled("Header rows", header));
        choose(
                "Repeated rows",
                "repeated-rows",
                orAutomatic(RepeatedRows.values()),
                model.rule().repeatedRows(),
                choice -> choice.map(SheetSettingsView::words).orElse("Automatic"),
                model::setRepeatedRows);
        if (model.countsByPeriod()) {
            choose(
                    "Blank periods",
                    "blank-periods",
                    orAutomatic(BlankPeriods.values()),
                    model.rule().blankPeriods(),
                    choice -> choice.map(blanks -> blanks == BlankPeriods.ZERO ? "Zero removals" : "Not recorded")
                            .orElse("Automatic"),
                    model::setBlankPeriods);
        }
    }

    private static <T> List<Optional<T>> orAutomatic(T[] options) {
        return Stream.concat(Stream.of(Optional.<T>empty()), Stream.of(options).map(Optional::of))
                .toList();
    }

    private <T> void choose(
            String label, String id, List<T> options, T chosen, Function<T, String> name, Consumer<T> change) {
        ObjectProperty<T> value = new SimpleObjectProperty<>(chosen);
        value.addListener((property, old, now) -> change.accept(now));
        getChildren().add(Controls.labelled(label, Controls.choice(id, options, value, name)));
    }

    private static String words(SheetPurpose purpose) {
        return switch (purpose) {
            case VALUES -> "Parts or values";
            case STOCK -> "Stock";
            case INSTALLED -> "Units installed";
            case REMOVALS -> "Removals";
            case SKIP -> "Nothing: leave it out";
        };
    }

    private static String words(RepeatedRows choice) {
        return switch (choice) {
            case ADD -> "Add them all up";
            case ONCE -> "Add up, identical ones once";
            case FIRST -> "Read only the first";
            case ASK -> "Ask about each";
        };
    }
}
