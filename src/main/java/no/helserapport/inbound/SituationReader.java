package no.helserapport.inbound;

import java.util.List;
import java.util.Objects;
import no.helserapport.intake.Merge;
import no.helserapport.support.Sql;

/** Reads our own NPR_SBS. Its situations lie beneath the episodes of an NPR_ORD. */
final class SituationReader implements RecordReader {
  private static final Layout LAYOUT =
      NprValues.withPatient(new Layout("npr-sbs"))
          .reads("russituasjon", "episodeID", "episode_id")
          .carries("russituasjon", "kartlagt_dato bor_sammen_med");

  /** How the treatment ended is the referral's, which is not in this message. */
  private static final String ENDINGS =
      """
      with endret as (
        update store.henvisning h set avslutningstype = s.type
        from (select %s || (verdier ->> '_henvisning') as id, max(verdier ->> '_avslutningstype') as type
              from staging._rad where tabell = 'russituasjon' group by 1) s
        where h.id = s.id and s.type is not null and h.avslutningstype is distinct from s.type
          and exists (select from ops.meldingsrad e where e.tabell = 'henvisning' and e.id = h.id)
        returning h.kilde)
      insert into ops.levert_kolonne select distinct kilde, 'henvisning', 'avslutningstype' from endret
      on conflict do nothing
      """;

  @Override
  public Layout layout() {
    return LAYOUT;
  }

  @Override
  public List<String> covered() {
    return List.of("russituasjon");
  }

  @Override
  public List<MessageRow> records(MessageElement element, MessageRow patient) {
    if (element.name.equals("Pasient")) {
      NprValues.patient(element, patient);
    }
    return element.name.equals("Russituasjon") ? List.of(situation(element)) : List.of();
  }

  static void applyEndings(Merge merge) {
    merge.transaction().execute(ENDINGS.formatted(Sql.literal(merge.prefix())));
  }

  private static MessageRow situation(MessageElement element) {
    MessageRow situation =
        new MessageRow(LAYOUT, "russituasjon", element.required("russituasjonID"), element);
    String day = Objects.toString(Days.of(situation.get("pabegynt_tid")), null);
    situation
        .set("kartlagt_dato", day)
        .set("_henvisning", element.take("henvisningsperiodeID"))
        .set("_avslutningstype", element.take("avslutningstype"))
        .set("enhet_id", NprValues.ownUnit(element))
        .set("bor_sammen_med", NprValues.codes(element, "BorSammenMed", "borSammenMed"));
    element.all("PasientTilstand").forEach(situation::take);
    element.all("IndividuellPlan").forEach(situation::take);
    element.all("BarnISammeBoenhet").forEach(child -> situation.add("barn_i_boenhet", child));
    element.all("PsykiskHelse").forEach(trouble -> situation.add("psykisk_vanske", trouble));
    element.all("Rusmiddel").forEach(drug -> situation.add("rusmiddel", drug));
    return situation.lasting(day, day);
  }
}
