package org.miej.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.Objects;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.miej.io.disk.Faults;
import org.miej.io.disk.Limits;
import org.miej.spectra.BadInputException;

/** Walks one XML part of a workbook, with no entities and within bounds on size and nesting. */
final class Xml implements Closeable {
  private static final int LONGEST_ITEM = 1 << 20;

  private final Reader in;
  private final XMLStreamReader xml;
  private long sinceElement;
  private int depth;

  /** The archive's checksum is tested at the end of the part, which nothing else does. */
  Xml(InputStream stored, long checksum) throws IOException {
    CheckedInputStream part = new CheckedInputStream(stored, new CRC32());
    // The parser's own decoder would print its complaints.
    BufferedReader text = new BufferedReader(new InputStreamReader(part, UTF_8));
    text.mark(1);
    if (text.read() != '\ufeff') {
      text.reset();
    }
    in =
        new Reader() {
          @Override
          public int read(char[] into, int offset, int length) throws IOException {
            int count = text.read(into, offset, length);
            if (count < 0 && part.getChecksum().getValue() != checksum) {
              throw Faults.damaged("a part of the workbook does not match its checksum");
            }
            sinceElement += count;
            Limits.check(Math.max(0, sinceElement), LONGEST_ITEM, "or more characters in a cell");
            return count;
          }

          @Override
          public void close() throws IOException {
            text.close();
          }
        };
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      xml = factory.createXMLStreamReader(in);
    } catch (XMLStreamException e) {
      throw malformed();
    }
  }

  /** Moves to the next start tag inside the element at this depth; 0 is the document. */
  boolean next(int inside) {
    try {
      while (depth >= inside && xml.hasNext()) {
        int event = xml.next();
        if (event == XMLStreamConstants.DTD) {
          throw malformed();
        }
        depth += event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        if (event == XMLStreamConstants.START_ELEMENT) {
          sinceElement = 0;
          Limits.check(++depth, 4L * Limits.NESTING, "levels of nesting");
          return true;
        }
      }
      return false;
    } catch (XMLStreamException e) {
      throw malformed();
    }
  }

  int depth() {
    return depth;
  }

  boolean is(String name) {
    return xml.getLocalName().equals(name);
  }

  /** Empty if there is no such attribute. */
  String attribute(String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  /** The text of this cell or shared string, without its formula and phonetic guide. */
  String text() {
    StringBuilder text = new StringBuilder();
    boolean phonetic = false;
    for (int inside = depth; next(inside); ) {
      phonetic |= is("rPh");
      if ((is("v") || is("t")) && !phonetic) {
        try {
          text.append(xml.getElementText());
        } catch (XMLStreamException e) {
          throw malformed();
        }
        depth--;
        Limits.check(text.length(), LONGEST_ITEM, "characters in a cell");
      }
    }
    return text.toString();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  static BadInputException malformed() {
    return Faults.damaged("a part of the workbook is malformed");
  }
}
