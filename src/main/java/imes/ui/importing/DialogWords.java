package imes.ui.importing;

import imes.io.importer.Import;
import imes.io.importer.vocabulary.ColumnRole;
import imes.text.Words;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An import's findings as the dialog lists them. It has no flags, and its menus know a meaning by its label. */
final class DialogWords {
    /** The importer gives the flag that answers a finding in brackets. */
    private static final Pattern FLAGS = Pattern.compile(" \\(--(?:\"[^\"]*+\"|[^)\"])*+\\)");

    private DialogWords() {}

    /** At most so many of each kind. */
    static List<String> of(Import read, int most) {
        return Stream.of(
                        read.asked().stream().map(question -> "To settle: " + question.worded(DialogWords::label)),
                        read.badCells().stream().map(cell -> "Bad cell: " + cell),
                        read.noticed().stream().map(notice -> notice.worded(DialogWords::label)))
                .flatMap(kind -> kind.limit(most))
                .map(line -> FLAGS.matcher(line).replaceAll(""))
                .toList();
    }

    private static String label(ColumnRole role) {
        return Words.quote(role.label());
    }
}
