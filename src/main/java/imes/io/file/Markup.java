package imes.io.file;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text formats with tags that systems export lists in, often under the name of a workbook. */
public enum Markup {
    HTML,
    MHTML,
    XML;

    private static final int HEAD_BYTES = 1 << 13;
    private static final Pattern PROLOGUE = Pattern.compile("(?s)\\G(?:[\\s\\ufeff]++|<\\?.*?\\?>|<!--.*?-->)");
    private static final Pattern WEB_PAGE = Pattern.compile(
            "(?i)<(?:!doctype\\s+html|html|head|body|meta|title|style|link|script|div|span|p|br|h[1-6]|font|center|form|b)[\\s>/]");
    private static final Pattern TABLE = Pattern.compile("(?is)<table[\\s>].*<t[rdh][\\s>]");
    private static final Pattern ELEMENT =
            Pattern.compile("(?s)<!DOCTYPE\\s|<[\\p{L}_][\\p{L}\\d_.:-]*(?:\\s[^<>]*)?>\\s*<");
    private static final Pattern MIME = Pattern.compile(
            "(?im)\\A(?:[\\w-]+:.*\\R(?:[ \\t].*\\R)*+){0,40}?(?:MIME-Version:\\h*1|Content-Type:\\s*multipart/)");
    private static final Pattern DECLARED =
            Pattern.compile("(?i)<(?:\\?xml[^>]*\\sencoding|meta[^>]*[\\s;\"']charset)\\s*=\\s*[\"']?([\\w.:-]+)");

    /** By the file's first characters; empty for any other file. */
    public static Optional<Markup> of(Path file) throws IOException {
        String head = head(file).replace("\ufeff", "").stripLeading();
        if (MIME.matcher(head).lookingAt()) {
            return Optional.of(MHTML);
        }
        String content = PROLOGUE.matcher(head).replaceAll("");
        if (WEB_PAGE.matcher(content).lookingAt() || TABLE.matcher(content).lookingAt()) {
            return Optional.of(HTML);
        }
        if (head.startsWith("<?xml") || ELEMENT.matcher(content).lookingAt()) {
            return Optional.of(XML);
        }
        return head.startsWith("<!--") ? Optional.of(HTML) : Optional.empty();
    }

    /** The encoding that a byte-order mark shows, or else the one that the file declares. */
    public static Optional<Charset> encoding(Path file) throws IOException {
        Charset form = TextFile.unicodeForm(file);
        String head = head(file);
        if (!form.equals(StandardCharsets.UTF_8) || head.startsWith("\ufeff")) {
            return Optional.of(form);
        }
        return declaredIn(head);
    }

    /** A text that could be read a byte at a time is not in UTF-16, whatever it declares. */
    public static Optional<Charset> declaredIn(String head) {
        Matcher declared = DECLARED.matcher(head);
        if (!declared.find() || declared.group(1).matches("(?i)utf-?(?:16|32).*|unicode|(?:us-)?ascii")) {
            return Optional.empty();
        }
        return Optional.of(TextFile.charset(declared.group(1)));
    }

    private static String head(Path file) throws IOException {
        return new String(TextFile.head(file, HEAD_BYTES), TextFile.unicodeForm(file));
    }
}
