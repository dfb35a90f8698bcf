package imes.ui.grid;

import imes.presentation.Value;
import imes.tables.DraftEditor;
import imes.tables.Place;
import imes.text.InputException;
import imes.ui.support.ColumnTitle;
import java.util.Optional;
import java.util.function.Function;

/** One column of an input table. */
public record GridColumn(
        String id, ColumnTitle title, Kind kind, Function<Place, Content> content, Optional<Editor> editor) {
    /** What a column holds. */
    public enum Kind {
        /** A name by which its row is known. These columns come first, and the table itself edits them. */
        NAME,
        INPUT,
        RESULT
    }

    /** How a cell's text is to be taken. */
    public enum Tone {
        PLAIN,
        /** The cell states nothing: its text is inherited, worked out, or says what a blank means. */
        DEFAULT,
        /** The cell states a value that has no effect. */
        UNUSED,
        /** A result that the planner has typed over. */
        FIXED,
        STALE
    }

    /**
     * What one cell holds.
     *
     * @param full the text with every digit, for editing and copying
     * @param origin where a value that is not the cell's own comes from, or what becomes of its own; else empty
     * @param fault the cause and remedy, if the cell is bad
     */
    public record Content(String text, String full, Value order, Tone tone, String origin, Optional<String> fault) {
        static final Content NONE = of("");

        static Content of(String text) {
            return new Content(text, text, new Value.Text(text), Tone.PLAIN, "", Optional.empty());
        }

        static Content of(Value result, Tone tone) {
            return new Content(result.show(), result.show(), result, tone, "", Optional.empty());
        }
        /** Words that stand in for a blank. */
        static Content prompt(String text) {
            return new Content(text, "", Value.BLANK, Tone.DEFAULT, "", Optional.empty());
        }

        Content from(String source) {
            return new Content(text, full, order, Tone.DEFAULT, source, fault);
        }

        Content unused(String why) {
            return new Content(text, full, order, Tone.UNUSED, "This has no effect. " + why, fault);
        }

        /** A value of the cell's own, with a word on what becomes of it. */
        Content noted(String shown, String note) {
            return new Content(shown, full, order, tone, note, fault);
        }

        Content with(Optional<String> advice) {
            return new Content(
                    advice.isPresent() && full.isEmpty() ? "missing" : text, full, order, tone, origin, advice);
        }
    }

    /** Puts typed text into the tables. It may refuse with an {@link InputException}. */
    public interface Editor {
        void type(DraftEditor tables, Place row, String text);
    }

    boolean isEditable() {
        return kind == Kind.NAME || editor.isPresent();
    }

    /** Tab passes over the results, even those that can be typed over. */
    boolean isTabStop() {
        return kind != Kind.RESULT && isEditable();
    }
}
