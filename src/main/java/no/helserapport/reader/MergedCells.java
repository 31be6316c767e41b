package no.helserapport.reader;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import no.helserapport.support.Failure;
import no.helserapport.support.Remark;
import org.apache.poi.ss.util.CellRangeAddress;

/** Gives a merged cell's value to each of its rows. Only its first row has it in the file. */
final class MergedCells {
  private static final String ELEMENT = "mergeCell";
  private static final int MOST = 1_000_000;

  /** A cell of several rows, whose lines count from 1. */
  record Range(int column, int firstLine, int lastLine) {}

  private record Open(int lastLine, String value) {}

  private final List<Range> ranges;
  private final Map<Integer, Open> open = new HashMap<>();
  private int next;

  MergedCells(List<Range> ranges) {
    this.ranges = ranges;
  }

  /** The ranges stand after the rows, so a look at the bytes spares most sheets a second parse. */
  static boolean mayBeIn(InputStream sheet) throws IOException {
    String end = "";
    for (byte[] bytes = sheet.readNBytes(1 << 16);
        bytes.length > 0;
        bytes = sheet.readNBytes(1 << 16)) {
      String text = end + new String(bytes, StandardCharsets.ISO_8859_1);
      // A zero byte means UTF-16.
      if (text.contains(ELEMENT) || text.indexOf('\0') >= 0) {
        return true;
      }
      end = text.substring(Math.max(0, text.length() - ELEMENT.length()));
    }
    return false;
  }

  static List<Range> rangesIn(XMLStreamReader xml, String label) throws XMLStreamException {
    List<Range> ranges = new ArrayList<>();
    while (xml.hasNext()) {
      xml.next();
      if (xml.isStartElement() && xml.getLocalName().equals(ELEMENT)) {
        CellRangeAddress cells =
            CellRangeAddress.valueOf(String.valueOf(xml.getAttributeValue(null, "ref")));
        int column = cells.getFirstColumn();
        if (cells.getLastRow() > cells.getFirstRow() && column >= 0 && column < Limits.COLUMNS) {
          ranges.add(new Range(column, cells.getFirstRow() + 1, cells.getLastRow() + 1));
        }
        if (ranges.size() > MOST) {
          throw Failure.usage(
              new Remark(
                      "more than " + MOST + " merged cells; unmerge them",
                      "mer enn " + MOST + " sammenslåtte celler; del dem opp")
                  .about(label));
        }
      }
    }
    ranges.sort(Comparator.comparingInt(Range::firstLine));
    return ranges;
  }

  /** Fills in a row's cells. Call it for the rows in order. An empty row stays empty. */
  void fill(long line, List<String> cells) {
    open.values().removeIf(range -> range.lastLine() < line);
    if (!cells.isEmpty()) {
      open.forEach(
          (column, range) -> {
            while (cells.size() <= column) {
              cells.add("");
            }
            cells.set(column, range.value());
          });
    }
    for (; next < ranges.size() && ranges.get(next).firstLine() <= line; next++) {
      Range range = ranges.get(next);
      boolean hasValue = range.firstLine() == line && range.column() < cells.size();
      open.put(
          range.column(), new Open(range.lastLine(), hasValue ? cells.get(range.column()) : ""));
    }
  }
}
