package no.helserapport.iplos;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import no.helserapport.batch.Installation;
import no.helserapport.delivery.ledger.Delivery;
import no.helserapport.delivery.ledger.Ledger;
import no.helserapport.support.Oslo;
import no.helserapport.support.SafeXml;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * Notes which value of tjVedtak each IPLOS delivery gave a grant. The first release made it 1, the
 * code for a refusal, unless the site had set another; only the archived message can tell which.
 */
public final class GrantCodes {
  private static final String UNEXAMINED =
      """
      select leveranse_id from ops.leveranse_fil
      where meldingstype = 'KPR_IPL' and leveranse_id not in (select leveranse_id from ops.iplos_vedtakskode)
      """;

  private GrantCodes() {}

  /** Examines the deliveries that have not been, which are usually none. */
  public static void note(Installation installation) {
    JdbcClient jdbc = installation.store().jdbc();
    List<Integer> ids = jdbc.sql(UNEXAMINED).query((row, number) -> row.getInt(1)).list();
    if (ids.isEmpty()) {
      return;
    }
    Ledger ledger = new Ledger(installation);
    for (Delivery delivery : ledger.list(Oslo.now())) {
      if (ids.contains(delivery.id())) {
        note(
            installation,
            delivery.id(),
            read(ledger, delivery).orElse(installation.settings().text("iplos.granted-code", "1")));
      }
    }
  }

  /** For a delivery that was made just now. */
  public static void noteNew(Installation installation, int delivery) {
    note(installation, delivery, IplosMessage.granted(installation.settings()));
  }

  private static void note(Installation installation, int delivery, String code) {
    installation
        .store()
        .jdbc()
        .sql("insert into ops.iplos_vedtakskode values (?, ?) on conflict do nothing")
        .params(delivery, code)
        .update();
  }

  /** A refusal has an application's date, and neither a start nor hours. */
  private static Optional<String> read(Ledger ledger, Delivery delivery) {
    Delivery.File file =
        delivery.messages().stream()
            .filter(each -> "KPR_IPL".equals(each.type()))
            .findFirst()
            .orElseThrow();
    try (InputStream in = ledger.open(delivery.id(), file)) {
      XMLStreamReader reader = SafeXml.reader(in);
      Set<String> seen = new HashSet<>();
      String code = null;
      while (reader.hasNext()) {
        reader.next();
        if (reader.isStartElement()
            && seen.add(reader.getLocalName())
            && reader.getLocalName().equals("tjVedtak")) {
          code = reader.getElementText();
        } else if (reader.isEndElement() && reader.getLocalName().equals("TJENESTE")) {
          if (seen.contains("tjFraDato")
              || seen.contains("tjTimerUke")
              || !seen.contains("tjSoknadDato")) {
            return Optional.ofNullable(code);
          }
          seen.clear();
        }
      }
      return Optional.empty();
    } catch (IOException | XMLStreamException purgedOrDamaged) {
      return Optional.empty();
    }
  }
}
