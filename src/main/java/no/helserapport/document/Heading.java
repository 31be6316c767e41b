package no.helserapport.document;

import java.time.OffsetDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import no.helserapport.support.Oslo;
import no.helserapport.support.Period;
import org.jspecify.annotations.Nullable;

/**
 * The heading that PL8.33 and PL8.45 ask of every report.
 *
 * @param source the requirement or law that the report answers; may be empty
 * @param period null when the report does not depend on one
 * @param criteria the other selections, by label
 * @param asOf the moment taken as now, where the user chose one
 * @param confidential whether it is to be marked as exempt from public disclosure
 * @param warnings what the reader must know before trusting the figures
 * @param data the first and last day of the data behind it; null when there is none
 */
public record Heading(
    String title,
    String source,
    String definition,
    @Nullable Period period,
    Map<String, String> criteria,
    String organisation,
    String unit,
    String author,
    OffsetDateTime madeAt,
    @Nullable OffsetDateTime asOf,
    boolean confidential,
    List<String> warnings,
    @Nullable Period data) {

  /** A heading that says nothing of how far the data reaches. */
  public Heading(
      String title,
      String source,
      String definition,
      @Nullable Period period,
      Map<String, String> criteria,
      String organisation,
      String unit,
      String author,
      OffsetDateTime madeAt,
      @Nullable OffsetDateTime asOf,
      boolean confidential,
      List<String> warnings) {
    this(
        title,
        source,
        definition,
        period,
        criteria,
        organisation,
        unit,
        author,
        madeAt,
        asOf,
        confidential,
        warnings,
        null);
  }

  public static final String EXEMPTION =
      "Unntatt offentlighet, jf. offentleglova § 13 og helsepersonelloven § 21";

  /** The heading's facts by label, in the order that every format prints them. */
  public Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Virksomhet", organisation);
    facts.put("Enhet", unit);
    if (period != null) {
      facts.put("Periode", period.describe());
    }
    if (data != null) {
      facts.put("Dataene dekker", data.describe());
    }
    facts.putAll(criteria);
    if (asOf != null) {
      facts.put("Status per", Oslo.format(asOf));
    }
    facts.put("Laget", Oslo.format(madeAt) + " av " + author);
    if (!source.isEmpty()) {
      facts.put("Grunnlag", source);
    }
    return facts;
  }
}
