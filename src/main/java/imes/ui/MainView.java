package imes.ui;

import imes.tables.Field;
import imes.tables.ItemDraft;
import imes.tables.Level;
import imes.tables.Place;
import imes.ui.controls.Appearance;
import imes.ui.controls.Controls;
import imes.ui.data.Grids;
import imes.ui.data.PartTables;
import imes.ui.headline.HeadlineView;
import imes.ui.importing.ImportView;
import imes.ui.items.ItemsView;
import imes.ui.navigation.NavigationViewModel;
import imes.ui.navigation.PageFrame;
import imes.ui.navigation.SectionsView;
import imes.ui.support.Settings;
import imes.ui.workspace.Workspace;
import java.io.File;
import java.util.List;
import java.util.Optional;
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

/** The window's frame: menus, the navigation, the headline, the page with any part's tables above it, and the status bar. */
public final class MainView {
    /** Roughly the height of all that is above and below a part's tables and its page. */
    private static final double ABOUT_THE_SPLIT = 130;

    private final MainViewModel model;
    private final Workspace workspace;
    private final BorderPane root = new BorderPane();
    private final BooleanProperty inputsShown = new SimpleBooleanProperty(true);
    private final Grids grids;
    private final NavigationViewModel navigation;
    private final SectionsView sections;
    private final PartTables inputs;
    private final PageFrame page;
    private final ItemsView items;
    private final SplitPane split = new SplitPane();
    private double inputsShare = 0.5;

    public MainView(MainViewModel model) {
        this.model = model;
        workspace = model.workspace();
        grids = new Grids(model.items(), level -> open(Pages.idOf(level)));
        navigation = new NavigationViewModel(workspace, new Pages(model, grids, this::open).all());
        inputs = new PartTables(grids);
        // The part's tables let go of the grids before a page takes one, and take them after a page has let go.
        navigation.changed().listen(this::hideInputs);
        page = new PageFrame(navigation, new FirstSteps(model, this::open).parts());
        sections = new SectionsView(navigation);
        items = new ItemsView(model.items(), navigation);
        split.setOrientation(Orientation.VERTICAL);
        split.getItems().add(page);
        SplitPane.setResizableWithParent(inputs, false);
        VBox.setVgrow(split, Priority.ALWAYS);
        VBox.setVgrow(items, Priority.ALWAYS);
        VBox sidebar = new VBox(sections, items);
        sidebar.getStyleClass().add("sidebar");
        sidebar.setMinHeight(0);
        HeadlineView headline = new HeadlineView(model.headline(), fault -> reveal(fault.place(), fault.field()));
        VBox centre = new VBox(
                new WelcomeView(model.files()), headline, SchedulePages.frame(model, navigation, headline), split);
        centre.setMinSize(0, 0);
        root.setTop(new CommandBar(model, navigation, grids, page, items, inputsShown));
        root.setLeft(sidebar);
        root.setCenter(centre);
        root.setBottom(new StatusView(workspace));
        navigation.changed().follow(this::showInputs);
        navigation.arrived().listen(page::focus);
        workspace.loaded().listen(this::focusContent);
        workspace
                .document()
                .revisited()
                .addListener((property, old, now) -> now.ifPresent(cell -> reveal(cell.place(), cell.field())));
        model.headline()
                .hasConcerns()
                .addListener((property, old, now) -> navigation.changed().fire());
        inputsShown.addListener((property, old, now) -> navigation.changed().fire());
        inputs.wantedHeight().addListener((property, old, now) -> placeDivider());
        split.heightProperty().addListener(change -> Platform.runLater(this::placeDivider));
        model.files()
                .importing()
                .addListener((property, old, now) -> now.ifPresent(preview -> Platform.runLater(
                        () -> new ImportView(preview, root.getScene().getWindow()).show())));
        acceptDroppedFiles();
        root.addEventFilter(KeyEvent.KEY_PRESSED, this::moveByKey);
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
        focusContent();
    }

    private void open(String id) {
        navigation.open(id);
    }

    /** A part's own tables show its cells already. */
    private void reveal(Place place, Optional<Field> field) {
        Level level = place.level().page();
        if (!hasInputs()
                || level.isShared()
                || !workspace.item().map(ItemDraft::name).equals(Optional.of(place.item()))) {
            model.items().search().set("");
            open(Pages.idOf(level));
        }
        grids.point(level.isShared() ? place.level() : level, place, field);
    }

    private boolean hasInputs() {
        return navigation.isOnPart() && inputsShown.get();
    }

    private void hideInputs() {
        if (!hasInputs() && split.getItems().remove(inputs)) {
            inputs.hide();
        }
    }

    private void showInputs() {
        if (hasInputs()) {
            // The timeline's four panels cannot be read in half of a small window.
            double share = SchedulePages.showsTimeline(navigation.page()) ? 0.34 : 0.5;
            if (share != inputsShare) {
                inputsShare = share;
                placeDivider();
            }
            inputs.show();
            if (!split.getItems().contains(inputs)) {
                split.getItems().add(0, inputs);
                placeDivider();
            }
        }
    }

    private void focusContent() {
        if (hasInputs()) {
            inputs.focus();
        } else {
            page.focus();
        }
    }

    /** The inputs get the room that their rows need, up to their share. */
    private void placeDivider() {
        if (split.getHeight() > 0 && hasInputs()) {
            split.setDividerPositions(
                    Math.min(inputsShare, inputs.wantedHeight().get() / split.getHeight()));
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
    private void moveByKey(KeyEvent event) {
        if (event.getCode() == KeyCode.F6) {
            event.consume();
            focusNextPane();
        } else if (event.isShortcutDown()
                && (event.getCode() == KeyCode.PAGE_DOWN || event.getCode() == KeyCode.PAGE_UP)) {
            event.consume();
            navigation.step(event.getCode() == KeyCode.PAGE_DOWN ? 1 : -1);
            page.focus();
        }
    }

    private void focusNextPane() {
        if (Controls.holdsFocus(sections)) {
            items.focus();
        } else if (Controls.holdsFocus(items)) {
            focusContent();
        } else if (Controls.holdsFocus(inputs)) {
            page.focus();
        } else {
            sections.focus();
        }
    }
}
