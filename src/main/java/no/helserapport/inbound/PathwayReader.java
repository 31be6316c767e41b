package no.helserapport.inbound;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import no.helserapport.support.Remark;

/** Reads NPR_PAK's pathways for mental health and rus. */
final class PathwayReader implements RecordReader {
  private static final String CANCER = "1";
  private static final String END = "X";

  private static final Layout LAYOUT =
      new Layout("npr-pak")
          .carries("pakkeforlop", "enhet_id startdato")
          .reads("pakkeforlop", "henvisningsperiodeID", "henvisning_id")
          .carries("forlopshendelse", "utfall utforende_enhet_id");

  private final Head head;
  private long cancer;

  PathwayReader(Head head) {
    this.head = head;
  }

  @Override
  public Layout layout() {
    return LAYOUT;
  }

  @Override
  public List<String> covered() {
    return List.of("pakkeforlop");
  }

  @Override
  public List<MessageRow> records(MessageElement element, MessageRow patient) {
    if (!element.name.equals("Forlop")) {
      return List.of();
    }
    element.pass("henvisningsperiodeGUID", "forlopKodeverk");
    if (CANCER.equals(element.take("forlopType"))) {
      cancer++;
      element.pass(element.values.keySet().toArray(String[]::new)).pass("ForlopHendelse");
      return List.of();
    }
    MessageRow pathway =
        new MessageRow(LAYOUT, "pakkeforlop", element.required("forlopID"), element);
    element.all("ForlopHendelse").forEach(event -> event(pathway, event));
    List<MessageRow> events =
        pathway.beneath.stream()
            .sorted(Comparator.comparing(event -> Objects.toString(event.get("tid"), "")))
            .toList();
    pathway.from = events.isEmpty() ? null : Days.of(events.get(0).get("tid"));
    pathway.set(
        "startdato", Objects.requireNonNullElse(pathway.from, head.period.from()).toString());
    for (MessageRow event : events) {
      if (pathway.get("enhet_id") == null) {
        pathway.set("enhet_id", event.get("utforende_enhet_id"));
      }
      event.values.remove("utforende_enhet_id", pathway.get("enhet_id"));
      if (END.equals(event.get("type"))) {
        pathway.to = Days.of(event.get("tid"));
      }
    }
    return List.of(pathway);
  }

  @Override
  public List<Remark> notes() {
    return cancer == 0
        ? List.of()
        : List.of(
            new Remark(
                cancer + " cancer pathway(s) are not imported",
                cancer + " pakkeforløp for kreft er ikke lest inn"));
  }

  private static void event(MessageRow pathway, MessageElement event) {
    event.pass("forrigeHendelseID", "forlopTypeHendelse", "hendelseKodeverk");
    event.all("Utfall").forEach(outcome -> outcome.pass("typeUtfall", "utfallKodeverk"));
    pathway
        .add("forlopshendelse", event.required("hendelseID"), event)
        .set("utfall", NprValues.codes(event, "Utfall", "utfallKode"))
        .set("utforende_enhet_id", NprValues.ownUnit(event));
  }
}
