package imes.ui.grid;

import imes.presentation.Value;
import imes.tables.ItemDraft;
import imes.ui.support.ColumnTitle;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * One column of an input table.
 *
 * @param editor empty where it cannot be typed in
 */
public record GridColumn(
        String id,
        ColumnTitle title,
        boolean result,
        BiFunction<ItemDraft, GridRow, Content> content,
        Optional<Editor> editor) {

    /** How a cell's text is to be taken. */
    public enum Tone {
        PLAIN,
        /** The cell is blank, and the text says what that means. */
        DEFAULT,
        STALE
    }

    /**
     * What one cell holds.
     *
     * @param full the text with every digit, for editing and copying
     * @param fault the cause and remedy, if the cell is bad
     */
    public record Content(String text, String full, Value order, Tone tone, Optional<String> fault) {
        static final Content NONE = of("");

        static Content of(String text) {
            return new Content(text, text, new Value.Text(text), Tone.PLAIN, Optional.empty());
        }
    }

    /** Puts typed text into an item. */
    public interface Editor {
        ItemDraft type(ItemDraft item, GridRow row, String text);
    }
}
