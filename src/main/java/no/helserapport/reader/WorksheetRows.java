package no.helserapport.reader;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads one worksheet's XML into rows of text cells. */
final class WorksheetRows {
  private final String label;
  private final XMLStreamReader xml;
  private final SharedTexts texts;
  private final NumberFormats formats;
  private final MergedCells merged;
  private final List<String> cells = new ArrayList<>();
  private long line;
  private int column;
  private int characters;

  WorksheetRows(
      String label,
      XMLStreamReader xml,
      SharedTexts texts,
      NumberFormats formats,
      MergedCells merged) {
    this.merged = merged;
    this.label = label;
    this.xml = xml;
    this.texts = texts;
    this.formats = formats;
  }

  void read(Sheet.Sink sink) throws IOException, XMLStreamException {
    while (xml.hasNext()) {
      xml.next();
      if (xml.isStartElement() && xml.getLocalName().equals("row")) {
        String number = xml.getAttributeValue(null, "r");
        line = number == null ? line + 1 : Math.max(line + 1, Integer.parseInt(number));
        column = -1;
        characters = 0;
        cells.clear();
      } else if (xml.isStartElement() && xml.getLocalName().equals("c")) {
        String reference = xml.getAttributeValue(null, "r");
        column = reference == null ? column + 1 : column(reference);
        place(cell());
      } else if (xml.isEndElement() && xml.getLocalName().equals("row")) {
        merged.fill(line, cells);
        sink.row(line, cells.toArray(String[]::new));
      }
    }
  }

  private void place(String text) {
    if (text.isEmpty()) {
      return;
    }
    if (column < 0 || column >= Limits.COLUMNS) {
      throw Limits.tooManyColumns(label, line);
    }
    characters += text.length();
    if (characters > Limits.ROW_CHARACTERS) {
      throw Limits.tooLongRow(label, line);
    }
    while (cells.size() <= column) {
      cells.add("");
    }
    cells.set(column, text);
  }

  private String cell() throws IOException, XMLStreamException {
    String type = Objects.requireNonNullElse(xml.getAttributeValue(null, "t"), "n");
    String style = xml.getAttributeValue(null, "s");
    String value = "";
    String formula = null;
    while (xml.next() != XMLStreamConstants.END_ELEMENT) {
      if (xml.isStartElement()) {
        String name = xml.getLocalName();
        String content = SharedTexts.richText(xml);
        value = name.equals("v") || name.equals("is") ? content : value;
        formula = name.equals("f") ? content : formula;
      }
    }
    if (value.isEmpty()) {
      // A formula that was never worked out must not pass for an empty cell.
      return formula == null || type.equals("str") ? "" : "=" + formula;
    }
    return switch (type) {
      case "s" -> texts.get(Integer.parseInt(value));
      case "n" -> formats.text(value, style == null ? 0 : Integer.parseInt(style));
      case "d" -> NumberFormats.isoDate(value);
      case "b" -> String.valueOf(value.equals("1") || value.equals("true"));
      case "e" -> "#N/A";
      default -> value;
    };
  }

  private static int column(String reference) {
    int number = 0;
    for (int i = 0; i < Math.min(4, reference.length()) && reference.charAt(i) >= 'A'; i++) {
      number = number * 26 + reference.charAt(i) - 'A' + 1;
    }
    return number - 1;
  }
}
