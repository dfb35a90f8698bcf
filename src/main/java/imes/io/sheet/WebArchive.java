package imes.io.sheet;

import imes.io.file.Markup;
import imes.io.file.TextFile;
import imes.text.InputException;
import imes.work.Cancellation;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.james.mime4j.MimeException;
import org.apache.james.mime4j.stream.EntityState;
import org.apache.james.mime4j.stream.MimeConfig;
import org.apache.james.mime4j.stream.MimeTokenStream;
import org.jspecify.annotations.Nullable;

/** Streams the web pages within an MHTML file, through Apache Mime4j. Pictures, and whatever a page links to, stay unread. */
final class WebArchive {
    private static final int HEAD_BYTES = 1 << 13;
    private static final MimeConfig ANY_LENGTH =
            MimeConfig.copy(MimeConfig.PERMISSIVE).setMaxContentLen(-1).build();

    private final Path file;
    private final Optional<Charset> chosen;

    /** Hears the pages in order, and says whether it wants the next. */
    private interface Pages {
        boolean read(int index, MimeTokenStream page) throws IOException;
    }

    /** {@code chosen} is the user's encoding, which comes before those that the pages declare. */
    WebArchive(Path file, Optional<Charset> chosen) {
        this.file = file;
        this.chosen = chosen;
    }

    List<SheetSource> sheets() throws IOException {
        List<Integer> pages = new ArrayList<>();
        scan((index, page) -> pages.add(index));
        Workbook.checkTables(pages.size());
        List<SheetSource> sheets = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (int wanted : pages) {
            sheets.addAll(HtmlPage.sheets(
                    reading -> scan((index, page) -> {
                        if (index == wanted) {
                            read(page, reading);
                        }
                        return index < wanted;
                    }),
                    names));
        }
        return sheets;
    }

    private void scan(Pages pages) throws IOException {
        try (BufferedInputStream in = new BufferedInputStream(Files.newInputStream(file), 1 << 16)) {
            // A byte-order mark or an empty line would hide the headers.
            in.mark(1);
            for (int c = in.read(); c >= 0 && (c <= ' ' || c > '~'); c = in.read()) {
                in.mark(1);
            }
            in.reset();
            MimeTokenStream stream = new MimeTokenStream(ANY_LENGTH);
            stream.parse(in);
            int index = 0;
            for (EntityState state = stream.getState(); state != EntityState.T_END_OF_STREAM; state = stream.next()) {
                Cancellation.check();
                if (state == EntityState.T_BODY
                        && stream.getBodyDescriptor().getMimeType().contains("html")
                        && !pages.read(index++, stream)) {
                    return;
                }
            }
        } catch (MimeException e) {
            throw Workbook.damaged(e);
        }
    }

    private void read(MimeTokenStream page, TextFile.TextReading<?> reading) throws IOException {
        BufferedInputStream in = new BufferedInputStream(page.getDecodedInputStream(), 1 << 16);
        in.mark(HEAD_BYTES);
        String head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
        in.reset();
        Charset charset =
                chosen.orElseGet(() -> declared(page.getBodyDescriptor().getCharset(), head));
        try {
            reading.read(new BufferedReader(new InputStreamReader(in, charset.newDecoder())));
        } catch (CharacterCodingException e) {
            throw new InputException(
                    "",
                    "a character is not valid " + charset.name() + ". Name the file's encoding, such as windows-1252.",
                    e);
        }
    }

    /** MIME says ASCII where a part states nothing. */
    private static Charset declared(@Nullable String ofPart, String head) {
        if (ofPart != null && ofPart.equalsIgnoreCase("unicode")) {
            return StandardCharsets.UTF_16;
        }
        if (ofPart != null && !ofPart.equalsIgnoreCase("us-ascii")) {
            return TextFile.charset(ofPart);
        }
        return Markup.declaredIn(head).orElse(StandardCharsets.UTF_8);
    }
}
