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
import no.helserapport.render.drawing.Shape.Line;
import no.helserapport.render.drawing.Shape.Text;

/** Sets a whole document: heading, agenda, table of contents and sections. */
final class DocumentSetter {
  static final int PAGE_NUMBER_WIDTH = 24;
  private static final int CONTENTS_WIDTH = 420;
  private static final int GUTTER = 14;
  private static final int FACT_LABEL = 84;

  /** Where the table of contents has room for a chapter's page number. */
  record Reference(int chapter, Pages.Place line, int right, Look look) {}

  private final Pages pages;
  private final Document document;
  private final int width;
  private final boolean hasAgenda;
  private final List<Section> chapters;

  private DocumentSetter(Pages pages, Document document) {
    this.pages = pages;
    this.document = document;
    this.width = pages.width();
    this.hasAgenda = !laidOut(Section.Layout.AGENDA).isEmpty();
    this.chapters =
        document.sections().stream()
            .filter(section -> section.layout() != Section.Layout.AGENDA)
            .filter(section -> section.layout() != Section.Layout.DATA)
            .toList();
  }

  /** Gives the lines of the table of contents, whose page numbers are still to come. */
  static List<Reference> set(Document document, Pages pages) {
    DocumentSetter setter = new DocumentSetter(pages, document);
    setter.heading(document.heading());
    setter.laidOut(Section.Layout.AGENDA).forEach(setter::agenda);
    boolean several = document.sections().size() > 1;
    List<Reference> contents = several ? setter.contents() : List.of();
    for (int i = 0; i < setter.chapters.size(); i++) {
      setter.chapter(i, several);
    }
    setter.unprinted();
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

  /** Below an agenda the contents stand in columns, so that both fit on the first page. */
  private List<Reference> contents() {
    int columns = hasAgenda ? 3 : 1;
    int step = width / columns;
    int room = Math.min(CONTENTS_WIDTH, step - GUTTER);
    int lines = (chapters.size() + columns - 1) / columns;
    Look look = hasAgenda ? Look.CELL : Look.BODY;
    pages.space(hasAgenda ? 10 : 14);
    pages.lead(
        Drawing.paragraph(hasAgenda ? Look.SUBHEADING : Look.CHAPTER, width, "Innhold")
            .then(Drawing.gap(4)));
    if (hasAgenda) {
      pages.keepTogether(Drawing.gap(lines * (look.font().leading() + 4)), Drawing.NOTHING);
    }
    List<Reference> references = new ArrayList<>();
    for (int line = 0; line < lines; line++) {
      List<Text> titles = new ArrayList<>();
      for (int i = line; i < chapters.size(); i += lines) {
        int x = i / lines * step;
        titles.add(
            Text.wrapped(look.font(), x, 0, room - PAGE_NUMBER_WIDTH, Align.LEFT, chapterTitle(i)));
      }
      Drawing row = Drawing.of(titles.toArray(Text[]::new)).then(Drawing.gap(2));
      for (Text title : titles) {
        Line rule = new Line(Look.GRID, title.x(), 0, title.x() + room, 0);
        row = row.then(new Drawing(0, List.of(rule)));
      }
      row = row.then(Drawing.gap(2));
      pages.keepTogether(Drawing.NOTHING, row);
      for (int i = line; i < chapters.size(); i += lines) {
        references.add(new Reference(i, pages.place(), i / lines * step + room, look));
      }
      pages.add(row);
    }
    return references;
  }

  private void agenda(Section section) {
    pages.space(8);
    pages.lead(Drawing.paragraph(Look.CHAPTER, width, section.title()).then(Drawing.gap(4)));
    new SectionSetter(pages, document.heading(), section).set(true);
  }

  private void chapter(int index, boolean titled) {
    Section section = chapters.get(index);
    SectionSetter setter = new SectionSetter(pages, document.heading(), section);
    if (titled) {
      pages.chapter(chapterTitle(index));
    }
    if (hasAgenda && setter.isEmpty()) {
      pages.space(10);
      pages.add(inOneLine(chapterTitle(index), section.emptyText()));
      return;
    }
    pages.space(titled ? 20 : 8);
    if (titled) {
      pages.lead(Drawing.paragraph(Look.CHAPTER, width, chapterTitle(index)).then(Drawing.gap(4)));
    }
    if (!section.definition().isBlank()
        && !section.definition().equals(document.heading().definition())) {
      pages.lead(
          Drawing.paragraph(Look.NOTE, width, section.definition().strip()).then(Drawing.gap(6)));
    }
    setter.set(hasAgenda);
  }

  private Drawing inOneLine(String title, String text) {
    int x = Math.min(width / 2, Look.SUBHEADING.font().width(title) + GUTTER);
    return Drawing.of(
        Text.wrapped(Look.SUBHEADING.font(), 0, 0, x, Align.LEFT, title),
        Text.wrapped(Look.BODY.font(), x, 0, width - x, Align.LEFT, text));
  }

  private void unprinted() {
    List<String> titles = laidOut(Section.Layout.DATA).stream().map(Section::title).toList();
    if (!titles.isEmpty()) {
      pages.space(12);
      pages.add(
          Drawing.paragraph(
              Look.NOTE,
              width,
              "Bare i regnearket og på skjerm: " + String.join("; ", titles) + "."));
    }
  }

  private List<Section> laidOut(Section.Layout layout) {
    return document.sections().stream().filter(section -> section.layout() == layout).toList();
  }

  private String chapterTitle(int index) {
    return (index + 1) + ". " + chapters.get(index).title();
  }
}
