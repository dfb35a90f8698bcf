package imes.io.sheet;

import imes.io.file.TextFile;
import imes.text.InputException;
import imes.work.Cancellation;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.util.List;
import javax.xml.stream.XMLStreamException;

/** A file that is one XML document: a workbook of Excel 2003, a flat OpenDocument spreadsheet, or records. */
record XmlDocument(Path file, Charset charset) implements XmlParts {
    List<SheetSource> sheets() throws IOException {
        StringBuilder root = new StringBuilder();
        read("", xml -> {
            if (XmlArchive.next(xml, "")) {
                root.append(xml.getNamespaceURI()).append(' ').append(xml.getLocalName());
            }
        });
        if (root.toString().endsWith(":spreadsheet Workbook")) {
            return SpreadsheetMl.sheets(this);
        }
        return root.toString().endsWith(":office:1.0 document") ? OdsFile.sheets(this) : XmlRecords.sheets(this);
    }

    @Override
    public void read(String part, Reading reading) throws IOException {
        TextFile.read(file, charset, text -> {
            // XML allows nothing before its declaration, but many programs write an empty line there.
            int lines = 0;
            text.mark(1);
            for (int c = text.read(); c >= 0 && Character.isWhitespace(c); c = text.read()) {
                lines += c == '\n' ? 1 : 0;
                text.mark(1);
            }
            text.reset();
            try {
                reading.read(XmlParts.factory().createXMLStreamReader(text));
            } catch (XMLStreamException e) {
                Cancellation.check();
                if (e.getNestedException() instanceof IOException cause) {
                    throw cause;
                }
                throw new InputException(
                        e.getLocation() == null
                                ? ""
                                : "line " + (lines + e.getLocation().getLineNumber()),
                        "the XML is cut short or not well formed, or it uses an entity of its own. Export it again, or save it as xlsx or CSV.",
                        e);
            } catch (IllegalArgumentException | IndexOutOfBoundsException | DateTimeException e) {
                throw Workbook.damaged(e);
            }
            return file;
        });
    }
}
