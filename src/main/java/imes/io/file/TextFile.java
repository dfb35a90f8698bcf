package imes.io.file;

import imes.text.InputException;
import imes.text.Words;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Finds how a text file is encoded, and opens it. */
public final class TextFile {

    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
    private static final Charset UTF_32BE = Charset.forName("UTF-32BE");

    /** Java gives these names to IBM's code pages, or to subsets; users mean what Windows writes. */
    private static final Map<String, String> WINDOWS_NAMES = Map.of(
            "KS_C_5601-1987",
            "x-windows-949",
            "GB2312",
            "GBK",
            "CP949",
            "x-windows-949",
            "EUC-KR",
            "x-windows-949",
            "CP932",
            "windows-31j",
            "SHIFT_JIS",
            "windows-31j",
            "ISO-8859-1",
            "windows-1252");

    private TextFile() {}

    public static Charset charset(String name) {
        try {
            return Charset.forName(WINDOWS_NAMES.getOrDefault(name.toUpperCase(Locale.ROOT), name));
        } catch (IllegalArgumentException e) {
            throw new InputException("encoding", Words.quote(name) + " is unknown. Try UTF-8, windows-1252 or CP949.");
        }
    }

    /** Reads the text after any byte-order mark. Bytes that the encoding does not have are an error. */
    public static <T> T read(Path file, Charset charset, TextReading<T> reading) throws IOException {
        try (BufferedReader reader =
                new BufferedReader(new InputStreamReader(Files.newInputStream(file), charset.newDecoder()), 1 << 16)) {
            reader.mark(1);
            if (reader.read() != '\ufeff') {
                reader.reset();
            }
            return reading.read(reader);
        } catch (CharacterCodingException e) {
            throw undecodable(file, charset);
        }
    }

    /** Makes something of a file's text. */
    public interface TextReading<T> {
        T read(BufferedReader text) throws IOException;
    }

    /** UTF-16 or UTF-32 where the first bytes show one, and otherwise UTF-8. */
    public static Charset unicodeForm(Path file) throws IOException {
        byte[] head = Arrays.copyOf(head(file, 4), 4);
        int bits = ByteBuffer.wrap(head).getInt();
        if (Files.size(file) < 4) {
            return StandardCharsets.UTF_8;
        }
        if (bits == 0xfffe0000 || (bits & 0x00ffffff) == 0) {
            return UTF_32LE;
        }
        if (bits >>> 16 == 0) {
            return UTF_32BE;
        }
        if (bits >>> 16 == 0xfffe || head[1] == 0) {
            return StandardCharsets.UTF_16LE;
        }
        return bits >>> 16 == 0xfeff || head[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }

    /** The Unicode form that the file is in; empty if it is in none, and so in some code page. */
    public static Optional<Charset> unicode(Path file) throws IOException {
        Charset form = unicodeForm(file);
        Scan scan = scan(file, form);
        // A code page would garble every other accent of a file that is Unicode but for a stray byte.
        boolean marked = new String(head(file, 4), form).startsWith("\ufeff");
        if (scan.bad > 0 && (marked || scan.beyondAscii > 2 * scan.bad)) {
            throw undecodable(file, form);
        }
        return scan.bad == 0 ? Optional.of(form) : Optional.empty();
    }

    private static InputException undecodable(Path file, Charset charset) throws IOException {
        return new InputException(
                "line " + scan(file, charset).firstBadLine,
                "a character is not valid " + charset.name()
                        + ". Retype it, save the file as UTF-8, or name its encoding.");
    }

    private record Scan(long beyondAscii, long bad, long firstBadLine) {}

    private static Scan scan(Path file, Charset charset) throws IOException {
        // Half a surrogate pair is no character, so it can only stand for bytes that did not decode.
        CharsetDecoder decoder = charset.newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE)
                .replaceWith("\udfff");
        long beyondAscii = 0;
        long bad = 0;
        long line = 1;
        char previous = 0;
        char[] text = new char[1 << 16];
        try (Reader reader = new InputStreamReader(Files.newInputStream(file), decoder)) {
            for (int count = reader.read(text); count > 0; count = reader.read(text)) {
                for (int i = 0; i < count; i++) {
                    bad += text[i] == '\udfff' && !Character.isHighSurrogate(previous) ? 1 : 0;
                    previous = text[i];
                    beyondAscii += text[i] > 127 ? 1 : 0;
                    line += bad == 0 && text[i] == '\n' ? 1 : 0;
                }
            }
        }
        return new Scan(beyondAscii - bad, bad, line);
    }

    static boolean decodes(Path file, Charset charset) throws IOException {
        return scan(file, charset).bad == 0;
    }

    public static byte[] head(Path file, int length) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(length);
        }
    }
}
