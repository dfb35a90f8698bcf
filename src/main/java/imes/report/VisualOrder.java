package imes.report;

import com.ibm.icu.text.ArabicShaping;
import com.ibm.icu.text.ArabicShapingException;
import com.ibm.icu.text.Bidi;

/** A PDF draws glyphs from left to right just as they come, so Hebrew and Arabic must be ordered and joined first. */
final class VisualOrder {
    private VisualOrder() {}

    /** Arabic letters in the forms that join them, still in reading order. */
    static String joined(String text) {
        try {
            return isMixed(text) ? new ArabicShaping(ArabicShaping.LETTERS_SHAPE).shape(text) : text;
        } catch (ArabicShapingException e) {
            throw new IllegalStateException(e);
        }
    }

    /** One line as it is drawn. The report's sentences are English, so a line with a Latin letter runs left to right. */
    static String of(String line) {
        if (!isMixed(line)) {
            return line;
        }
        boolean latin = line.codePoints()
                .anyMatch(c -> Character.getDirectionality(c) == Character.DIRECTIONALITY_LEFT_TO_RIGHT);
        Bidi bidi = new Bidi();
        bidi.setPara(joined(line), latin ? Bidi.LTR : Bidi.RTL, null);
        return bidi.writeReordered(Bidi.DO_MIRRORING | Bidi.KEEP_BASE_COMBINING | Bidi.REMOVE_BIDI_CONTROLS);
    }

    private static boolean isMixed(String text) {
        return java.text.Bidi.requiresBidi(text.toCharArray(), 0, text.length());
    }
}
