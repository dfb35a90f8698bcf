package imes.io.manual;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Pages on disk, in Markdown or HTML. */
final class Pages {
    private Pages() {}

    static Manual.Sources under(Path root) {
        return path -> {
            Path file = root.resolve(path.substring(1));
            try {
                return Files.exists(file) ? Optional.of(file.toUri().toURL()) : Optional.empty();
            } catch (MalformedURLException e) {
                throw new UncheckedIOException(e);
            }
        };
    }

    static List<Path> in(Path folder, String extension) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(extension))
                    .sorted()
                    .toList();
        }
    }

    static Document read(Path page) throws IOException {
        String text = Files.readString(page);
        return page.toString().endsWith(".md") ? Markdown.parse(text) : Jsoup.parse(text);
    }

    /** The links and pictures that lead to no file, or to no heading in it. Web addresses are not followed. */
    static List<String> brokenLinks(List<Path> pages) throws IOException {
        List<String> broken = new ArrayList<>();
        for (Path page : pages) {
            for (Element reference : Markdown.references(read(page))) {
                URI address = URI.create(reference.attr(Markdown.addressKey(reference)));
                if (!address.isAbsolute() && !resolves(page, address)) {
                    broken.add(page + ": " + address);
                }
            }
        }
        return broken;
    }

    private static boolean resolves(Path page, URI address) throws IOException {
        Path target = address.getPath().isEmpty() ? page : page.resolveSibling(address.getPath());
        return Files.exists(target)
                && (address.getFragment() == null || read(target).getElementById(address.getFragment()) != null);
    }
}
