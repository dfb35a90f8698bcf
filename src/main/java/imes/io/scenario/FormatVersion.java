package imes.io.scenario;

import imes.text.InputException;
import imes.text.NumberText;
import imes.text.Product;
import imes.text.Words;

/** The versions of the scenario format that this release reads. */
final class FormatVersion {
    private static final int NEWEST = 3;

    private FormatVersion() {}

    static String checked(String text) {
        double number = NumberText.parse(text, '.').orElse(Double.NaN);
        if (number > NEWEST) {
            throw new InputException(
                    "formatVersion",
                    text + " is newer than this release of " + Product.NAME + " reads (" + NEWEST
                            + "). Install a newer release to open it.");
        }
        if (!(number >= 1) || number != Math.rint(number)) {
            throw new InputException("formatVersion", Words.quote(text) + " is no format version. Write 1, 2 or 3.");
        }
        return NumberText.plain(number);
    }
}
