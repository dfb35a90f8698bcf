package imes.ui.controls;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Lets an underlined letter pick from an open menu, which JavaFX allows only while Alt is still held. */
public final class MenuKeys {
    private final MenuBar bar;
    private boolean picked;

    private MenuKeys(MenuBar bar) {
        this.bar = bar;
    }

    public static void install(MenuBar bar) {
        MenuKeys keys = new MenuKeys(bar);
        bar.sceneProperty().addListener((property, old, scene) -> {
            if (scene != null) {
                scene.addEventFilter(KeyEvent.ANY, keys::handle);
            }
        });
    }

    private void handle(KeyEvent event) {
        Optional<Menu> open = innermost(bar.getMenus());
        if (event.getEventType() == KeyEvent.KEY_PRESSED) {
            picked = open.isPresent() && event.getCode().isLetterKey() && !event.isShortcutDown();
            if (picked) {
                event.consume();
                open.orElseThrow().getItems().stream()
                        .filter(item -> !item.isDisable() && answers(item, event.getCode()))
                        .findFirst()
                        .ifPresent(MenuKeys::pick);
            }
        } else if (event.getEventType() == KeyEvent.KEY_TYPED
                ? picked
                : event.getCode() == KeyCode.ALT && open.isPresent()) {
            // The letter must not reach a table, and an Alt that is let go before its letter must not close the menu.
            event.consume();
        }
    }

    private static Optional<Menu> innermost(List<? extends MenuItem> items) {
        return items.stream()
                .filter(Menu.class::isInstance)
                .map(Menu.class::cast)
                .filter(Menu::isShowing)
                .findFirst()
                .map(menu -> innermost(menu.getItems()).orElse(menu));
    }

    private static boolean answers(MenuItem item, KeyCode letter) {
        return item.isMnemonicParsing()
                && item.getText() != null
                && item.getText().replace("__", "").toUpperCase(Locale.ROOT).contains("_" + letter.getChar());
    }

    /** It goes to the item and presses the key that a user would, since a submenu opens only from its focused row. */
    private static void pick(MenuItem item) {
        KeyCode key = item instanceof Menu ? KeyCode.RIGHT : KeyCode.ENTER;
        // A dialog must not open while the letter is still being delivered.
        Optional.ofNullable(item.getStyleableNode())
                .ifPresent(row -> Platform.runLater(() -> {
                    row.requestFocus();
                    row.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, false, false, false));
                }));
    }
}
