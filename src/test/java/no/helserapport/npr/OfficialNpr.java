package no.helserapport.npr;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import no.helserapport.delivery.Delivered;
import no.helserapport.delivery.IntakeChecks;
import no.helserapport.testing.TestSite;

/** Holds a delivery against NPR's own schemas and intake checks, which are of version 53.1.3. */
public final class OfficialNpr {
  private OfficialNpr() {}

  /** A dry run in that version; the words say what to export. */
  public static Delivered export(TestSite site, String words) {
    return Delivered.by(site, "npr --message-version 53.1.3 --bare --dry-run " + words).succeeds();
  }

  public static void accepts(Delivered delivery, String... types) throws Exception {
    for (String type : types) {
      isValid(delivery, type);
    }
    assertThat(IntakeChecks.ofNpr().applyTo(delivery.file("NPR_ORD"))).isEmpty();
  }

  public static void isValid(Delivered delivery, String type) throws Exception {
    String name = type.substring("NPR_".length()).toLowerCase(Locale.ROOT);
    Path schema = TestSite.official().resolve("skjema/NPR-53.1.3/XPR(" + name + ").xsd");
    delivery.isValid(type, Map.of("http://www.npr.no/xmlstds/53_1_3_" + name, schema));
  }
}
