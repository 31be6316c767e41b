package no.helserapport.render.page;

import java.util.ArrayList;
import java.util.List;
import no.helserapport.render.drawing.Drawing;
import no.helserapport.render.drawing.Shape;
import no.helserapport.render.drawing.Shape.Text;
import org.jspecify.annotations.Nullable;

/** Places drawings down the page, and turns it when it is full. */
final class Pages {
  /** The least of a tall drawing that is worth starting at the foot of a page. */
  private static final int WORTH_STARTING = 60;

  private static final int MOST_BOOKMARKS = 10_000;

  /** A place in the report; pages count from 0. */
  record Place(int page, int y) {}

  /** An entry in the PDF's outline. Level 1 is a chapter. */
  record Bookmark(int level, String title, Place place) {}

  private final int width;
  private final int height;
  private final PageSpool spool;
  private final List<Shape> page = new ArrayList<>();
  private final List<Bookmark> bookmarks = new ArrayList<>();
  private Drawing repeated = Drawing.NOTHING;
  private Drawing waiting = Drawing.NOTHING;
  private @Nullable String waitingChapter;
  private boolean fresh = true;
  private int y;

  Pages(int width, int height, PageSpool spool) {
    this.width = width;
    this.height = height;
    this.spool = spool;
  }

  int width() {
    return width;
  }

  List<Bookmark> bookmarks() {
    return bookmarks;
  }

  Place place() {
    return new Place(spool.size(), y);
  }

  /** Starts a chapter, which is bookmarked where its first drawing lands. */
  void chapter(String title) {
    waitingChapter = title;
  }

  void bookmark(String title) {
    if (bookmarks.size() < MOST_BOOKMARKS && !title.isEmpty()) {
      boolean inChapter = !bookmarks.isEmpty() && bookmarks.get(0).level() == 1;
      bookmarks.add(new Bookmark(inChapter ? 2 : 0, title, place()));
    }
  }

  /** What each following page starts with, unless it would leave little room for anything else. */
  void repeat(Drawing drawing) {
    repeated = drawing.height() < height / 3 ? drawing : Drawing.NOTHING;
  }

  /** A heading, which is placed on the same page as what follows it. */
  void lead(Drawing drawing) {
    waiting = waiting.then(drawing);
  }

  /** Space between drawings; none at the top of a page. */
  void space(int points) {
    y = fresh ? y : Math.min(height, y + points);
  }

  /** Turns the page unless the heading and the start of the drawing both fit on it. */
  void keepTogether(Drawing heading, Drawing drawing) {
    boolean tall = drawing.height() > (height - repeated.height()) * 2 / 3;
    int needed = waiting.height() + heading.height() + (tall ? WORTH_STARTING : drawing.height());
    if (!fresh && y + needed > height) {
      turn();
    }
    if (waitingChapter != null) {
      bookmarks.add(new Bookmark(1, waitingChapter, place()));
      waitingChapter = null;
    }
    flow(waiting);
    waiting = Drawing.NOTHING;
  }

  void add(Drawing drawing) {
    keepTogether(Drawing.NOTHING, drawing);
    flow(drawing);
  }

  /** Divides the drawing only if no page could hold it. */
  void addWhole(Drawing drawing) {
    keepTogether(drawing, Drawing.NOTHING);
    flow(drawing);
  }

  /** Adds a heading and the first drawing under it; a later page starts with {@code continued}. */
  void addUnder(String title, Drawing heading, Drawing drawing, Drawing continued) {
    keepTogether(heading, drawing);
    bookmark(title);
    flow(heading);
    repeat(continued);
    flow(drawing);
  }

  /** What comes next starts a page, without what the pages before it repeated. */
  void startPage() {
    repeated = Drawing.NOTHING;
    turn();
  }

  void finish() {
    add(Drawing.NOTHING);
    spool.add(page);
  }

  private void flow(Drawing drawing) {
    Drawing rest = drawing;
    while (y + rest.height() > height) {
      Drawing.Halves halves = rest.cut(height - y);
      put(halves.head());
      turn();
      rest = halves.rest();
    }
    put(rest);
    fresh &= drawing.height() == 0;
  }

  private void turn() {
    spool.add(page);
    page.clear();
    y = 0;
    put(repeated);
    fresh = true;
  }

  private void put(Drawing drawing) {
    for (Shape shape : drawing.shapes()) {
      if (!(shape instanceof Text text && text.lines().isEmpty())) {
        page.add(shape.down(y));
      }
    }
    y += drawing.height();
  }
}
