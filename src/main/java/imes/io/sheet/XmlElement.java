package imes.io.sheet;

import imes.model.Limits;
import imes.text.InputException;
import imes.work.Cancellation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** What all the elements at one path of an XML document have in common. */
final class XmlElement {
    private static final int MOST_PATHS = 20 * Limits.COLUMNS;

    /** Such a name says nothing without that of its element, as in {@code <Part number="…">}. */
    private static final Pattern VAGUE = Pattern.compile("(?i)name|id|number|no|code|value|unit");

    private final String name;
    private final @Nullable XmlElement parent;
    private final Map<String, XmlElement> children = new LinkedHashMap<>();
    private boolean repeats;
    private boolean hasText;
    private int paths;

    /** Hears one element's content. An attribute counts as a child that holds only text. */
    interface Content {
        void text(XmlElement element, String text);

        /** Must read the child to its end. */
        void child(XmlElement child) throws XMLStreamException;
    }

    private XmlElement(String name, @Nullable XmlElement parent) {
        this.name = name;
        this.parent = parent;
    }

    /** Reads a whole document, whose root is the current element, and keeps only its shape. */
    static XmlElement survey(XMLStreamReader xml) throws XMLStreamException {
        XmlElement root = new XmlElement(xml.getLocalName(), null);
        root.survey(xml, 1);
        return root;
    }

    private void survey(XMLStreamReader xml, int depth) throws XMLStreamException {
        if (depth > Limits.NESTING) {
            throw new InputException(
                    "line " + xml.getLocation().getLineNumber(),
                    "its elements are nested more than " + Limits.NESTING
                            + " deep, which is the limit. Export it as a table.");
        }
        Set<XmlElement> seen = new HashSet<>();
        read(xml, new Content() {
            @Override
            public void text(XmlElement element, String text) {
                element.hasText = true;
            }

            @Override
            public void child(XmlElement child) throws XMLStreamException {
                child.repeats |= !seen.add(child);
                child.survey(xml, depth + 1);
            }
        });
    }

    /** Reads the current element, which is one of this path's, to its end. */
    void read(XMLStreamReader xml, Content content) throws XMLStreamException {
        Cancellation.check();
        boolean named = !fieldName(xml).isEmpty();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            String attribute = xml.getAttributeLocalName(i);
            boolean technical = String.valueOf(xml.getAttributeNamespace(i)).contains("www.w3.org");
            if (!technical && !(named && attribute.equalsIgnoreCase("name"))) {
                content.text(child(attribute), xml.getAttributeValue(i));
            }
        }
        StringBuilder text = new StringBuilder();
        for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
            if (event == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equalsIgnoreCase("schema")) {
                XmlArchive.skip(xml);
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                String field = fieldName(xml);
                content.child(child(field.isEmpty() ? xml.getLocalName() : field));
            } else if (event == XMLStreamConstants.CDATA
                    || (xml.isCharacters() && !(text.isEmpty() && xml.isWhiteSpace()))) {
                text.append(xml.getText());
            }
        }
        if (!text.isEmpty()) {
            content.text(this, text.toString().strip());
        }
    }

    /** Databases write a column as {@code <field name="Site">}. Empty for any other element. */
    private static String fieldName(XMLStreamReader xml) {
        return switch (xml.getLocalName().toLowerCase(Locale.ROOT)) {
            case "field", "column", "col", "cell", "property" ->
                XmlArchive.attribute(xml, "name")
                        + XmlArchive.attribute(xml, "Name")
                        + XmlArchive.attribute(xml, "NAME");
            default -> "";
        };
    }

    private XmlElement child(String childName) {
        return children.computeIfAbsent(childName, key -> {
            if (++root().paths > MOST_PATHS) {
                throw new InputException("", "it has too many kinds of element to be a list. Export it as a table.");
            }
            return new XmlElement(XlsxFile.unescaped(key), this);
        });
    }

    private XmlElement root() {
        return parent == null ? this : parent.root();
    }

    String name() {
        return name;
    }

    String header() {
        return VAGUE.matcher(name).matches() ? qualifiedName() : name;
    }

    String qualifiedName() {
        return parent == null ? name : parent.name + " " + name;
    }

    List<XmlElement> children() {
        return List.copyOf(children.values());
    }

    boolean hasText() {
        return hasText;
    }

    /** Whether several stand side by side, and so each needs a row. */
    boolean repeats() {
        return repeats;
    }

    boolean holdsRepeats() {
        return children.values().stream().anyMatch(child -> child.repeats || child.holdsRepeats());
    }

    /** From the root down to this one. */
    List<XmlElement> path() {
        List<XmlElement> path = parent == null ? new ArrayList<>() : parent.path();
        path.add(this);
        return path;
    }
}
