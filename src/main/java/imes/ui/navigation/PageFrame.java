package imes.ui.navigation;

import atlantafx.base.theme.Styles;
import imes.ui.controls.Command;
import imes.ui.controls.Controls;
import imes.ui.controls.PageView;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Holds the page that is shown, under its title or, for one part, under that part's tabs. */
public final class PageFrame extends VBox {
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

    private final NavigationViewModel model;
    private final FirstStep withoutParts;
    private final Map<Page, PageView> built = new HashMap<>();
    private final Map<Page, Button> tabs = new HashMap<>();
    private final Map<Page, Button> links = new HashMap<>();
    private final Label title = Controls.label("", "page-title");
    private final Label purpose = Controls.label("", "purpose");
    private final MenuButton more = new MenuButton("More");
    private final HBox heading = new HBox();
    private final MenuButton export = new MenuButton("Export", new FontIcon(Feather.UPLOAD));
    private final HBox linkBar = new HBox();
    private final HBox header = new HBox(heading, Controls.spacer(), linkBar, export);
    private final BooleanProperty hasChart = new SimpleBooleanProperty();
    private final BooleanProperty hasTable = new SimpleBooleanProperty();
    private Optional<PageView> view = Optional.empty();
    private List<Object> shownFor = List.of();

    /** {@code withoutParts} stands in for every page but the tables while it is needed. */
    public PageFrame(NavigationViewModel model, FirstStep withoutParts) {
        this.model = model;
        this.withoutParts = withoutParts;
        setId("page");
        setMinSize(0, 0);
        header.getStyleClass().add("page-header");
        header.setMinHeight(USE_PREF_SIZE);
        heading.getStyleClass().add("heading");
        linkBar.getStyleClass().add("links");
        linkBar.setMinWidth(USE_PREF_SIZE);
        title.setId("page-title");
        title.setMinWidth(USE_PREF_SIZE);
        purpose.setWrapText(true);
        more.setId("more-tabs");
        more.setAccessibleText("More about this part");
        export.setId("export");
        export.setMinWidth(USE_PREF_SIZE);
        export.getItems()
                .setAll(exportCommands().stream().map(Command::itemWithoutKeys).toList());
        export.visibleProperty().bind(hasChart.or(hasTable));
        Stream.of(more, export).forEach(menu -> menu.getStyleClass().add(Styles.FLAT));
        getChildren().add(header);
        model.leaving().listen(this::leave);
        model.changed().follow(this::show);
    }

    /** For the chart and the table of whichever page is shown. */
    public List<Command> exportCommands() {
        return List.of(
                Command.of(
                                "This _chart…",
                                "Shortcut+E",
                                () -> view.flatMap(PageView::chartExport)
                                        .ifPresent(chart -> chart.save().run()))
                        .enabledWhen(hasChart),
                Command.of(
                                "This _table…",
                                "",
                                () -> view.flatMap(PageView::tableExport).ifPresent(Runnable::run))
                        .enabledWhen(hasTable),
                Command.of(
                                "C_opy chart",
                                "Shortcut+Shift+C",
                                () -> view.flatMap(PageView::chartExport)
                                        .ifPresent(chart -> chart.copy().run()))
                        .enabledWhen(hasChart));
    }

    public NavigationViewModel model() {
        return model;
    }

    public void focus() {
        view.ifPresent(PageView::focus);
        if (!Controls.holdsFocus(this)) {
            requestFocus();
        }
    }

    private void leave() {
        view.ifPresent(old -> {
            old.setActive(false);
            getChildren().remove(old);
        });
        view = Optional.empty();
        shownFor = List.of();
    }

    private void show() {
        Page page = model.page();
        Optional<FirstStep> step = Optional.of(withoutParts)
                .filter(first -> first.needed().getAsBoolean() && !page.isIn(Section.DATA))
                .or(page::firstStep);
        if (!shownFor.equals(List.of(page, step))) {
            leave();
            shownFor = List.of(page, step);
            PageView now = step.<PageView>map(first -> new FirstStepView(page.purpose(), first))
                    .orElseGet(
                            () -> built.computeIfAbsent(page, key -> page.view().get()));
            view = Optional.of(now);
            VBox.setVgrow(now, Priority.ALWAYS);
            getChildren().add(now);
            hasChart.set(now.chartExport().isPresent());
            hasTable.set(now.tableExport().isPresent());
            now.setActive(true);
        }
        title.setText(page.title());
        purpose.setText(step.isPresent() ? "" : page.purpose());
        header.pseudoClassStateChanged(PseudoClass.getPseudoClass("tabbed"), model.isOnPart());
        Controls.arrange(heading.getChildren(), model.isOnPart() ? partTabs() : List.of(title, purpose));
        Controls.arrange(
                linkBar.getChildren(), model.links().stream().map(this::link).toList());
    }

    private Node link(Page page) {
        return links.computeIfAbsent(page, key -> {
            Button link = Controls.link("link-" + page.id(), page.title(), () -> model.open(page.id()));
            link.setAccessibleHelp(page.purpose());
            return link;
        });
    }

    private List<Node> partTabs() {
        List<Page> listed = model.partTabs();
        PageMenus.fill(
                more,
                model.partPages().stream()
                        .filter(page -> !listed.contains(page))
                        .toList(),
                model::showOnPart);
        return Stream.<Node>concat(listed.stream().map(this::tab), Stream.of(more))
                .toList();
    }

    private Button tab(Page page) {
        Button tab = tabs.computeIfAbsent(page, key -> {
            Button button = Controls.button("tab-" + page.id(), page.title(), () -> model.showOnPart(page));
            button.getStyleClass().setAll("part-tab");
            button.setAccessibleHelp(page.purpose());
            return button;
        });
        tab.pseudoClassStateChanged(CURRENT, page.equals(model.page()));
        return tab;
    }
}
