package no.helserapport.render.page;

import java.util.List;
import net.sf.jasperreports.engine.JRDefaultStyleProvider;
import net.sf.jasperreports.engine.JRPrintElement;
import net.sf.jasperreports.engine.base.JRBasePrintElement;
import net.sf.jasperreports.engine.base.JRBasePrintLine;
import net.sf.jasperreports.engine.base.JRBasePrintRectangle;
import net.sf.jasperreports.engine.base.JRBasePrintText;
import net.sf.jasperreports.engine.type.HorizontalTextAlignEnum;
import net.sf.jasperreports.engine.type.HyperlinkTypeEnum;
import net.sf.jasperreports.engine.type.LineDirectionEnum;
import net.sf.jasperreports.engine.type.ModeEnum;
import no.helserapport.render.drawing.Font;
import no.helserapport.render.drawing.Look;
import no.helserapport.render.drawing.Shape;
import no.helserapport.render.drawing.Shape.Align;
import no.helserapport.render.drawing.Shape.Box;
import no.helserapport.render.drawing.Shape.Line;
import no.helserapport.render.drawing.Shape.Text;

/** Turns shapes into JasperReports' elements, placed in the template's detail band. */
record PrintElements(PageTemplate template, JRDefaultStyleProvider defaults) {
  /** Unseen room in a text's frame, so that no exporter finds a reason to wrap or drop a line. */
  private static final int SLACK = 4;

  JRPrintElement of(Shape shape) {
    if (shape instanceof Box box) {
      JRBasePrintRectangle rectangle = new JRBasePrintRectangle(defaults);
      rectangle.setMode(ModeEnum.OPAQUE);
      rectangle.getLinePen().setLineWidth(0f);
      return placed(rectangle, box.look(), box.x(), box.y(), box.width(), box.height());
    }
    return shape instanceof Line line ? line(line) : text((Text) shape);
  }

  JRPrintElement bookmark(Pages.Bookmark bookmark) {
    JRBasePrintText anchor =
        text(
            new Text(
                Look.NOTE.font(), -10, bookmark.place().y(), 4, Align.LEFT, List.of("\u00a0")));
    anchor.setAnchorName(bookmark.title());
    anchor.setBookmarkLevel(Math.max(1, bookmark.level()));
    return anchor;
  }

  /** A page number in the table of contents, which links to that page. */
  JRPrintElement reference(DocumentSetter.Reference reference, int page) {
    int x = reference.right() - DocumentSetter.PAGE_NUMBER_WIDTH;
    JRBasePrintText number =
        text(
            Text.wrapped(
                reference.look().font(),
                x,
                reference.line().y(),
                DocumentSetter.PAGE_NUMBER_WIDTH,
                Align.RIGHT,
                String.valueOf(page + 1)));
    number.setHyperlinkType(HyperlinkTypeEnum.LOCAL_PAGE);
    number.setHyperlinkPage(page + 1);
    return number;
  }

  private JRPrintElement line(Line line) {
    JRBasePrintLine element = new JRBasePrintLine(defaults);
    boolean rising = (line.x2() - line.x1()) * (line.y2() - line.y1()) < 0;
    element.setDirection(rising ? LineDirectionEnum.BOTTOM_UP : LineDirectionEnum.TOP_DOWN);
    return placed(
        element,
        line.look(),
        Math.min(line.x1(), line.x2()),
        Math.min(line.y1(), line.y2()),
        Math.max(1, Math.abs(line.x2() - line.x1())),
        Math.max(1, Math.abs(line.y2() - line.y1())));
  }

  private JRBasePrintText text(Text text) {
    Font font = text.font();
    JRBasePrintText element = new SetText(defaults, text);
    element.setText(String.join("\n", text.lines()));
    element.setMode(ModeEnum.TRANSPARENT);
    element.setFontSize(font.size());
    element.setLineSpacingFactor(font.leading() / font.size());
    element.setLeadingOffset(font.ascent() - font.leading());
    element.setTextHeight(text.height());
    element.setHorizontalTextAlign(
        switch (text.align()) {
          case LEFT -> HorizontalTextAlignEnum.LEFT;
          case CENTRE -> HorizontalTextAlignEnum.CENTER;
          case RIGHT -> HorizontalTextAlignEnum.RIGHT;
        });
    int x = text.x() - text.align().shift(SLACK);
    return placed(
        element, font.look(), x, text.y(), text.width() + SLACK, text.height() + font.leading());
  }

  private <E extends JRBasePrintElement> E placed(
      E element, Look look, int x, int y, int width, int height) {
    element.setStyle(look.style());
    element.setX(template.left() + x);
    element.setY(template.top() + y);
    element.setWidth(width);
    element.setHeight(height);
    return element;
  }
}
