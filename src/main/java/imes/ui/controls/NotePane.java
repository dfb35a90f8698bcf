package imes.ui.controls;

import java.util.function.DoubleSupplier;
import javafx.geometry.Orientation;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;

/** An exhibit's note. One that is too long for its room scrolls, so that it does not crowd out the table. */
final class NotePane extends ScrollPane {
    private final Label words = Controls.paragraph("", "note");
    private final DoubleSupplier room;

    NotePane(DoubleSupplier room) {
        this.room = room;
        words.setId("note");
        setContent(words);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        setMinHeight(USE_PREF_SIZE);
        show("");
    }

    Label words() {
        return words;
    }

    void show(String note) {
        words.setText(note);
        Controls.showIf(this, !note.isEmpty());
        requestLayout();
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefHeight(double width) {
        double whole = words.prefHeight(width);
        boolean fits = whole <= room.getAsDouble();
        // Left to itself, a scroll bar would stay for the line that its own width adds.
        setVbarPolicy(fits ? ScrollBarPolicy.NEVER : ScrollBarPolicy.ALWAYS);
        setFocusTraversable(!fits);
        return fits ? whole : room.getAsDouble();
    }
}
