package org.h2arc.builder.table;

import java.io.ByteArrayOutputStream;
import java.io.StringReader;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLEventWriter;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.events.Attribute;
import javax.xml.stream.events.StartElement;
import javax.xml.stream.events.XMLEvent;
import org.h2arc.builder.Limits;
import org.h2arc.store.error.H2arcException;

/**
 * Copies a VOTable without its document type, refusing entities and references to data elsewhere.
 * STIL would fetch those, and an archive must hold every byte that its results depend on.
 */
final class SelfContainedXml {
  private SelfContainedXml() {}

  static byte[] of(String text, String label) {
    XMLInputFactory inputs = XMLInputFactory.newDefaultFactory();
    inputs.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    inputs.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    ByteArrayOutputStream copy = new ByteArrayOutputStream();
    try {
      XMLEventReader reader = inputs.createXMLEventReader(new StringReader(text));
      XMLEventWriter writer =
          XMLOutputFactory.newDefaultFactory().createXMLEventWriter(copy, "UTF-8");
      while (reader.hasNext()) {
        XMLEvent event = reader.nextEvent();
        if (event.isStartElement()) {
          check(event.asStartElement(), label + ", line " + event.getLocation().getLineNumber());
        }
        if (event.isEntityReference()) {
          throw new XMLStreamException("entities are not read", event.getLocation());
        }
        if (event.isStartElement() || event.isEndElement() || event.isCharacters()) {
          writer.add(event);
        }
      }
      writer.flush();
    } catch (XMLStreamException e) {
      String place = e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNumber();
      String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
      throw new H2arcException(
          label
              + place
              + ": not a self-contained VOTable ("
              + Excerpt.of(cause)
              + "). Save it again.",
          e);
    }
    return copy.toByteArray();
  }

  private static void check(StartElement element, String place) {
    String name = element.getName().getLocalPart();
    if (name.equals("FITS") || (name.equals("STREAM") && !isInline(element))) {
      throw new H2arcException(
          place
              + ": the VOTable keeps its data elsewhere or as FITS, and nothing is fetched."
              + " Save it with the data inside, as TABLEDATA or BINARY.");
    }
    Attribute arraySize = element.getAttributeByName(new QName("arraysize"));
    double elements = 1;
    for (String extent : (arraySize == null ? "" : arraySize.getValue()).split("[x*]", -1)) {
      elements *= Math.max(1, Math.abs(NumberStyle.parse(extent.strip()).orElse(1)));
    }
    Limits.TABLE_CELLS.check((long) elements, place);
  }

  /** STIL takes an attribute by its local name, whatever its namespace. */
  private static boolean isInline(StartElement stream) {
    boolean base64 = false;
    for (var attributes = stream.getAttributes(); attributes.hasNext(); ) {
      Attribute attribute = attributes.next();
      if (attribute.getName().getLocalPart().equals("href")) {
        return false;
      }
      base64 |=
          attribute.getName().equals(new QName("encoding"))
              && attribute.getValue().equals("base64");
    }
    return base64;
  }
}
