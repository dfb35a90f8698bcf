package imes.ui.importing;

import imes.io.importer.vocabulary.ColumnRole;
import imes.ui.controls.Appearance;
import imes.ui.controls.Command;
import imes.ui.controls.Controls;
import imes.ui.controls.Dialogs;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextArea;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/** The import preview: the sheet itself, a row for each column, everything that was found, and the reconciliation. */
public final class ImportView extends Dialog<ButtonType> {

    private static final int MOST_FINDINGS = 500;
    private static final double MOST_GAP_HEIGHT = 110;
    /** A question names in brackets the flags that answer it, which are of no use here. */
    private final ImportViewModel model;

    private final FileSettingsView settings;
    private final GapsView gaps;
    private final VBox toFillIn;
    private boolean focused;
    private final ColumnsView columns;
    private final TextArea findings = area("findings", "Questions, bad cells and notices");
    private final TextArea reconciliation = area("reconciliation", "Totals to check against your files");

    public ImportView(ImportViewModel model, Window owner) {
        this.model = model;
        Appearance.dress(this, "Import " + model.fileName(), owner);
        setResizable(true);
        columns = new ColumnsView(model);
        settings = new FileSettingsView(model);
        ButtonType accept = new ButtonType("Import", ButtonBar.ButtonData.OK_DONE);
        gaps = new GapsView(
                model, () -> model.whenReady(() -> ((Button) getDialogPane().lookupButton(accept)).fire()));
        ScrollPane fields = new ScrollPane(gaps);
        fields.setFitToWidth(true);
        fields.minHeightProperty()
                .bind(gaps.heightProperty().map(height -> Math.min(MOST_GAP_HEIGHT, height.doubleValue() + 4)));
        fields.maxHeightProperty().bind(fields.minHeightProperty());
        toFillIn = new VBox(4, Controls.label("The list does not give these. Fill them in here:", "name"), fields);
        toFillIn.getStyleClass().add("note");
        ScrollPane scroll = new ScrollPane(columns);
        scroll.setFitToWidth(true);
        scroll.getStyleClass().add("framed");
        VBox.setVgrow(scroll, Priority.ALWAYS);
        Tab sheetTab = new Tab("Sheet", new SheetView(model.sheet()));
        Tab columnsTab = new Tab("Columns, units and encoding", new VBox(6, settings, scroll));
        TabPane tabs = new TabPane(sheetTab, columnsTab);
        tabs.setId("import-tabs");
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        VBox.setVgrow(tabs, Priority.ALWAYS);
        Label verdict = Controls.label("", "name");
        verdict.setId("verdict");
        verdict.setWrapText(true);
        verdict.setMinHeight(Region.USE_PREF_SIZE);
        verdict.textProperty().bind(model.verdict());
        GridPane results = new GridPane();
        results.setHgap(10);
        results.setVgap(2);
        results.addRow(0, verdict, Controls.label("Check these against your files", "name"));
        results.addRow(1, findings, reconciliation);
        for (int share : List.of(55, 45)) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(share);
            results.getColumnConstraints().add(column);
        }
        VBox content = new VBox(6, tabs, toFillIn, results, actions());
        content.setPrefSize(Math.min(1240, owner.getWidth() - 80), Math.min(700, owner.getHeight() - 150));
        // Under GTK a resizable dialog opens at its least width.
        content.setMinWidth(Region.USE_PREF_SIZE);
        getDialogPane().setContent(content);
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
        // At the start the owner may have no place yet, which would put the title bar off the screen.
        setOnShown(event -> Platform.runLater(getDialogPane().getScene().getWindow()::centerOnScreen));
        setOnHidden(event -> Platform.runLater(accept.equals(getResult()) ? model::accept : model::close));
        Controls.follow(model.preview(), this::show);
    }

    private static TextArea area(String id, String description) {
        TextArea area = new TextArea();
        area.setId(id);
        area.setAccessibleText(description);
        area.setEditable(false);
        area.setWrapText(true);
        area.setMinHeight(104);
        area.setPrefHeight(136);
        return area;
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
                Controls.button("join", "Join another file…", model::addFiles),
                Controls.spacer(),
                Controls.button("load-mapping", "Load mapping…", model::loadMapping),
                Controls.button("save-mapping", "Save mapping…", model::saveMapping));
    }

    private void show(Optional<ImportViewModel.Preview> preview) {
        Optional<String> place = Optional.ofNullable(getDialogPane().getScene())
                .map(Scene::getFocusOwner)
                .map(Node::getId);
        settings.show(preview);
        columns.show(preview.map(ImportViewModel.Preview::read));
        findings.setText(preview.map(ImportViewModel.Preview::read)
                .map(read -> String.join("\n", DialogWords.of(read, MOST_FINDINGS)))
                .orElse(""));
        reconciliation.setText(preview.map(shown -> shown.read().reconciliation())
                .map(figures -> String.join("\n", figures.totals()) + "\n" + String.join("\n", figures.rows()))
                .orElse(""));
        // The controls are made anew for each reading; the keyboard must not lose its place.
        place.filter(id -> !Controls.holdsFocus(gaps))
                .map(id -> getDialogPane().lookup("#" + id))
                .ifPresent(Node::requestFocus);
        Controls.showIf(toFillIn, !model.gaps().getValue().isEmpty());
        if (!focused && preview.isPresent()) {
            focused = true;
            Platform.runLater(gaps::focusFirstEmpty);
        }
    }
}
