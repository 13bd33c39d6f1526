package io.nfvplacer.io.topology;

import io.nfvplacer.InvalidInputException;
import io.nfvplacer.LimitExceededException;
import io.nfvplacer.io.text.BoundedReader;
import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Spelling;
import io.nfvplacer.io.text.Text;
import java.io.IOException;
import java.util.HashSet;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** A cursor over the elements of an XML file. It reads no DTD, expands no declared entity and opens nothing else. */
final class XmlInput {
    private static final Pattern INNER_DTD = Pattern.compile("<!DOCTYPE[^>\\[]{0,1000}+\\[");
    private static final int MOST_NAMES = 10_000;

    private final Text text;
    private final BoundedReader source;
    private final XMLStreamReader xml;
    private final Set<String> names = new HashSet<>();
    private final int blankLines;
    private int line;
    private int depth;

    /** Opens a file at its root element. */
    XmlInput(Text text) {
        this.text = text;
        String head = text.head(1 << 16);
        if (INNER_DTD.matcher(head).find()) {
            throw Place.of(text.name())
                    .fault("it has a DOCTYPE with declarations, which are never read: an entity could pull in other"
                            + " files. Remove the DOCTYPE, and write its entities out.");
        }
        // XML allows nothing before its declaration, but pasted files start with blank lines.
        int blanks = head.length() - head.stripLeading().length();
        blankLines = (int) head.chars().limit(blanks).filter(c -> c == '\n').count();
        source = new BoundedReader(text.reader(), this::place);
        try {
            for (int i = 0; i < blanks; i++) {
                source.read();
            }
            xml = factory().createXMLStreamReader(source);
        } catch (XMLStreamException | IOException failure) {
            throw malformed(1);
        }
        nextChild();
    }

    private static XMLInputFactory factory() {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        // yEd's prefixes are often pasted without their declarations.
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        // Newer JDKs count each &amp; against these. With no DTD there is no entity that could grow.
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        return factory;
    }

    Place place() {
        return text.line(line);
    }

    /** The element's name without its prefix. */
    String name() {
        String name = xml.getLocalName();
        return name.substring(name.indexOf(':') + 1);
    }

    /** An attribute of the element, or the empty string. */
    String attribute(String name) {
        return Spelling.tidy(Objects.toString(xml.getAttributeValue(null, name), ""));
    }

    /** Runs the action with the cursor on each child of the element. What it leaves unread is skipped. */
    void children(Runnable child) {
        int inside = depth;
        while (nextChild()) {
            child.run();
            while (depth > inside) {
                advance();
            }
        }
    }

    /** The element's own text; each child is handed to the action as in {@link #children}. */
    String text(Runnable child) {
        var content = new StringBuilder();
        for (int inside = depth; depth >= inside; ) {
            int event = advance();
            if (event == XMLStreamConstants.START_ELEMENT) {
                child.run();
            } else if (depth == inside && xml.isCharacters()) {
                InputLimit.CHARACTERS.check(content.append(xml.getText()).length(), this::place);
            }
        }
        return content.toString();
    }

    /** Reads past the root element, so that anything after it is refused. */
    void finish() {
        int event = xml.getEventType();
        while (event != XMLStreamConstants.END_DOCUMENT) {
            event = advance();
        }
    }

    private boolean nextChild() {
        while (true) {
            int event = advance();
            if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
                return event == XMLStreamConstants.START_ELEMENT;
            }
        }
    }

    private int advance() {
        source.renew();
        int event;
        try {
            event = xml.next();
        } catch (XMLStreamException | MissingResourceException failure) {
            // The JDK lacks the text of some of its own complaints, and words the others by the default locale.
            throw malformed(xml.getLocation().getLineNumber());
        }
        if (event == XMLStreamConstants.START_ELEMENT) {
            line = blankLines + xml.getLocation().getLineNumber();
            InputLimit.NESTING.check(++depth, this::place);
            count(xml.getLocalName());
            for (int i = 0; i < xml.getAttributeCount(); i++) {
                count(xml.getAttributePrefix(i) + xml.getAttributeLocalName(i));
            }
        } else if (event == XMLStreamConstants.PROCESSING_INSTRUCTION) {
            count(xml.getPITarget());
        } else if (event == XMLStreamConstants.END_ELEMENT) {
            depth--;
        }
        return event;
    }

    /** The parser keeps every name that it has seen. */
    private void count(String name) {
        if (names.add(name) && names.size() > MOST_NAMES) {
            throw new LimitExceededException(
                    place().toString(),
                    "more than " + MOST_NAMES + " different XML names. Check that this is GraphML.");
        }
    }

    private InvalidInputException malformed(int at) {
        return text.line(blankLines + Math.max(1, at))
                .fault("this is not well-formed XML. Check that the file is whole, that every tag is closed, and that"
                        + " & and < are written &amp; and &lt;.");
    }
}
