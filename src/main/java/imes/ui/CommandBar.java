package imes.ui;

import atlantafx.base.theme.Styles;
import imes.io.scenario.Sample;
import imes.model.CalendarUnit;
import imes.result.Method;
import imes.tables.Field;
import imes.tables.Level;
import imes.text.Product;
import imes.ui.controls.Command;
import imes.ui.controls.Controls;
import imes.ui.controls.MenuKeys;
import imes.ui.data.Grids;
import imes.ui.document.FileViewModel;
import imes.ui.export.ExportViewModel;
import imes.ui.grid.GridView;
import imes.ui.help.HelpView;
import imes.ui.help.HelpViewModel;
import imes.ui.help.ManualViewModel;
import imes.ui.items.ItemsView;
import imes.ui.items.ItemsViewModel;
import imes.ui.items.ScenarioInfoDialog;
import imes.ui.navigation.NavigationViewModel;
import imes.ui.navigation.PageFrame;
import imes.ui.navigation.PageMenus;
import imes.ui.support.FileType;
import imes.ui.support.Settings;
import imes.ui.workspace.Document;
import imes.ui.workspace.Workspace;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Separator;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The menus and the common commands as buttons, in one row. The method and channel sizing show once they matter. */
final class CommandBar extends HBox {
    private final MainViewModel model;
    private final Workspace workspace;
    private final FileViewModel files;
    private final PageFrame page;

    CommandBar(
            MainViewModel model,
            NavigationViewModel navigation,
            Grids grids,
            PageFrame page,
            ItemsView items,
            BooleanProperty inputsShown) {
        this.model = model;
        this.page = page;
        workspace = model.workspace();
        files = model.files();
        Document document = workspace.document();
        Command open = command("_Open…", "Shortcut+O", files::open).icon(Feather.FOLDER);
        Command save = command("_Save", "Shortcut+S", files::save).icon(Feather.SAVE);
        Command load = command("_Import…", "Shortcut+I", files::importList).icon(Feather.DOWNLOAD);
        Command undo = command("_Undo", "Shortcut+Z", workspace::undo)
                .icon(Feather.CORNER_UP_LEFT)
                .enabledWhen(document.canUndo());
        Command redo = command("_Redo", "Shortcut+Y", workspace::redo)
                .icon(Feather.CORNER_UP_RIGHT)
                .enabledWhen(document.canRedo());
        MenuButton export = new MenuButton("Export", new FontIcon(Feather.UPLOAD), exportItems(false));
        export.getStyleClass().add(Styles.FLAT);
        export.setMinWidth(USE_PREF_SIZE);
        MenuBar menus = new MenuBar(
                fileMenu(open, save, load),
                editMenu(undo, redo, grids, items),
                viewMenu(inputsShown),
                PageMenus.all(navigation),
                helpMenu());
        menus.setMinWidth(USE_PREF_SIZE);
        MenuKeys.install(menus);
        getStyleClass().add("command-bar");
        getChildren()
                .addAll(
                        menus,
                        new Separator(Orientation.VERTICAL),
                        open.button(),
                        save.button(),
                        load.button(),
                        export,
                        new Separator(Orientation.VERTICAL),
                        undo.iconButton(),
                        redo.iconButton(),
                        Controls.spacer(),
                        sizeChannels(),
                        Controls.shownWhen(
                                workspace.method().isNotEqualTo(Method.EXACT),
                                Controls.labelled(
                                        "Method",
                                        Controls.choice(
                                                "method",
                                                List.of(Method.values()),
                                                workspace.method(),
                                                Method::label))));
    }

    /** A cell that is still being typed in is committed first, so that no command misses it. */
    private Command command(String text, String keys, Runnable action) {
        return Command.of(text, keys, action).after(workspace::commitEdits);
    }

    private Node sizeChannels() {
        CheckBox box = Controls.check("size-channels", "Plan repair capacity too", workspace.sizeChannels());
        box.setTooltip(Controls.tip(
                "Let the plan choose how many units each shop repairs at once, where it has a bench cost."));
        workspace
                .updated()
                .follow(() -> Controls.showIf(
                        box,
                        box.isSelected()
                                || workspace.resolutions().states(Field.CHANNEL_COST)
                                || workspace.resolutions().states(Field.DEPOT_CHANNEL_COST)));
        return box;
    }

    private Menu fileMenu(Command open, Command save, Command load) {
        Menu recent = new Menu("Open _recent");
        Menu samples = new Menu("Sam_ples");
        Arrays.stream(Sample.values())
                .forEach(sample -> samples.getItems()
                        .add(command(sample.title(), "", () -> files.open(sample))
                                .item()));
        Menu menu = new Menu(
                "_File",
                null,
                command("_New…", "Shortcut+N", files::create).item(),
                command("Ne_w, one part as in the paper", "", files::createOneItem)
                        .item(),
                open.item(),
                recent,
                samples,
                new SeparatorMenuItem(),
                save.item(),
                command("Save _as…", "Shortcut+Shift+S", files::saveAs).item(),
                new SeparatorMenuItem(),
                load.item(),
                command("Blank _template…", "", model.exports()::template).item(),
                new Menu("_Export", null, exportItems(true)),
                new SeparatorMenuItem(),
                command(
                                "_Quit",
                                "Shortcut+Q",
                                () -> window().fireEvent(new WindowEvent(window(), WindowEvent.WINDOW_CLOSE_REQUEST)))
                        .item());
        menu.setOnShowing(event -> {
            recent.getItems()
                    .setAll(workspace.settings().recentFiles().stream()
                            .map(this::recentItem)
                            .toList());
            recent.setDisable(recent.getItems().isEmpty());
        });
        return menu;
    }

