package imes.ui.controls;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Something that the user can do, from a menu or a button. An underscore in its text marks its mnemonic. */
public record Command(
        String text, String keys, Runnable action, Optional<Feather> icon, ObservableValue<Boolean> enabled) {

    public static Command of(String text, String keys, Runnable action) {
        return new Command(text, keys, action, Optional.empty(), new SimpleBooleanProperty(true));
    }

    public Command icon(Feather replacement) {
        return new Command(text, keys, action, Optional.of(replacement), enabled);
    }

    public Command enabledWhen(ObservableValue<Boolean> condition) {
        return new Command(text, keys, action, icon, condition);
    }

    /** The same command, with something done first. */
    public Command after(Runnable first) {
        return new Command(
                text,
                keys,
                () -> {
                    first.run();
                    action.run();
                },
                icon,
                enabled);
    }

    public boolean hasIcon() {
        return icon.isPresent();
    }

    public MenuItem item() {
        MenuItem item = new MenuItem(text);
        item.setAccelerator(keys.isEmpty() ? null : KeyCombination.valueOf(keys));
        item.disableProperty().bind(enabled.map(on -> !on));
        item.setOnAction(event -> action.run());
        return item;
    }

    /** The keys stay with the menu bar, or each would be registered twice. */
    public static ContextMenu menu(List<Command> commands) {
        ContextMenu menu = new ContextMenu(commands.stream().map(Command::item).toArray(MenuItem[]::new));
        menu.getItems().forEach(item -> item.setAccelerator(null));
        return menu;
    }

    public Button button() {
        String name = text.replaceAll("[_…]", "");
        Button button = Controls.button(name.toLowerCase(Locale.ROOT).replace(' ', '-'), name, action);
        icon.ifPresent(code -> button.setGraphic(new FontIcon(code)));
        button.getStyleClass().add(Styles.FLAT);
        button.disableProperty().bind(enabled.map(on -> !on));
        return button;
    }

    public Button iconButton() {
        Button button = button();
        button.setAccessibleText(button.getText());
        button.setTooltip(Controls.tip(button.getText()));
        button.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        button.getStyleClass().add("icon-only");
        return button;
    }
}
