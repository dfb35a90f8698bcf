package imes.cli;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.apache.commons.io.output.WriterOutputStream;

/** A Windows console reads bytes in its own code page, and would garble UTF-8. Files and pipes still get UTF-8. */
public final class WindowsConsole {
    private static final Map<Character, String> PLAIN = Map.ofEntries(
            Map.entry('–', "-"),
            Map.entry('−', "-"),
            Map.entry('×', "x"),
            Map.entry('÷', "/"),
            Map.entry('→', "->"),
            Map.entry('…', "..."),
            Map.entry('±', "+/-"),
            Map.entry('≥', ">="),
            Map.entry('≤', "<="),
            Map.entry('·', "-"),
            Map.entry('’', "'"),
            Map.entry('\u00a0', " "),
            Map.entry('\u202f', " "));

    private WindowsConsole() {}

    /**
     * Takes UTF-8.
     *
     * @param name {@code stdout} or {@code stderr}
     */
    public static OutputStream adapt(OutputStream stream, String name, Properties system) {
        return codePage(name, system)
                .map(charset -> transcoded(stream, charset))
                .orElse(stream);
    }

    /**
     * JDK 17 names an encoding only for a console. Later ones give a redirected stream {@code native.encoding} letter for
     * letter, and spell a console's otherwise even where it is the same code page.
     */
    private static Optional<Charset> codePage(String name, Properties system) {
        return Optional.ofNullable(
                        system.getProperty(name + ".encoding", system.getProperty("sun." + name + ".encoding")))
                .filter(page -> system.getProperty("os.name", "").startsWith("Windows")
                        && !page.equals(system.getProperty("native.encoding"))
                        && Charset.isSupported(page))
                .map(Charset::forName);
    }

    private static OutputStream transcoded(OutputStream stream, Charset charset) {
        CharsetEncoder encoder = charset.newEncoder();
        Writer console = new FilterWriter(new OutputStreamWriter(stream, charset)) {
            @Override
            public void write(char[] text, int start, int length) throws IOException {
                for (int i = start; i < start + length; i++) {
                    String letter = String.valueOf(text[i]);
                    out.write(encoder.canEncode(text[i]) ? letter : PLAIN.getOrDefault(text[i], letter));
                }
            }
        };
        try {
            return WriterOutputStream.builder()
                    .setWriter(console)
                    .setCharset(StandardCharsets.UTF_8)
                    .get();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