    private MenuItem recentItem(Path file) {
        MenuItem item = command(file.toString(), "", () -> files.open(file)).item();
        item.setMnemonicParsing(false);
        return item;
    }

    private MenuItem[] exportItems(boolean withKeys) {
        ExportViewModel exports = model.exports();
        Stream<MenuItem> whole = Stream.of(
                command("_Report as PDF…", withKeys ? "Shortcut+P" : "", () -> exports.report(FileType.PDF))
                        .item(),
                command("Report as _workbook…", "", () -> exports.report(FileType.XLSX))
                        .item(),
                Controls.checkItem("_Full report", "", exports.fullTables()),
                command("_Plan as a table…", "", exports::plan).item(),
                command("_Inputs as a table…", "", exports::inputs).item(),
                new SeparatorMenuItem());
        return Stream.concat(
                        whole, page.exportCommands().stream().map(withKeys ? Command::item : Command::itemWithoutKeys))
                .toArray(MenuItem[]::new);
    }

    private Menu editMenu(Command undo, Command redo, Grids grids, ItemsView list) {
        ItemsViewModel items = model.items();
        Menu menu = new Menu("_Edit", null, undo.item(), redo.item(), new SeparatorMenuItem());
        BooleanProperty hasCells = new SimpleBooleanProperty();
        GridView.cellCommands(grids::active)
                .forEach(each -> menu.getItems().add(each.enabledWhen(hasCells).item()));
        Menu bases = new Menu("_Base", null, itemsOf(grids.baseCommands()));
        Menu rows = new Menu("Ro_w");
        menu.setOnShowing(event -> {
            hasCells.set(grids.showsActive());
            bases.setDisable(!grids.shows(Level.ROW));
            rows.getItems().setAll(itemsOf(grids.activeRowCommands()));
            rows.setDisable(rows.getItems().isEmpty());
        });
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        new Menu("P_art", null, itemsOf(ItemsView.itemCommands(items))),
                        bases,
                        rows,
                        command("Release fi_xed levels", "", workspace::releaseFixedLevels)
                                .item(),
                        command(ItemsViewModel.GATHER.replace("values", "_values"), "", model.items()::gather)
                                .item(),
                        command("F_ind part", "Shortcut+F", list::focusSearch).item(),
                        new SeparatorMenuItem(),
                        methodMenu(),
                        Controls.checkItem("Plan repair capacit_y too", "", workspace.sizeChannels()),
                        command(
                                        "_Scenario name, notes and units…",
                                        "",
                                        () -> new ScenarioInfoDialog(
                                                        workspace
                                                                .document()
                                                                .draft()
                                                                .getValue()
                                                                .info(),
                                                        window())
                                                .showAndWait()
                                                .ifPresent(items::changeInfo))
                                .item());
        return menu;
    }

    private static MenuItem[] itemsOf(List<Command> commands) {
        return commands.stream().map(Command::item).toArray(MenuItem[]::new);
    }

    private Menu viewMenu(BooleanProperty inputsShown) {
        Settings settings = workspace.settings();
        Menu rates = new Menu("Show _rates as");
        rates.getItems().add(Controls.radioItem("Rates", settings.meanTimeUnit(), Optional.empty()));
        Arrays.stream(CalendarUnit.values())
                .forEach(unit -> rates.getItems()
                        .add(Controls.radioItem(
                                "Mean times in " + unit.key() + "s", settings.meanTimeUnit(), Optional.of(unit))));
        return new Menu(
                "_View",
                null,
                Controls.checkItem("_Tables above a part", "F9", inputsShown),
                Controls.checkItem("_Unused columns", "", settings.allColumns()),
                rates,
                Controls.checkItem("_Dark theme", "Shortcut+Shift+D", settings.dark()),
                new SeparatorMenuItem(),
                command("Resume _cancelled work", "F5", workspace::resume).item());
    }

    private Menu methodMenu() {
        Menu methods = new Menu("_Method");
        Arrays.stream(Method.values())
                .forEach(method ->
                        methods.getItems().add(Controls.radioItem(method.label(), workspace.method(), method)));
        return methods;
    }

    private Menu helpMenu() {
        return new Menu(
                "_Help",
                null,
                command("_Manual", "Shift+F1", new ManualViewModel(workspace.background(), workspace.prompts())::open)
                        .item(),
                command("_Terms and keys", "F1", () -> new HelpView(new HelpViewModel(), window()).show())
                        .item(),
                command("_About", "", () -> workspace.prompts().tell(Product.nameAndVersion(), HelpViewModel.ABOUT))
                        .item());
    }

    private Window window() {
        return getScene().getWindow();
    }
}
