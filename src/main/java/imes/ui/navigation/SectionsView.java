package imes.ui.navigation;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import imes.ui.controls.Controls;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The four sections, of which the one that the user is in lists its pages. */
public final class SectionsView extends VBox {
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

    private final NavigationViewModel model;
    private final Map<Section, Button> headings = new EnumMap<>(Section.class);
    private final Map<Page, Button> entries = new HashMap<>();
    private final MenuButton more = new MenuButton("More");

    public SectionsView(NavigationViewModel model) {
        this.model = model;
        getStyleClass().add("sections");
        setMinHeight(USE_PREF_SIZE);
        for (Section section : Section.values()) {
            Button heading = entry(
                    "section-" + section.name().toLowerCase(Locale.ROOT),
                    section.title(),
                    "section",
                    () -> go(() -> model.show(section)));
            heading.setGraphic(new FontIcon(icon(section)));
            headings.put(section, heading);
        }
        more.setId("more-pages");
        more.setAccessibleText("More pages");
        more.getStyleClass().addAll(Styles.FLAT, "more");
        model.changed().follow(this::show);
    }

    public void focus() {
        model.section()
                .map(any -> entryOf(model.page()))
                .orElse(requireNonNull(headings.get(Section.PLAN)))
                .requestFocus();
    }

    private static Feather icon(Section section) {
        return switch (section) {
            case PLAN -> Feather.CLIPBOARD;
            case DATA -> Feather.GRID;
            case EXPLORE -> Feather.SLIDERS;
            case CHECK -> Feather.CHECK_CIRCLE;
        };
    }

    private static Button entry(String id, String text, String styleClass, Runnable action) {
        Button button = Controls.button(id, text, action);
        button.getStyleClass().setAll("nav-entry", styleClass);
        button.setMaxWidth(Double.MAX_VALUE);
        return button;
    }

    private Button entryOf(Page page) {
        return entries.computeIfAbsent(
                page, key -> entry("page-" + page.id(), page.title(), "page", () -> go(() -> model.show(page))));
    }

    /** The page gets the keyboard, so that a table can be typed in at once. */
    private void go(Runnable move) {
        move.run();
        model.arrived().fire();
    }

    private void show() {
        List<Node> wanted = new ArrayList<>();
        headings.forEach((section, heading) -> {
            boolean open = model.section().equals(Optional.of(section));
            heading.pseudoClassStateChanged(CURRENT, open);
            wanted.add(heading);
            if (open) {
                wanted.addAll(entriesOf(section));
            }
        });
        entries.forEach((page, entry) -> entry.pseudoClassStateChanged(CURRENT, page.equals(model.page())));
        Controls.arrange(getChildren(), wanted);
    }

    private List<Node> entriesOf(Section section) {
        List<Page> listed = model.listed(section);
        List<Page> others = model.pages(section).stream()
                .filter(page -> !listed.contains(page))
                .toList();
        PageMenus.fill(more, others, page -> go(() -> model.show(page)));
        return Stream.<Node>concat(
                        listed.stream().map(this::entryOf), Stream.of(more).filter(any -> !others.isEmpty()))
                .toList();
    }
}
