package imes.ui.navigation;

import imes.ui.controls.Command;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** The menus that lead to pages. */
public final class PageMenus {
    private PageMenus() {}

    /** Every page, under its section. It serves the keyboard, and finds the pages that are not listed. */
    public static Menu all(NavigationViewModel model) {
        Menu menu = new Menu("_Go");
        for (Section section : Section.values()) {
            menu.getItems()
                    .add(Command.of(
                                    "_" + section.title(),
                                    "Shortcut+" + (menu.getItems().size() + 1),
                                    arriving(model, () -> model.show(section)))
                            .item());
        }
        menu.getItems()
                .addAll(
                        Command.of(
                                        "_One part",
                                        "Shortcut+" + (menu.getItems().size() + 1),
                                        arriving(model, model::showLastPart))
                                .item(),
                        new SeparatorMenuItem());
        for (Section section : Section.values()) {
            menu.getItems()
                    .add(submenu("Pages of " + section.title(), model.pages(section), page -> model.open(page.id())));
        }
        menu.getItems()
                .add(submenu(
                        "Pages of one part",
                        model.partPages(),
                        page -> arriving(model, () -> model.showOnPart(page)).run()));
        return menu;
    }

    /** A menu that lists these pages already is left alone, since it may be open. */
    static void fill(MenuButton menu, List<Page> pages, Consumer<Page> show) {
        if (!pages.equals(menu.getUserData())) {
            menu.setUserData(pages);
            menu.getItems().setAll(items(pages, show));
        }
    }

    private static Runnable arriving(NavigationViewModel model, Runnable move) {
        return () -> {
            move.run();
            model.arrived().fire();
        };
    }

    private static Menu submenu(String title, List<Page> pages, Consumer<Page> show) {
        Menu menu = new Menu(title);
        menu.getItems().setAll(items(pages, show));
        return menu;
    }

    private static List<MenuItem> items(List<Page> pages, Consumer<Page> show) {
        return pages.stream()
                .map(page ->
                        Command.of(page.title(), "", () -> show.accept(page)).item())
                .toList();
    }
}
