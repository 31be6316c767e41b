package no.helserapport.render.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import no.helserapport.document.Document;
import no.helserapport.document.Heading;
import no.helserapport.document.Section;
import no.helserapport.render.drawing.Drawing;
import no.helserapport.render.drawing.Look;
import no.helserapport.render.drawing.Shape.Align;
import no.helserapport.render.drawing.Shape.Text;

/** Sets a whole document: heading, table of contents and sections. */
final class DocumentSetter {
  static final int CONTENTS_WIDTH = 420;
  static final int PAGE_NUMBER_WIDTH = 40;

  private static final int FACT_LABEL = 84;

  private final Pages pages;
  private final Document document;
  private final int width;

  private DocumentSetter(Pages pages, Document document) {
    this.pages = pages;
    this.document = document;
    this.width = pages.width();
  }

  /**
   * Gives the place of each line in the table of contents, whose page numbers are still to come.
   */
  static List<Pages.Place> set(Document document, Pages pages) {
    DocumentSetter setter = new DocumentSetter(pages, document);
    setter.heading(document.heading());
    boolean chapters = document.sections().size() > 1;
    List<Pages.Place> contents = chapters ? setter.contents() : List.of();
    for (int i = 0; i < document.sections().size(); i++) {
      setter.section(i, chapters);
    }
    pages.finish();
    return contents;
  }

  private void heading(Heading heading) {
    pages.add(
        Drawing.paragraph(Look.TITLE, width, heading.title())
            .then(Drawing.gap(3))
            .then(Drawing.rule(Look.RULE, width)));
    pages.space(6);
    List<Map.Entry<String, String>> facts = List.copyOf(heading.facts().entrySet());
    int half = (facts.size() + 1) / 2;
    Drawing left = facts(facts.subList(0, half), 0);
    Drawing right = facts(facts.subList(half, facts.size()), width / 2);
    pages.add(
        new Drawing(
            Math.max(left.height(), right.height()),
            Stream.concat(left.shapes().stream(), right.shapes().stream()).toList()));
    pages.space(4);
    for (String warning : heading.warnings()) {
      pages.add(Drawing.banner(Look.WARNING, width, "Merk: " + warning));
      pages.space(3);
    }
    pages.add(Drawing.paragraph(Look.NOTE, width, heading.definition().strip()));
  }

  private Drawing facts(List<Map.Entry<String, String>> facts, int x) {
    Drawing column = Drawing.NOTHING;
    for (Map.Entry<String, String> fact : facts) {
      column =
          column
              .then(
                  Drawing.of(
                      Text.wrapped(
                          Look.NOTE.font().sized(Look.BODY.font().size()),
                          x,
                          0,
                          FACT_LABEL - 6,
                          Align.LEFT,
                          fact.getKey()),
                      Text.wrapped(
                          Look.BODY.font(),
                          x + FACT_LABEL,
                          0,
                          width / 2 - FACT_LABEL - 10,
                          Align.LEFT,
                          fact.getValue())))
              .then(Drawing.gap(2));
    }
    return column;
  }

  private List<Pages.Place> contents() {
    pages.space(14);
    pages.lead(Drawing.paragraph(Look.CHAPTER, width, "Innhold").then(Drawing.gap(4)));
    List<Pages.Place> places = new ArrayList<>();
    for (int i = 0; i < document.sections().size(); i++) {
      Drawing line =
          Drawing.paragraph(Look.BODY, CONTENTS_WIDTH - PAGE_NUMBER_WIDTH, chapterTitle(i))
              .then(Drawing.gap(2))
              .then(Drawing.rule(Look.GRID, CONTENTS_WIDTH))
              .then(Drawing.gap(2));
      pages.keepTogether(Drawing.NOTHING, line);
      places.add(pages.place());
      pages.add(line);
    }
    return places;
  }

  private void section(int index, boolean chapter) {
    Section section = document.sections().get(index);
    pages.space(chapter ? 20 : 8);
    if (chapter) {
      pages.chapter(chapterTitle(index));
      pages.lead(Drawing.paragraph(Look.CHAPTER, width, chapterTitle(index)).then(Drawing.gap(4)));
    }
    if (!section.definition().isBlank()
        && !section.definition().equals(document.heading().definition())) {
      pages.lead(
          Drawing.paragraph(Look.NOTE, width, section.definition().strip()).then(Drawing.gap(6)));
    }
    new SectionSetter(pages, document.heading(), section).set();
  }

  private String chapterTitle(int index) {
    return (index + 1) + ". " + document.sections().get(index).title();
  }
}
