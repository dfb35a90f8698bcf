package imes.ui;

import imes.ui.controls.Appearance;
import imes.ui.controls.Controls;
import imes.ui.grid.InputsView;
import imes.ui.headline.HeadlineView;
import imes.ui.headline.HeadlineViewModel;
import imes.ui.importing.ImportView;
import imes.ui.items.ItemsView;
import imes.ui.support.Settings;
import imes.ui.workspace.Workspace;
import java.io.File;
import java.util.List;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Orientation;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.control.SplitPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;

/** The window's frame: menus, the item list, the headline, the inputs above the analyses, and the status bar. */
public final class MainView {
    /** Roughly the height of all that is above and below the inputs and analyses. */
    private static final double ABOUT_THE_SPLIT = 130;

    private final MainViewModel model;
    private final Workspace workspace;
    private final BorderPane root = new BorderPane();
    private final BooleanProperty inputsShown = new SimpleBooleanProperty(true);
    private final InputsView inputs;
    private final AnalysisTabs tabs;
    private final ItemsView items;
    private final SplitPane split;

    public MainView(MainViewModel model) {
        this.model = model;
        workspace = model.workspace();
        inputs = new InputsView(workspace, model.items(), model.exports());
        tabs = new AnalysisTabs(workspace, model.exports());
        items = new ItemsView(model.items());
        split = new SplitPane(inputs, tabs);
        split.setOrientation(Orientation.VERTICAL);
        SplitPane.setResizableWithParent(inputs, false);
        VBox.setVgrow(split, Priority.ALWAYS);
        root.setTop(new CommandBar(model, inputs, tabs, items, inputsShown));
        root.setLeft(items);
        root.setCenter(
                new VBox(new WelcomeView(model.files()), new HeadlineView(new HeadlineViewModel(workspace)), split));
        root.setBottom(new StatusView(workspace));
        inputsShown.addListener(change -> {
            split.getItems().setAll(inputsShown.get() ? List.of(inputs, tabs) : List.of(tabs));
            placeDivider();
        });
        inputs.wantedHeight().addListener((property, old, now) -> placeDivider());
        split.heightProperty().addListener(change -> Platform.runLater(this::placeDivider));
        model.files()
                .importing()
                .addListener((property, old, now) -> now.ifPresent(preview -> Platform.runLater(
                        () -> new ImportView(preview, root.getScene().getWindow()).show())));
        acceptDroppedFiles();
        root.addEventFilter(KeyEvent.KEY_PRESSED, this::cyclePanes);
    }

    public void showIn(Stage stage) {
        Settings settings = workspace.settings();
        Appearance.follow(settings.dark());
        Rectangle2D place = WindowPlace.restore(stage, settings);
        // A scene with no size lays everything out twice more before its first frame.
        stage.setScene(new Scene(root, place.getWidth(), place.getHeight()));
        Appearance.dress(stage.getScene());
        stage.getIcons().setAll(Appearance.icon());
        stage.titleProperty().bind(model.files().title());
        stage.setOnCloseRequest(event -> {
            event.consume();
            model.files().close(() -> {
                WindowPlace.remember(stage, settings);
                stage.hide();
            });
        });
        split.setDividerPositions(
                Math.min(0.5, inputs.wantedHeight().get() / Math.max(1, place.getHeight() - ABOUT_THE_SPLIT)));
        stage.show();
        placeDivider();
        inputs.focus();
    }

    /** The inputs get the room that their rows need, up to half. */
    private void placeDivider() {
        if (split.getHeight() > 0 && inputsShown.get()) {
            split.setDividerPositions(Math.min(0.5, inputs.wantedHeight().get() / split.getHeight()));
        }
    }

    private void acceptDroppedFiles() {
        root.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        root.setOnDragDropped(event -> {
            List<String> names =
                    event.getDragboard().getFiles().stream().map(File::getPath).toList();
            event.setDropCompleted(!names.isEmpty());
            // A dialog must not open while the drag is still being delivered.
            Platform.runLater(() -> model.files().openNamed(names));
        });
    }

    /** Tab moves within a table, so F6 moves between the panes. */
    private void cyclePanes(KeyEvent event) {
        if (event.getCode() == KeyCode.F6) {
            event.consume();
            if (Controls.holdsFocus(items) && inputsShown.get()) {
                inputs.focus();
            } else if (Controls.holdsFocus(tabs)) {
                items.focus();
            } else {
                tabs.requestFocus();
            }
        }
    }
}
