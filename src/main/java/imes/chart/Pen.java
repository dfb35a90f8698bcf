package imes.chart;

import imes.text.Words;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;

/** Writes single lines of text, shortened to the room that they have. */
record Pen(Graphics2D graphics, Font font, Color color) {
    private static final int MOST_CHARACTERS = 80;

    double width(String text) {
        return font.getStringBounds(Words.printable(text), graphics.getFontRenderContext())
                .getWidth();
    }

    Pen in(Color other) {
        return new Pen(graphics, font, other);
    }

    /** From {@code x} on, and centred on {@code y}. */
    void write(String text, double x, double y, double room) {
        String shown = Words.printable(text);
        for (int kept = Math.min(shown.length(), MOST_CHARACTERS); kept > 1 && width(shown) > room; kept--) {
            shown = Words.printable(shown.substring(0, kept - 1)) + "…";
        }
        graphics.setFont(font);
        graphics.setPaint(color);
        graphics.drawString(shown, (float) x, (float) (y + 0.36 * font.getSize2D()));
    }

    void write(String text, double x, double y) {
        write(text, x, y, Double.POSITIVE_INFINITY);
    }
}
