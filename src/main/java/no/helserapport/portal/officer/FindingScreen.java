package no.helserapport.portal.officer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import no.helserapport.document.Document;
import no.helserapport.document.Row;
import no.helserapport.document.Rows;
import no.helserapport.document.Section;
import no.helserapport.portal.reports.RowLinks;
import no.helserapport.portal.reports.ScreenSection;

/** What the Funn page shows. Each row is its cells' texts by column key. */
record FindingScreen(
    List<String> warnings,
    List<Map<String, String>> byRule,
    List<Map<String, String>> byUnit,
    ScreenSection trend,
    List<Map<String, String>> findings,
    int page,
    boolean more) {

  static FindingScreen of(Document document, int page, RowLinks links) {
    List<Section> sections = document.sections();
    Section list = sections.get(3);
    Rows.Page read =
        list.rows().page((page - 1L) * ScreenSection.PAGE_SIZE, ScreenSection.PAGE_SIZE);
    return new FindingScreen(
        document.heading().warnings(),
        all(sections.get(0)),
        all(sections.get(1)),
        ScreenSection.of(3, document.heading(), sections.get(2), 1, links),
        read.rows().stream().map(row -> texts(list, row)).toList(),
        page,
        read.more());
  }

  private static List<Map<String, String>> all(Section section) {
    try (Stream<Row> rows = section.rows().stream()) {
      return rows.filter(row -> row.kind() == Row.Kind.DATA)
          .map(row -> texts(section, row))
          .toList();
    }
  }

  private static Map<String, String> texts(Section section, Row row) {
    Map<String, String> texts = new HashMap<>();
    for (int i = 0; i < section.columns().size(); i++) {
      texts.put(section.columns().get(i).key(), section.text(row, i));
    }
    return texts;
  }
}
