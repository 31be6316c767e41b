package no.helserapport.generate;

import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.Map;

/**
 * What all decisions under psykisk helsevernloven share: numbering, who decided, and complaints.
 */
final class Decisions {
  private final Story story;
  private final Dice dice;
  private final Map<Character, Integer> serials = new HashMap<>();
  private String patientId = "";

  Decisions(Story story) {
    this.story = story;
    this.dice = story.dice();
  }

  /** A decision that establishes, moves or ends compulsory care, if its time has come. */
  void formal(Basis basis, String type, ZonedDateTime time) {
    if (story.isPast(time)) {
      String text =
          type.endsWith("31") && !type.startsWith("E")
              ? "Vilkårene for tvang er ikke lenger oppfylt."
              : "Frivillig helsehjelp er forsøkt. Vilkårene i loven vurderes som oppfylt.";
      String id =
          numbered(basis, type, time)
              .set("iverksatt_tid", time)
              .set("begrunnelse_tekst", text)
              .write();
      if (type.endsWith("11")) {
        complaint(id, type, time, 22);
      }
    }
  }

  /** An approved decision, with the next number in the patient's series for its family. */
  Line numbered(Basis basis, String type, ZonedDateTime decided) {
    if (!patientId.equals(basis.course().patient().id())) {
      patientId = basis.course().patient().id();
      serials.clear();
    }
    return unnumbered(basis, type, decided)
        .set("lopenummer", serials.merge(type.charAt(0), 1, Integer::sum));
  }

  Line unnumbered(Basis basis, String type, ZonedDateTime decided) {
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

  /** With this chance in percent, someone complains. */
  void complaint(String decisionId, String type, ZonedDateTime decided, int chance) {
    ZonedDateTime made = decided.plusHours(dice.around(60, 0.7));
    if (!dice.percent(chance) || !story.isPast(made)) {
      return;
    }
    LocalDate settled =
        story.ifPast(story.weekday(made.toLocalDate().plusDays(dice.around(8, 0.5))));
    story
        .row("klage")
        .set("vedtak_id", decisionId)
        .set("framsatt_tid", made)
        .set("klagestatus", settled == null ? "KIB" : dice.pick("BIM:14 BME:2 KET:3 KAV"))
        .set("framsatt_av", dice.pick("PAS:8 PÅR"))
        .set("klageinstans", type.startsWith("B") ? "FY" : "KK")
        .set("avgjort_dato", settled)
        .write();
  }

  /** The start of an entry in a decision's log. */
  Line logEntry(Basis basis, String decisionId, int number, ZonedDateTime start) {
    return story
        .row("gjennomforing")
        .set("vedtak_id", decisionId)
        .set("lopenummer", number)
        .set("start_tid", start)
        .set("utfort_av_id", dice.among(basis.district().nurses()));
  }
}
