package no.helserapport.message;

import static no.helserapport.message.Xml.HF;
import static no.helserapport.message.Xml.KOM;
import static no.helserapport.message.Xml.OTHER;

import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** The message that a rule case's row {@code melding} stands for. Days are in 2026. */
public final class CaseMessages {
  private static final Map<String, String> CONTENT =
      Map.of(
          "svar",
          "<ServReq><ReceiptDate V=\"2026-{mottatt}\"/></ServReq><Comment><TextCode V=\"B\"/></Comment>",
          "funksjon",
          "<InfoKartleggingFunksjonsniva><KartlagtFunksjon><Funksjonsvariabel V=\"{variabel}\" S=\"2.16.578.1.12.4.1.1.{kodeverk}\"/><Vurdering>{verdi}</Vurdering></KartlagtFunksjon></InfoKartleggingFunksjonsniva>",
          "tjeneste",
          "<EksisterendeTjeneste><IPLOStjenestetype V=\"{tjenestetype}\"/><PrivatTjeneste>{privat}</PrivatTjeneste><Startdato>2026-{start}</Startdato></EksisterendeTjeneste>",
          "diagnose",
          "<InfoMedisinskDiagnose><MedisinskDiagnose><Diagnosekode V=\"{kode}\" S=\"2.16.578.1.12.4.1.1.7110\"/></MedisinskDiagnose></InfoMedisinskDiagnose>",
          "oversikt",
          "<TjenesteOversikt xmlns=\"http://ehelse.no/xmlstds/tjenesteoversikt\"><Tjeneste><TjenesteId>{tjeneste}</TjenesteId><FraDato>2026-02-01</FraDato></Tjeneste></TjenesteOversikt>");

  private CaseMessages() {}

  /** A type that is not named here is that of a logistics message, such as {@code INNLAGT}. */
  public static String xml(Map<String, String> row) {
    String id = row.get("id");
    String type = row.get("type");
    String status = row.get("status");
    Xml.Head head =
        new Xml.Head(
            id,
            "2026-" + row.get("tid") + ":00",
            row.getOrDefault("fra", HF),
            row.getOrDefault("til", KOM),
            row.get("personnummer"),
            null,
            null);
    String content =
        Pattern.compile("\\{(\\w+)}")
            .matcher(CONTENT.getOrDefault(type, ""))
            .replaceAll(key -> Objects.requireNonNull(row.get(key.group(1)), key.group(1)));
    return switch (type) {
      case "epikrise" -> Xml.epikrise(head, status, id, "03-01", "03-10", row.get("kode"));
      case "videre" -> Xml.onward(head, status, id, id, row.get("datoer").split("\\|"));
      case "svar" -> Xml.bare(head, "reply/2003-10-10", "T", content);
      case "funksjon", "tjeneste", "diagnose" ->
          Xml.plo(head.between(KOM, HF), "INNLEGGELSESRAPPORT", status, content);
      case "oversikt" ->
          Xml.enveloped(head.between(KOM, OTHER), "DIALOG_INNBYGGER_TJENESTEOVERSIKT", content);
      default -> Xml.logistics(head, type, status, row.get("hendelse"));
    };
  }
}
