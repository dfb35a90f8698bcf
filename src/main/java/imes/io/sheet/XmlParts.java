package imes.io.sheet;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;

/** The XML of a file: the named parts of an archive, or one document that answers to every name. */
interface XmlParts {
    void read(String part, Reading reading) throws IOException;

    /** Reads one part. */
    interface Reading {
        void read(XMLStreamReader xml) throws XMLStreamException;
    }

    /** It reads no DTD, and so neither fetches nor expands anything that one declares. */
    static XMLInputFactory factory() {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        return factory;
    }
}
