package no.helserapport.intake;

import no.helserapport.site.Settings;
import no.helserapport.support.Failure;
import no.helserapport.support.Remark;
import org.jspecify.annotations.Nullable;

/**
 * A system that delivers rows, and owns their ids.
 *
 * @param prefix what is put before its ids and references; may be empty
 */
public record Source(String name, String prefix) {
  public static final String DEFAULT = "epj";

  public Source {
    if (!name.matches("[\\p{L}\\d][\\p{L}\\d _.-]{0,59}")) {
      throw Failure.usage(
          new Remark(
              "A source's name is up to 60 letters, digits, spaces, '.', '_' and '-'",
              "Kildens navn kan ha høyst 60 bokstaver, sifre, mellomrom, punktum og streker"));
    }
    if (!prefix.matches("[\\p{L}\\d_.:/-]{0,20}")) {
      throw Failure.usage(
          "A source's prefix is up to 20 letters, digits, '.', '_', ':', '/' and '-'");
    }
  }

  /** The source of this name, with the prefix that the site's settings give it. */
  public static Source named(@Nullable String given, Settings settings) {
    String name = given == null ? DEFAULT : given;
    return new Source(name, settings.text("source." + name + ".prefix", ""));
  }
}
