package imes.report;

import static java.util.Objects.requireNonNull;

import imes.text.Words;
import imes.work.Cancellation;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeCollection;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.fontbox.util.autodetect.FontFileFinder;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.io.RandomAccessReadBufferedFile;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.jspecify.annotations.Nullable;

/** Finds a font for each character: the one that PDFBox ships where it can, and else an installed one that may be embedded. */
final class PdfFonts implements Closeable {
    private static final String BUILT_IN = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

    /** Plain sans-serif faces with wide coverage, tried before all others. */
    private static final Pattern PREFERRED =
            Pattern.compile("(?i)(nanumgothic|malgun|applegothic|arial unicode|msyh|yugothr|dejavusans)\\.tt[fc]");

    /** Bits of the OS/2 table by which a font forbids embedding it, or a part of it. */
    private static final int NO_EMBEDDING = 0x0302;

    private final PDDocument document;
    private final List<Face> faces = new ArrayList<>();
    private final List<Closeable> sources = new ArrayList<>();
    private final Map<Integer, Glyph> glyphs = new HashMap<>();
    private final Set<String> missing = new TreeSet<>();
    private @Nullable List<File> installed;

    /** Text in one font. */
    record Run(PDFont font, String text) {}

    private record Face(TrueTypeFont file, PDFont font) {}

    private record Glyph(PDFont font, String text, float width) {}

    PdfFonts(PDDocument document) throws IOException {
        this.document = document;
        try (InputStream in = requireNonNull(PDDocument.class.getResourceAsStream(BUILT_IN))) {
            adopt(new TTFParser().parse(new RandomAccessReadBuffer(in)));
        }
    }

    List<Run> runs(String text) throws IOException {
        List<Run> runs = new ArrayList<>();
        for (int character : text.codePoints().toArray()) {
            Glyph glyph = glyph(character);
            int last = runs.size() - 1;
            if (last >= 0 && runs.get(last).font.equals(glyph.font)) {
                runs.set(last, new Run(glyph.font, runs.get(last).text + glyph.text));
            } else {
                runs.add(new Run(glyph.font, glyph.text));
            }
        }
        return runs;
    }

    /** At a size of 1. */
    float width(String text) throws IOException {
        float width = 0;
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            width += glyph(text.codePointAt(at)).width;
        }
        return width;
    }

    List<String> notices() {
        return missing.isEmpty()
                ? List.of()
                : List.of("No installed font can show " + Words.quote(String.join("", missing))
                        + ", so the PDF gives those characters by number. "
                        + "Install a TrueType font that has them (for Korean: Nanum Gothic), or use the workbook.");
    }

    private Glyph glyph(int character) throws IOException {
        Glyph glyph = glyphs.get(character);
        if (glyph == null) {
            int shown = Character.isISOControl(character) || Character.isSpaceChar(character) ? ' ' : character;
            Optional<Face> face = faceFor(shown);
            if (face.isEmpty()) {
                missing.add(Character.toString(shown));
            }
            PDFont font = face.orElse(faces.get(0)).font;
            String text = face.isPresent() ? Character.toString(shown) : String.format(Locale.ROOT, "[U+%04X]", shown);
            glyph = new Glyph(font, text, font.getStringWidth(text) / 1000);
            glyphs.put(character, glyph);
        }
        return glyph;
    }

    private Optional<Face> faceFor(int character) throws IOException {
        for (Face face : faces) {
            if (has(face.file, character)) {
                return Optional.of(face);
            }
        }
        if (installed == null) {
            installed = new FontFileFinder()
                    .find().stream()
                            .map(File::new)
                            .filter(file -> file.getName().matches("(?i).*\\.tt[fc]"))
                            .sorted(Comparator.comparing((File file) ->
                                            !PREFERRED.matcher(file.getName()).matches())
                                    .thenComparing(File::getName))
                            .toList();
        }
        for (File file : installed) {
            Optional<Face> face = tryFile(file, character);
            if (face.isPresent()) {
                return face;
            }
        }
        return Optional.empty();
    }

    private Optional<Face> tryFile(File file, int character) {
        Cancellation.check();
        try {
            boolean collection = file.getName().toLowerCase(Locale.ROOT).endsWith("c");
            Closeable source;
            List<TrueTypeFont> fonts = new ArrayList<>();
            if (collection) {
                TrueTypeCollection all = new TrueTypeCollection(file);
                source = all;
                all.processAllFonts(fonts::add);
            } else {
                fonts.add(new TTFParser().parse(new RandomAccessReadBufferedFile(file)));
                source = fonts.get(0);
            }
            TrueTypeFont font = fonts.get(0);
            if (has(font, character)
                    && font.getTableMap().containsKey("glyf")
                    && (font.getOS2Windows() == null || (font.getOS2Windows().getFsType() & NO_EMBEDDING) == 0)) {
                sources.add(source);
                return Optional.of(adopt(font));
            }
            source.close();
            return Optional.empty();
        } catch (IOException e) {
            // A font that cannot be read is no candidate.
            return Optional.empty();
        }
    }

    private Face adopt(TrueTypeFont file) throws IOException {
        // Ligatures would make the text unsearchable.
        file.setEnableGsub(false);
        Face face = new Face(file, PDType0Font.load(document, file, true));
        faces.add(face);
        return face;
    }

    private static boolean has(TrueTypeFont font, int character) throws IOException {
        CmapLookup lookup = font.getUnicodeCmapLookup(false);
        return lookup != null && lookup.getGlyphId(character) != 0;
    }

    @Override
    public void close() throws IOException {
        for (Closeable source : sources) {
            source.close();
        }
    }
}
