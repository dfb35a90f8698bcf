package imes.io.manual;

import java.util.List;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Reads Markdown with tables, and with the anchors that GitHub gives to headings. */
final class Markdown {
    private static final List<Extension> EXTENSIONS =
            List.of(TablesExtension.create(), HeadingAnchorExtension.create());
    private static final Parser PARSER = Parser.builder().extensions(EXTENSIONS).build();
    private static final HtmlRenderer RENDERER =
            HtmlRenderer.builder().extensions(EXTENSIONS).build();

    private Markdown() {}

    static Document parse(String text) {
        return Jsoup.parse("<!DOCTYPE html>" + RENDERER.render(PARSER.parse(text)));
    }

    /** A page's links and pictures. */
    static List<Element> references(Document page) {
        return page.select("a[href], img[src]");
    }

    /** The attribute that holds a reference's address. */
    static String addressKey(Element reference) {
        return reference.nameIs("img") ? "src" : "href";
    }
}
