package imes.io.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import imes.io.file.FileFaults;
import imes.text.InputException;
import imes.text.Product;
import imes.work.Cancellation;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Writes the contents page as a web page, and then every page, picture and file that its links lead to. */
public final class Manual {
    /** The page to open, within the manual's folder. */
    public static final String FIRST_PAGE = "index.html";

    private static final String DOCS = "/docs/";
    private static final String CONTENTS = DOCS + "README.md";
    private static final String STYLE = "manual.css";

    private final Sources sources;

    /** The project's files. */
    @FunctionalInterface
    public interface Sources {
        /** By a path from the project's root, such as /docs/README.md. */
        Optional<URL> find(String path);
    }

    public Manual(Sources sources) {
        this.sources = sources;
    }

    /** From the files that pom.xml puts in the jar. */
    public static Manual bundled() {
        return new Manual(path -> Optional.ofNullable(Manual.class.getResource("/imes/manual" + path)));
    }

    /** Writes the manual into the folder that is named, for the installers. */
    public static void main(String[] arguments) {
        bundled().writeTo(Path.of(arguments[0]));
    }

    /** Returns the first page. Throws {@link InputException} if the manual cannot be written. */
    public Path writeTo(Path folder) {
        if (sources.find(CONTENTS).isEmpty()) {
            throw new InputException("", "This copy of the program was built without its manual. Build it with Maven.");
        }
        try {
            write(folder.resolve(STYLE), read(requireNonNull(Manual.class.getResource("/imes/" + STYLE))));
            Set<String> seen = new HashSet<>(List.of(CONTENTS));
            Queue<String> waiting = new ArrayDeque<>(seen);
            while (!waiting.isEmpty()) {
                Cancellation.check();
                String path = waiting.remove();
                byte[] bytes = read(sources.find(path).orElseThrow());
                if (path.endsWith(".md")) {
                    Document page = Markdown.parse(new String(bytes, UTF_8));
                    relink(page, path).stream().filter(seen::add).forEach(waiting::add);
                    bytes = framed(page, path).getBytes(UTF_8);
                }
                write(folder.resolve(place(path)), bytes);
            }
        } catch (IOException e) {
            throw new InputException(
                    folder.toString(),
                    "the manual could not be written there: " + FileFaults.cause(e)
                            + ". Check that the folder can be written to, and that its disk has room.",
                    e);
        }
        return folder.resolve(FIRST_PAGE);
    }

    /** Points a page's links at the manual's own files, and returns their paths. A link to any other file becomes plain text. */
    private Set<String> relink(Document page, String path) {
        Set<String> linked = new HashSet<>();
        for (Element reference : Markdown.references(page)) {
            String key = Markdown.addressKey(reference);
            URI address = URI.create(reference.attr(key));
            if (address.isAbsolute() || address.getPath().isEmpty()) {
                continue;
            }
            URI target = URI.create(path).resolve(address);
            if (isFile(target.getPath())) {
                linked.add(target.getPath());
                String anchor = target.getRawFragment() == null ? "" : "#" + target.getRawFragment();
                reference.attr(key, toTop(path) + place(target.getRawPath()) + anchor);
            } else {
                reference.unwrap();
            }
        }
        return linked;
    }

    /** A class loader finds folders too. Their names have no extension. */
    private boolean isFile(String path) {
        return path.matches(".*\\.\\w+") && sources.find(path).isPresent();
    }

    /** Where a file of the project stands in the manual's folder. */
    private static String place(String path) {
        if (path.equals(CONTENTS)) {
            return FIRST_PAGE;
        }
        String within = path.startsWith(DOCS) ? path.substring(DOCS.length()) : "files" + path;
        return within.replaceFirst("\\.md$", ".html");
    }

    /** The way from a page to the manual's folder. */
    private static String toTop(String path) {
        return "../".repeat((int) place(path).chars().filter(c -> c == '/').count());
    }

    private static String framed(Document page, String path) {
        String name = Product.nameAndVersion();
        page.outputSettings().prettyPrint(false);
        page.select("html").attr("lang", "en");
        page.charset(UTF_8);
        page.title(Optional.ofNullable(page.selectFirst("h1"))
                .map(heading -> heading.text() + " · " + name)
                .orElse(name));
        page.head().appendElement("meta").attr("name", "viewport").attr("content", "width=device-width");
        page.head().appendElement("link").attr("rel", "stylesheet").attr("href", toTop(path) + STYLE);
        page.body()
                .prependElement("nav")
                .appendText(name + " · ")
                .appendElement("a")
                .attr("href", toTop(path) + FIRST_PAGE)
                .text("Contents");
        return page.outerHtml();
    }

    private static byte[] read(URL source) throws IOException {
        try (InputStream in = source.openStream()) {
            return in.readAllBytes();
        }
    }

    private static void write(Path file, byte[] bytes) throws IOException {
        Files.createDirectories(requireNonNull(file.getParent()));
        Files.write(file, bytes);
    }
}
