package no.helserapport.generate;

import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What all decisions under psykisk helsevernloven share: numbering, who decided, and complaints.
 */
final class GeneratedDecisions {
  private final Story story;
  private final Dice dice;
  private final Map<String, Integer> serials = new HashMap<>();
  private String patientId = "";

  GeneratedDecisions(Story story) {
    this.story = story;
    this.dice = story.dice();
  }

  /** Establishes tvungen observasjon (O11) or TPH (P11). */
  void establish(LegalBasis basis, String type, ZonedDateTime arrived) {
    ZonedDateTime time = basis.start();
    if (!story.isPast(time)) {
      return;
    }
    String petition = null;
    if (time.equals(arrived) && dice.rarely("begjæring", 8)) {
      petition =
          story
              .row("begjaering")
              .set("pasient_id", basis.course().recordId())
              .set("enhet_id", basis.unit())
              .set("mottatt_dato", time.toLocalDate())
              .set("gjelder", basis.isTph() ? "TPH" : "TVO")
              .draw("myndighet", "KL:3 PO")
              .write();
    }
    String ground = dice.pick("HTVF:4 HUHR:3 HFEL:2 HFAL");
    // Only danger to life allows compulsion of a patient who can consent.
    boolean danger = ground.startsWith("HF");
    String id =
        numbered(basis, type, time)
            .set("iverksatt_tid", time)
            .set("ankomst_tid", time.equals(arrived) ? arrived : null)
            .set("begjaering_id", petition)
            .set("legeundersokelse_dato", time.toLocalDate())
            .set("ekstern_lege", PersonNames.full(dice))
            .set("ekstern_undersokelse_dato", arrived.toLocalDate())
            .draw("samtykkekompetanse", danger ? "MASK:2 SKNF" : "MASK")
            .draw("frivillighet", "FPH:2 FOLØ")
            .set("tilleggsvilkar", ground)
            .set(
                "begrunnelse_tekst",
                "Frivillig helsehjelp fører ikke fram. Vilkårene i loven vurderes som oppfylt.")
            .write();
    inform(id, time);
    complaint(id, type, time, null, 22);
  }

  /** Ends tvungen observasjon (O31) or TPH (P31) just before the basis ends. */
  void end(LegalBasis basis, String type) {
    ZonedDateTime time = basis.end().minusMinutes(10);
    if (story.isPast(time)) {
      numbered(basis, type, time)
          .set("iverksatt_tid", time)
          .set("begrunnelse_tekst", "Vilkårene for tvang er ikke lenger oppfylt.")
          .write();
    }
  }

  /** Moves the patient to another ward (E31), or to care without a ward stay (E32). */
  void transfer(LegalBasis basis, String type, ZonedDateTime moved, String toUnit) {
    ZonedDateTime time = moved.minusMinutes(15);
    if (story.isPast(time)) {
      numbered(basis, type, time)
          .set("iverksatt_tid", time)
          .set("til_enhet_id", toUnit)
          .set("tvangsform_endring", type.equals("E32") ? "MU" : "IE")
          .set("overforing_iverksetting", "VIPK")
          .set("begrunnelse_tekst", "Behandlingen kan fortsette nærmere hjemmet.")
          .write();
    }
  }

  /** The patient is told of a decision. */
  void inform(String decisionId, ZonedDateTime time) {
    story
        .row("underretning")
        .set("vedtak_id", decisionId)
        .set("mottaker", "PAS")
        .set("gitt_tid", time)
        .draw("form", "MS:4 SP")
        .write();
  }

  /** An approved decision, with the next number for its legal basis and family. */
  Line numbered(LegalBasis basis, String type, ZonedDateTime decided) {
    if (!patientId.equals(basis.course().patient().id())) {
      patientId = basis.course().patient().id();
      serials.clear();
    }
    return unnumbered(basis, type, decided)
        .set("lopenummer", serials.merge(basis.id() + type.charAt(0), 1, Integer::sum));
  }

  Line unnumbered(LegalBasis basis, String type, ZonedDateTime decided) {
    return story
        .row("vedtak")
        .set("pasient_id", basis.course().recordId())
        .set("enhet_id", basis.unit())
        .set("vedtakstype", type)
        .set("rettslig_grunnlag_id", basis.id())
        .set("vedtatt_tid", decided)
        .set("faglig_ansvarlig_id", dice.among(basis.district().doctors()))
        .set("parorende_info", dice.pick("PI1:14 IS1:4 IP1 II1"));
  }

  /**
   * With this chance in percent, someone complains. It is upheld only once the measure is over,
   * since it would otherwise have had to stop.
   */
  void complaint(
      String decisionId,
      String type,
      ZonedDateTime decided,
      @Nullable ZonedDateTime over,
      int chance) {
    ZonedDateTime made = decided.plusHours(dice.around(60, 0.7));
    if (!dice.percent(chance) || !story.isPast(made)) {
      return;
    }
    LocalDate settled =
        story.ifPast(story.weekday(made.toLocalDate().plusDays(dice.around(8, 0.5))));
    boolean ended = settled != null && over != null && over.toLocalDate().isBefore(settled);
    String outcomes = ended ? "BIM:12 BME:4 KET:3 KAV" : "BIM:14 KET:3 KAV";
    story
        .row("klage")
        .set("vedtak_id", decisionId)
        .set("framsatt_tid", made)
        .set("klagestatus", settled == null ? "KIB" : dice.pick(outcomes))
        .set("framsatt_av", dice.pick("PAS:8 PÅR"))
        .set("klageinstans", type.startsWith("B") ? "FY" : "KK")
        .set("avgjort_dato", settled)
        .write();
  }

  /** The start of an entry in a decision's log. */
  Line logEntry(LegalBasis basis, String decisionId, int number, ZonedDateTime start) {
    return story
        .row("gjennomforing")
        .set("vedtak_id", decisionId)
        .set("lopenummer", number)
        .set("start_tid", start)
        .set("utfort_av_id", dice.among(basis.district().nurses()));
  }
}
