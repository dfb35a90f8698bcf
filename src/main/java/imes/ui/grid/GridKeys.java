package imes.ui.grid;

import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** A spreadsheet's keys, for an input table. */
final class GridKeys {
    private static final int FAR = 1 << 28;
    private static final int PAGE = 10;

    private final GridView table;
    private final GridViewModel model;
    private final CellEditor editor;

    GridKeys(GridView table, GridViewModel model, CellEditor editor) {
        this.table = table;
        this.model = model;
        this.editor = editor;
    }

    void typed(KeyEvent event) {
        String text = event.getCharacter();
        // AltGr arrives as Control and Alt together.
        boolean command = event.isMetaDown() || event.isControlDown() != event.isAltDown();
        if (!editor.isOpen() && !command && !text.isEmpty() && !Character.isISOControl(text.charAt(0))) {
            event.consume();
            editor.replace(text);
        }
    }

    void pressed(KeyEvent event) {
        if (event.isAltDown() && event.getCode() == KeyCode.DOWN) {
            event.consume();
            table.offerChoices();
        } else if (!event.isAltDown() && (editor.isOpen() ? whileTyping(event) : navigate(event) || command(event))) {
            event.consume();
        }
    }

    private boolean whileTyping(KeyEvent event) {
        KeyCode code = event.getCode();
        // The field's own undo would keep the letter that opened it.
        if (code == KeyCode.ESCAPE || (code == KeyCode.Z && event.isShortcutDown() && !event.isShiftDown())) {
            editor.cancel();
            return true;
        }
        boolean sideways = code == KeyCode.LEFT || code == KeyCode.RIGHT;
        if (code == KeyCode.ENTER
                || code == KeyCode.TAB
                || (code.isArrowKey() && (!sideways || editor.isReplacing()))) {
            editor.commit();
            navigate(event);
            return true;
        }
        return false;
    }

    private boolean navigate(KeyEvent event) {
        int step = event.isShortcutDown() ? FAR : 1;
        int jump = event.isShortcutDown() ? FAR : 0;
        boolean shift = event.isShiftDown();
        switch (event.getCode()) {
            case UP -> model.move(-step, 0, shift);
            case DOWN -> model.move(step, 0, shift);
            case LEFT -> model.move(0, -step, shift);
            case RIGHT -> model.move(0, step, shift);
            case HOME -> model.move(-jump, -FAR, shift);
            case END -> model.move(jump, FAR, shift);
            case PAGE_UP -> model.move(-PAGE, 0, shift);
            case PAGE_DOWN -> model.move(PAGE, 0, shift);
            case ENTER -> model.enter(shift ? -1 : 1);
            case TAB -> {
                return !event.isControlDown() && model.tab(shift ? -1 : 1);
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean command(KeyEvent event) {
        String keys = (event.isShortcutDown() ? "Shortcut+" : "")
                + (event.isShiftDown() ? "Shift+" : "")
                + event.getCode().name();
        switch (keys) {
            case "F2" -> editor.edit();
            case "Shift+F10", "CONTEXT_MENU" -> table.offerCommands();
            case "DELETE", "BACK_SPACE" -> model.edits().clear();
            case "Shortcut+A" -> model.select(new Selection(FAR, FAR, 0, 0));
            case "Shortcut+C" -> table.copy();
            case "Shortcut+X" -> table.cut();
            case "Shortcut+V" -> table.paste();
            case "Shortcut+D" -> model.edits().fillDown();
            default -> {
                return false;
            }
        }
        return true;
    }
}
