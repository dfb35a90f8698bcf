package imes.io.sheet;

import imes.model.Limits;
import imes.text.InputException;
import imes.work.Cancellation;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** A zip file of XML parts, as xlsx and ods are. Elements are known by their local names, so strict and transitional workbooks read alike. */
public final class XmlArchive implements XmlParts, Closeable {
    private final ZipFile zip;
    private final Map<String, ZipEntry> parts = new HashMap<>();

    XmlArchive(Path file) throws IOException {
        checkUnpackedSize(file);
        zip = new ZipFile(file.toFile());
        zip.stream().forEach(entry -> parts.put(key(entry.getName()), entry));
    }

    /** Unpacks into nothing, since the sizes that an archive states need not be true. */
    public static void checkUnpackedSize(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            byte[] buffer = new byte[1 << 16];
            long total = 0;
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
                        Cancellation.check();
                        total += count;
                        if (total > Limits.UNPACKED_BYTES) {
                            throw new InputException(
                                    "",
                                    "it unpacks to more than " + Limits.UNPACKED_BYTES / 1_000_000
                                            + " MB, which is the limit. Save the parts list in a workbook of its own, or as CSV.");
                        }
                    }
                }
            }
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw Workbook.damaged(e);
        }
    }

    boolean has(String part) {
        return parts.containsKey(key(part));
    }

    @Override
    public void read(String part, Reading reading) throws IOException {
        ZipEntry entry = parts.get(key(part));
        if (entry == null) {
            throw Workbook.damaged(new NoSuchFileException(part));
        }
        try (InputStream in = zip.getInputStream(entry)) {
            reading.read(XmlParts.factory().createXMLStreamReader(in));
        } catch (XMLStreamException | IllegalArgumentException | IndexOutOfBoundsException | DateTimeException e) {
            Cancellation.check();
            throw Workbook.damaged(e);
        }
    }

    /** Moves to the next start of an element. False at the end of the element named {@code within}, or of the part. */
    static boolean next(XMLStreamReader xml, String within) throws XMLStreamException {
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT && isExtension(xml)) {
                skip(xml);
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            } else if (event == XMLStreamConstants.END_ELEMENT
                    && xml.getLocalName().equals(within)) {
                return false;
            }
        }
        return false;
    }

    /** ECMA-376 part 3: a reader that knows no extension skips each Choice, and reads the Fallback beside it. */
    private static boolean isExtension(XMLStreamReader xml) {
        return xml.getLocalName().equals("Choice")
                && String.valueOf(xml.getNamespaceURI()).contains("markup-compatibility");
    }

    /** Moves to the end of the current element. */
    static void skip(XMLStreamReader xml) throws XMLStreamException {
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        }
    }

    /** Empty if the element has none of that name. */
    static String attribute(XMLStreamReader xml, String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    static int count(XMLStreamReader xml, String name, int otherwise) {
        String text = attribute(xml, name);
        return text.isEmpty() ? otherwise : Integer.parseInt(text);
    }

    private static String key(String name) {
        return name.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
