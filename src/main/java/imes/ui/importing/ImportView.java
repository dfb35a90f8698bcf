package imes.ui.importing;

import static java.util.stream.Collectors.joining;

import imes.io.file.TextFile;
import imes.io.importer.ColumnRole;
import imes.io.importer.Mapping;
import imes.io.importer.PartsList;
import imes.model.CalendarUnit;
import imes.ui.controls.Appearance;
import imes.ui.controls.Command;
import imes.ui.controls.Controls;
import imes.ui.controls.Dialogs;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/** The import preview: the file's settings, a row for each column, and everything that was found. */
public final class ImportView extends Dialog<ButtonType> {
    private static final List<String> ENCODINGS = List.of(
            "UTF-8",
            "windows-1252",
            "windows-1250",
            "windows-1251",
            "CP949",
            "CP932",
            "GB18030",
            "Big5",
            "UTF-16LE",
            "x-MacRoman");
    private static final int MOST_FINDINGS = 500;

    private final ImportViewModel model;
    private final FlowPane settings = new FlowPane();
    private final ColumnsView columns;
    private final TextArea findings = new TextArea();

    public ImportView(ImportViewModel model, Window owner) {
        this.model = model;
        Appearance.dress(this, "Import " + model.fileName(), owner);
        setResizable(true);
        columns = new ColumnsView(model);
        settings.getStyleClass().add("bar");
        ScrollPane scroll = new ScrollPane(columns);
        scroll.setFitToWidth(true);
        scroll.getStyleClass().add("framed");
        VBox.setVgrow(scroll, Priority.ALWAYS);
        findings.setId("findings");
        findings.setAccessibleText("Questions, bad cells and notices");
        findings.setEditable(false);
        findings.setWrapText(true);
        findings.setMinHeight(96);
        findings.setPrefHeight(96);
        Label verdict = Controls.label("", "name");
        verdict.setId("verdict");
        verdict.setWrapText(true);
        verdict.setMinHeight(Region.USE_PREF_SIZE);
        verdict.textProperty().bind(model.verdict());
        VBox content = new VBox(8, settings, scroll, actions(), verdict, findings);
        content.setPrefSize(Math.min(1240, owner.getWidth() - 80), Math.min(640, owner.getHeight() - 150));
        // Under GTK a resizable dialog opens at its least width.
        content.setMinWidth(Region.USE_PREF_SIZE);
        getDialogPane().setContent(content);
        ButtonType accept = new ButtonType("Import", ButtonBar.ButtonData.OK_DONE);
        getDialogPane().getButtonTypes().addAll(accept, Dialogs.CANCEL);
        getDialogPane().lookupButton(accept).setId("accept-import");
        getDialogPane()
                .lookupButton(accept)
                .disableProperty()
                .bind(model.ready().not());
        // While Import is disabled the focus falls on Cancel, where Enter would drop the import.
        Controls.follow(
                model.ready(),
                ready -> Platform.runLater(() -> {
                    if (ready && Controls.holdsFocus(getDialogPane().lookupButton(Dialogs.CANCEL))) {
                        getDialogPane().lookupButton(accept).requestFocus();
                    }
                }));
        setOnHidden(event -> Platform.runLater(accept.equals(getResult()) ? model::accept : model::close));
        Controls.follow(model.preview(), this::show);
    }

    private Node actions() {
        MenuButton add = new MenuButton("Give a value for a missing column");
        add.setId("add-value");
        ColumnRole.ALL.stream()
                .skip(1)
                .forEach(role -> add.getItems()
                        .add(Command.of(role.label(), "", () -> model.addValue(role))
                                .item()));
        return Controls.bar(
                Controls.segments(
                        "updates",
                        List.of(false, true),
                        model.updates(),
                        updates -> updates ? "Update the open scenario" : "New scenario"),
                add,
                Controls.spacer(),
                Controls.button("load-mapping", "Load mapping…", model::loadMapping),
                Controls.button("save-mapping", "Save mapping…", model::saveMapping));
    }

    private void show(Optional<ImportViewModel.Preview> preview) {
        Optional<String> focused = Optional.ofNullable(getDialogPane().getScene())
                .map(Scene::getFocusOwner)
                .map(Node::getId);
        showSettings(preview.map(ImportViewModel.Preview::list));
        columns.show(preview.map(ImportViewModel.Preview::read));
        findings.setText(preview.map(ImportViewModel.Preview::read)
                .map(read -> Stream.of(
                                read.questions().stream().map(question -> "To settle: " + question),
                                read.badCells().stream().map(cell -> "Bad cell: " + cell),
                                read.notices().stream())
                        .flatMap(part -> part.limit(MOST_FINDINGS))
                        .collect(joining("\n")))
                .orElse(""));
        // The controls are made anew for each reading; the keyboard must not lose its place.
        focused.map(id -> getDialogPane().lookup("#" + id)).ifPresent(Node::requestFocus);
    }

    private void showSettings(Optional<PartsList> list) {
        Mapping mapping = model.mapping().getValue();
        settings.getChildren().clear();
        list.filter(known -> !known.sheets().isEmpty())
                .ifPresentOrElse(
                        known -> setting(
                                "Sheet",
                                known.sheets(),
                                mapping.sheet(),
                                name -> name,
                                known.grid().name(),
                                Mapping::withSheet),
                        () -> setting(
                                "Encoding",
                                ENCODINGS.stream().map(TextFile::charset).toList(),
                                mapping.encoding(),
                                Charset::name,
                                list.flatMap(PartsList::encoding)
                                        .map(Charset::name)
                                        .orElse(""),
                                Mapping::withEncoding));
        setting(
                "Decimal mark",
                List.of('.', ','),
                mapping.decimalMark(),
                mark -> mark == '.' ? "Point" : "Comma",
                "",
                Mapping::withDecimalMark);
        setting(
                "Time unit where none is stated",
                List.of(CalendarUnit.values()),
                mapping.timeUnit(),
                CalendarUnit::key,
                "",
                Mapping::withTimeUnit);
    }

    private <T> void setting(
            String label,
            List<T> options,
            Optional<T> chosen,
            Function<T, String> name,
            String found,
            BiFunction<Mapping, Optional<T>, Mapping> change) {
        ObjectProperty<Optional<T>> value = new SimpleObjectProperty<>(chosen);
        value.addListener((property, old, now) -> model.change(mapping -> change.apply(mapping, now)));
        List<Optional<T>> all = Stream.concat(
                        Stream.of(Optional.<T>empty()), options.stream().map(Optional::of))
                .toList();
        String automatic = found.isEmpty() || chosen.isPresent() ? "Automatic" : "Automatic: " + found;
        settings.getChildren()
                .add(Controls.labelled(
                        label,
                        Controls.choice(
                                "setting-" + settings.getChildren().size(),
                                all,
                                value,
                                option -> option.map(name).orElse(automatic))));
    }
}
