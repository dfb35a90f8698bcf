package imes.ui.importing;

import imes.io.importer.vocabulary.ColumnRole;
import imes.text.Words;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The importer words its findings for the command line. The dialog has no flags, and its menus know a meaning by its label. */
final class DialogWords {
    private static final Pattern FLAGS = Pattern.compile(" \\(--(?:\"[^\"]*+\"|[^)\"])*+\\)");
    private static final Pattern MEANING = Pattern.compile(
            "(?<=it looks like |it means |has no use for )\\w+|\\w+(?= has no unit of time| is no number| is the same at every site)");

    private DialogWords() {}

    static String of(String finding) {
        return MEANING.matcher(FLAGS.matcher(finding).replaceAll(""))
                .replaceAll(found -> Matcher.quoteReplacement(ColumnRole.ALL.stream()
                        .filter(role -> role.id().equals(found.group()))
                        .findFirst()
                        .map(role -> Words.quote(role.label()))
                        .orElse(found.group())));
    }
}
