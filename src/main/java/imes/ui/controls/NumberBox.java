package imes.ui.controls;

import atlantafx.base.theme.Styles;
import imes.tables.Range;
import imes.text.NumberText;
import imes.text.Numbers;
import imes.text.Words;
import imes.ui.workspace.Typing;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import javafx.beans.property.DoubleProperty;
import javafx.geometry.Point2D;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;

/** A box for one number, read by the same strict rules as a cell. Bad text stays, marked, and changes nothing. */
public final class NumberBox extends TextField {
    private final DoubleProperty value;
    private final Supplier<Range> range;
    private String shown = "";

    /** A value of NaN shows as an empty box. */
    public NumberBox(String id, DoubleProperty value, Range range) {
        this(id, value, () -> range);
    }

    public NumberBox(String id, DoubleProperty value, Supplier<Range> range) {
        this.value = value;
        this.range = range;
        setId(id);
        getStyleClass().add("number-box");
        setPrefColumnCount(5);
        setMinWidth(USE_PREF_SIZE);
        setOnAction(event -> commit());
        focusedProperty().addListener((property, old, now) -> commit());
        Controls.follow(value, now -> show());
    }

    /** Returns whether the text was good. */
    boolean commit() {
        if (!getText().equals(shown)) {
            String text = Typing.workedOut(getText());
            OptionalDouble typed = NumberText.parse(
                    isPercent() && Typing.bare(text) > 1 ? text.strip() + "%" : text, Locale.getDefault());
            if (typed.isEmpty() || !range.get().allows(typed.getAsDouble())) {
                mark(Optional.of(Words.quote(getText()) + " is not allowed. Enter "
                        + range.get().wordsAfter(typed.orElse(Double.NaN)) + "."));
                return false;
            }
            value.set(typed.getAsDouble());
        }
        show();
        return true;
    }

    private boolean isPercent() {
        return range.get() == Range.SHARE || range.get() == Range.TARGET;
    }

    private void show() {
        shown = Double.isNaN(value.get()) ? "" : isPercent() ? Numbers.target(value.get()) : Numbers.brief(value.get());
        if (!getText().equals(shown)) {
            setText(shown);
        }
        mark(Optional.empty());
    }

    private void mark(Optional<String> fault) {
        Optional.ofNullable(getTooltip()).ifPresent(Tooltip::hide);
        pseudoClassStateChanged(Styles.STATE_DANGER, fault.isPresent());
        setTooltip(fault.map(Controls::tip).orElse(null));
        setAccessibleHelp(fault.orElse(null));
        if (fault.isPresent() && isFocused()) {
            Point2D below = localToScreen(0, getHeight());
            getTooltip().setAutoHide(true);
            getTooltip().show(this, below.getX(), below.getY());
        }
    }
}
