package imes.ui.grid;

import imes.tables.Place;
import imes.ui.controls.Controls;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.control.TableCell;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** One cell of an input table. A bad one shows an icon as well as a colour, and its reason in a tooltip. */
final class GridCell extends TableCell<Place, Place> {
    private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");
    private static final PseudoClass CURSOR = PseudoClass.getPseudoClass("cursor");
    private static final PseudoClass BAD = PseudoClass.getPseudoClass("bad");
    private static final PseudoClass DEFAULTED = PseudoClass.getPseudoClass("defaulted");
    private static final PseudoClass UNUSED = PseudoClass.getPseudoClass("unused");
    private static final PseudoClass TYPING = PseudoClass.getPseudoClass("typing");

    private final GridViewModel model;
    private final CellEditor editor;
    private final int column;

    GridCell(GridView table, GridViewModel model, CellEditor editor, int column) {
        this.model = model;
        this.editor = editor;
        this.column = column;
        getStyleClass().add("grid-cell");
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            if (!isEmpty() && !isTyping()) {
                event.consume();
                boolean again = isCursor() && event.isPrimaryButtonDown();
                editor.commit();
                table.requestFocus();
                if (event.isPrimaryButtonDown() || !model.selection().getValue().contains(getIndex(), column)) {
                    select(event.isShiftDown());
                } else {
                    model.point(getIndex());
                }
                if (again && !model.edits().choices().isEmpty()) {
                    table.offerChoices();
                } else if (event.isPrimaryButtonDown() && event.getClickCount() == 2) {
                    editor.edit();
                }
            }
        });
        setOnDragDetected(event -> startFullDrag());
        setOnMouseDragEntered(event -> {
            if (!isEmpty() && !editor.isOpen() && Controls.holdsFocus(table)) {
                select(true);
            }
        });
    }

    private void select(boolean extend) {
        Selection at = model.selection().getValue();
        model.move(getIndex() - at.row(), column - at.column(), extend);
    }

    @Override
    protected void updateItem(Place row, boolean empty) {
        super.updateItem(row, empty);
        render();
    }

    /** A cell keeps its tooltip, since most cells have one and making it is slow. */
    private Tooltip tip(String text) {
        Tooltip tip = getTooltip() == null ? Controls.tip(text) : getTooltip();
        tip.setText(text);
        return tip;
    }

    boolean isCursor() {
        Selection at = model.selection().getValue();
        return !isEmpty() && at.row() == getIndex() && at.column() == column;
    }

    private boolean isTyping() {
        return editor.isOpen()
                && isCursor()
                && getTableRow() != null
                && getTableRow().isVisible();
    }

    private Optional<Feather> icon(GridColumn.Content content) {
        if (content.fault().isPresent()) {
            return Optional.of(Feather.ALERT_CIRCLE);
        }
        if (isCursor() && !model.edits().choices().isEmpty()) {
            return Optional.of(Feather.CHEVRON_DOWN);
        }
        return switch (content.tone()) {
            case FIXED -> Optional.of(Feather.LOCK);
            case UNUSED -> Optional.of(Feather.INFO);
            default -> Optional.empty();
        };
    }

    /** The text, with letters that stand for the width of its icon. */
    static String toMeasure(GridColumn.Content content, boolean hasChoices) {
        boolean marked = hasChoices
                || content.fault().isPresent()
                || content.tone() == GridColumn.Tone.FIXED
                || content.tone() == GridColumn.Tone.UNUSED;
        return marked ? content.text() + "MM" : content.text();
    }

    void render() {
        GridColumn.Content content = isEmpty() ? GridColumn.Content.NONE : model.content(getIndex(), column);
        boolean typing = isTyping();
        setText(typing ? null : content.text().replace('\n', ' '));
        setGraphic(typing ? editor : icon(content).map(FontIcon::new).orElse(null));
        setTooltip(content.fault()
                .or(() -> Optional.of(content.origin()).filter(origin -> !origin.isEmpty()))
                .map(this::tip)
                .orElse(null));
        if (column < model.columns().size()) {
            setAccessibleText(model.columns().get(column).title().label() + " " + content.text()
                    + content.fault()
                            .map(fault -> ". " + fault)
                            .orElse(content.origin().isEmpty() ? "" : ". " + content.origin()));
        }
        pseudoClassStateChanged(
                CHOSEN, !isEmpty() && model.selection().getValue().contains(getIndex(), column));
        pseudoClassStateChanged(CURSOR, isCursor());
        pseudoClassStateChanged(TYPING, typing);
        pseudoClassStateChanged(BAD, content.fault().isPresent());
        pseudoClassStateChanged(DEFAULTED, content.tone() == GridColumn.Tone.DEFAULT);
        pseudoClassStateChanged(UNUSED, content.tone() == GridColumn.Tone.UNUSED);
        pseudoClassStateChanged(Controls.STALE, content.tone() == GridColumn.Tone.STALE);
    }
}
