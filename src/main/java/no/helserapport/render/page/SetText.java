package no.helserapport.render.page;

import net.sf.jasperreports.engine.JRDefaultStyleProvider;
import net.sf.jasperreports.engine.base.JRBasePrintText;
import no.helserapport.render.drawing.Shape;

/** A text element that remembers the lines it was set in. */
final class SetText extends JRBasePrintText {
  private static final long serialVersionUID = 1L;

  private final transient Shape.Text shape;

  SetText(JRDefaultStyleProvider defaults, Shape.Text shape) {
    super(defaults);
    this.shape = shape;
  }

  Shape.Text shape() {
    return shape;
  }
}
