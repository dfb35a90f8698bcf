package imes.ui.controls;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/**
 * Something that the user can do, from a menu or a button.
 *
 * @param text an underscore marks its mnemonic, and %s the place of its subject
 * @param subject the name of what it will act on; empty if there is none
 */
public record Command(
        String text,
        ObservableValue<String> subject,
        String keys,
        Runnable action,
        Optional<Feather> icon,
        ObservableValue<Boolean> enabled) {
    private static final int LONGEST_SUBJECT = 40;

    public static Command of(String text, String keys, Runnable action) {
        return new Command(
                text, new SimpleStringProperty(""), keys, action, Optional.empty(), new SimpleBooleanProperty(true));
    }

    public static Command on(String text, ObservableValue<String> subject, Runnable action) {
        return new Command(text, subject, "", action, Optional.empty(), new SimpleBooleanProperty(true));
    }

    public Command icon(Feather replacement) {
        return new Command(text, subject, keys, action, Optional.of(replacement), enabled);
    }

    public Command enabledWhen(ObservableValue<Boolean> condition) {
        return new Command(text, subject, keys, action, icon, condition);
    }

    /** The same command, with something done first. */
    public Command after(Runnable first) {
        return new Command(
                text,
                subject,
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
        MenuItem item = new MenuItem();
        item.textProperty().bind(subject.map(name -> named(text, name.replace("_", "__"))));
        item.setAccelerator(keys.isEmpty() ? null : KeyCombination.valueOf(keys));
        item.disableProperty().bind(enabled.map(on -> !on));
        item.setOnAction(event -> action.run());
        return item;
    }

    /** The keys stay with the menu bar, or each would be registered twice. */
    public MenuItem itemWithoutKeys() {
        MenuItem item = item();
        item.setAccelerator(null);
        return item;
    }

    public static ContextMenu menu(List<Command> commands) {
        return new ContextMenu(commands.stream().map(Command::itemWithoutKeys).toArray(MenuItem[]::new));
    }

    public Button button() {
        String plain = text.replaceAll("[_…]", "");
        Button button =
                Controls.button(named(plain, "").toLowerCase(Locale.ROOT).replace(' ', '-'), "", action);
        button.textProperty().bind(subject.map(name -> named(plain, name)));
        icon.ifPresent(code -> button.setGraphic(new FontIcon(code)));
        button.getStyleClass().add(Styles.FLAT);
        button.disableProperty().bind(enabled.map(on -> !on));
        return button;
    }

    public Button iconButton() {
        Button button = button();
        Tooltip tip = Controls.tip("");
        tip.textProperty().bind(button.textProperty());
        button.accessibleTextProperty().bind(button.textProperty());
        button.setTooltip(tip);
        button.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        button.getStyleClass().add("icon-only");
        return button;
    }

    private static String named(String text, String name) {
        return text.replace(
                "%s",
                name.isEmpty()
                        ? ""
                        : " " + (name.length() > LONGEST_SUBJECT ? name.substring(0, LONGEST_SUBJECT) + "…" : name));
    }
}
