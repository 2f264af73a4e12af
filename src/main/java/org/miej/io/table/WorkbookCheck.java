package org.miej.io.table;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.Sheet;
import org.miej.io.disk.Faults;
import org.miej.io.disk.Limits;
import org.miej.spectra.BadInputException;

/**
 * One pass over a workbook before fastexcel, which tests no checksum, and allocates whatever a
 * cell's column or the number of its shared string asks for.
 */
final class WorkbookCheck {
  private static final String PARTS_READ =
      "xl/(?!calcChain)(worksheets/|_rels/)?[^/]+\\.(xml|rels)|\\[.*";
  private static final int MOST_COLUMNS = 16_384;

  private final Set<String> charts = new HashSet<>();
  private long bytesInRow;
  private int cellsInRow;
  private int strings;
  private long stringsNeeded;
  private boolean shared;
  private boolean styled;
  private boolean strict;

  WorkbookCheck(ZipFile zip) throws IOException, XMLStreamException {
    if (zip.getEntry("xl/workbook.xml") == null) {
      throw new BadInputException(
          "It is an archive, but no .xlsx workbook. Unpack it, or save the table as .xlsx or CSV.");
    }
    for (ZipEntry entry : Collections.list(zip.entries())) {
      if (entry.getName().matches(PARTS_READ)) {
        check(zip, entry);
      }
    }
    if (stringsNeeded > strings) {
      throw Faults.damaged("a cell names a text that the workbook lacks");
    }
  }

  /** Whether the sheet is only a chart, which fastexcel lists as it does the others. */
  boolean isChart(Sheet sheet) {
    return charts.contains(sheet.getId());
  }

  boolean hasStyles() {
    return styled;
  }

  /** Whether it has the namespaces or the dates of Excel's "Strict Open XML". */
  boolean isStrict() {
    return strict;
  }

  private void check(ZipFile zip, ZipEntry entry) throws IOException, XMLStreamException {
    bytesInRow = 0;
    try (CheckedInputStream part =
        new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
          @Override
          public int read(byte[] into, int offset, int length) throws IOException {
            Limits.check(bytesInRow, Limits.CHUNK_BYTES, "or more bytes in a row or a list");
            int count = super.read(into, offset, length);
            bytesInRow += Math.max(0, count);
            return count;
          }
        }) {
      XMLStreamReader xml = new InputFactoryImpl().createXMLStreamReader(part);
      for (int depth = 0; xml.hasNext(); ) {
        if (xml.next() == XMLStreamConstants.DTD) {
          throw new XMLStreamException("A workbook has no DTD");
        } else if (xml.isStartElement()) {
          Limits.check(++depth, 4L * Limits.NESTING, "levels of nesting");
          visit(xml);
        }
        depth -= xml.isEndElement() ? 1 : 0;
      }
      if (part.getChecksum().getValue() != entry.getCrc()) {
        throw Faults.damaged("a part of the workbook does not match its checksum");
      }
    }
  }

  private void visit(XMLStreamReader xml) throws XMLStreamException {
    switch (xml.getLocalName()) {
      case "workbook" -> strict |= String.valueOf(xml.getNamespaceURI()).contains("purl.oclc.org");
      case "Relationship" -> {
        if (String.valueOf(xml.getAttributeValue(null, "Type")).endsWith("/chartsheet")) {
          charts.add(xml.getAttributeValue(null, "Id"));
        }
      }
      case "styleSheet" -> styled = true;
      case "si" -> Limits.check(++strings, Row.MOST_CELLS, "or more different texts");
      case "row" -> {
        bytesInRow = 0;
        cellsInRow = 0;
      }
      case "c" -> {
        String address = xml.getAttributeValue(null, "r");
        int column = address == null ? 1 : new CellAddress(address).getColumn() + 1;
        Limits.check(Math.max(column, ++cellsInRow), MOST_COLUMNS, "columns");
        shared = "s".equals(xml.getAttributeValue(null, "t"));
        strict |= "d".equals(xml.getAttributeValue(null, "t"));
      }
      case "v" -> {
        String index = shared ? xml.getElementText() : "";
        stringsNeeded = Math.max(stringsNeeded, index.isEmpty() ? 0 : Integer.parseInt(index) + 1L);
      }
      default -> {}
    }
  }
}
