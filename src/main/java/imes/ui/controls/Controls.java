package imes.ui.controls;

import imes.model.Limits;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import javafx.util.StringConverter;
import org.controlsfx.control.SegmentedButton;
import org.jspecify.annotations.Nullable;

/** Small controls, bound to view models and given accessible names. */
public final class Controls {
    public static final PseudoClass STALE = PseudoClass.getPseudoClass("stale");

    private Controls() {}

    /** Runs an action now and on every change. The value holds the listener strongly. */
    public static <T> void follow(ObservableValue<T> value, Consumer<T> action) {
        value.addListener((property, old, now) -> action.accept(now));
        action.accept(value.getValue());
    }

    public static Label label(String text, String styleClass) {
        Label label = new Label(text);
        label.getStyleClass().add(styleClass);
        return label;
    }

    /** Text that takes as many lines as it needs. */
    public static Label paragraph(String text, String styleClass) {
        Label label = label(text, styleClass);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    /** Makes these the children. One that stays is never taken out, so it keeps the focus. */
    public static void arrange(List<Node> children, List<? extends Node> wanted) {
        children.retainAll(wanted);
        for (int i = 0; i < wanted.size(); i++) {
            if (i >= children.size() || !children.get(i).equals(wanted.get(i))) {
                children.remove(wanted.get(i));
                children.add(i, wanted.get(i));
            }
        }
    }

    public static Tooltip tip(String text) {
        Tooltip tip = new Tooltip(text);
        tip.setWrapText(true);
        tip.setMaxWidth(360);
        tip.setShowDelay(Duration.millis(350));
        tip.setShowDuration(Duration.seconds(30));
        return tip;
    }

    public static Region spacer() {
        Region spacer = new Region();
        HBox.setHgrow(spacer, Priority.ALWAYS);
        return spacer;
    }

    public static HBox bar(Node... controls) {
        HBox bar = new HBox(controls);
        bar.getStyleClass().add("bar");
        return bar;
    }

    public static HBox labelled(String text, Node control) {
        HBox pair = new HBox(caption(text, control), control);
        pair.getStyleClass().add("labelled");
        return pair;
    }

    public static void addRow(GridPane form, String text, Node control) {
        form.addRow(form.getRowCount(), caption(text, control), control);
    }

    private static Label caption(String text, Node control) {
        Label label = new Label(text);
        label.setLabelFor(control);
        label.setMinWidth(Region.USE_PREF_SIZE);
        control.setAccessibleText(text);
        return label;
    }

    public static void showIf(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    public static <N extends Node> N shownWhen(ObservableValue<Boolean> condition, N node) {
        node.visibleProperty().bind(condition);
        node.managedProperty().bind(condition);
        return node;
    }

    public static Button button(String id, String text, Runnable action) {
        Button button = new Button(text);
        button.setId(id);
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** A button that looks like a link. Unlike a Hyperlink, it keeps its look once it has been used. */
    public static Button link(String id, String text, Runnable action) {
        Button link = button(id, text, action);
        link.getStyleClass().setAll("link");
        return link;
    }

    public static CheckBox check(String id, String text, BooleanProperty value) {
        CheckBox box = new CheckBox(text);
        box.setId(id);
        box.setMinWidth(Region.USE_PREF_SIZE);
        box.selectedProperty().bindBidirectional(value);
        return box;
    }

    public static <T> ComboBox<T> choice(String id, List<T> options, Property<T> value, Function<T, String> name) {
        return choice(id, new SimpleObjectProperty<>(options), value, name);
    }

    /** A ComboBox clears its value when its list changes, so the two are tied by hand rather than bound. */
    public static <T> ComboBox<T> choice(
            String id, ObservableValue<List<T>> options, Property<T> value, Function<T, String> name) {
        ComboBox<T> box = new ComboBox<>();
        AtomicBoolean following = new AtomicBoolean();
        box.setId(id);
        box.setMaxWidth(230);
        box.setVisibleRowCount(14);
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T option) {
                return option == null ? "" : name.apply(option);
            }

            @Override
            public T fromString(String text) {
                return value.getValue();
            }
        });
        follow(options, now -> {
            following.set(true);
            box.getItems().setAll(now);
            // A value that was set before its list came is not shown until it is set anew.
            box.setValue(null);
            box.setValue(value.getValue());
            following.set(false);
        });
        follow(value, box::setValue);
        box.valueProperty().addListener((property, old, now) -> {
            if (now != null && !following.get()) {
                value.setValue(now);
            }
        });
        return box;
    }

    /** Exactly one segment is always on. */
    public static <T> SegmentedButton segments(
            String id, List<T> options, Property<T> value, Function<T, String> name) {
        SegmentedButton segments = new SegmentedButton();
        segments.setFocusTraversable(false);
        segments.setMinWidth(Region.USE_PREF_SIZE);
        for (T option : options) {
            ToggleButton button = new ToggleButton(name.apply(option));
            button.setId(id + "-" + option.toString().toLowerCase(Locale.ROOT).replaceAll("optional|\\W", ""));
            button.setMnemonicParsing(false);
            button.setOnAction(event -> button.setSelected(true));
            button.selectedProperty().addListener((property, old, now) -> {
                if (now) {
                    value.setValue(option);
                }
            });
            segments.getButtons().add(button);
        }
        follow(
                value,
                now -> IntStream.range(0, options.size())
                        .forEach(i -> segments.getButtons()
                                .get(i)
                                .setSelected(options.get(i).equals(now))));
        return segments;
    }

    public static CheckMenuItem checkItem(String text, String keys, BooleanProperty value) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.setAccelerator(keys.isEmpty() ? null : KeyCombination.valueOf(keys));
        item.selectedProperty().bindBidirectional(value);
        return item;
    }

    public static <T> RadioMenuItem radioItem(String text, Property<T> value, T option) {
        RadioMenuItem item = new RadioMenuItem(text);
        follow(value, now -> item.setSelected(now.equals(option)));
        item.setOnAction(event -> {
            value.setValue(option);
            item.setSelected(true);
        });
        return item;
    }

    /** Takes no more text than a file may hold. A TextFormatter would do it, but swallows the Esc that closes a dialog. */
    public static <C extends TextInputControl> C limited(C control) {
        control.textProperty().addListener((property, old, now) -> {
            if (now != null && now.length() > Limits.TEXT_LENGTH) {
                Platform.runLater(() -> control.setText(old));
            }
        });
        return control;
    }

    /** Scrolls just far enough. A list's or table's own scrollTo always puts the row on top. */
    public static void reveal(Control listOrTable, int row) {
        if (row >= 0
                && listOrTable.lookup(".virtual-flow") instanceof VirtualFlow<?> flow
                && row < flow.getCellCount()) {
            // The flow only estimates where a far row is, so it jumps there first and settles once that row has a cell.
            if (flow.getVisibleCell(row) == null
                    && flow.getVisibleCell(row - 1) == null
                    && flow.getVisibleCell(row + 1) == null) {
                flow.scrollToTop(row);
                flow.layout();
            }
            flow.scrollTo(row);
        }
    }

    /** Whether the keyboard's focus is on a node or within it. JavaFX's own flag sticks when a focused child is removed. */
    public static boolean holdsFocus(Node node) {
        return node.getScene() != null
                && Stream.iterate(node.getScene().getFocusOwner(), Objects::nonNull, Node::getParent)
                        .anyMatch(node::equals);
    }

    public static void copy(String text) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    }
}
