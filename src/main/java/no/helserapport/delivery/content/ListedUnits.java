package no.helserapport.delivery.content;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import no.helserapport.delivery.numbers.UnitNumbers;
import no.helserapport.delivery.selection.DefaultedValues;
import no.helserapport.delivery.selection.ExportRun;
import no.helserapport.delivery.selection.Sender;
import no.helserapport.delivery.selection.XmlText;
import no.helserapport.extract.Extract;
import no.helserapport.support.Sql;

/** The units that NPR's messages list, in the order of their numbers. */
public final class ListedUnits {
  /** A top unit whose id is its organisation number stands for the institution, and is no unit. */
  private static final String LISTED =
      """
      select v.id, v.navn, v.orgnr, v.resh_id, e.naeringskode, e.avdelingskode, e.isf_refusjon
      from valgt_enhet v join alle_enhet e using (id)
      where v.id not in (select id from holdt where tabell = 'enhet')
        and (v.id <> %s or v.navngitt or e.npr_enhetsnummer is not null)
      order by v.id
      """;

  private static final String ISF_REFUND = "isfRefusjon";
  private static final String NO = "2";

  private ListedUnits() {}

  public static List<MessageKind.Unit> of(ExportRun run, Sender sender) {
    if (!run.request().registry().equals("npr")) {
      return List.of();
    }
    Extract.table("enhet").fields().stream()
        .filter(column -> column.name().equals("isf_refusjon"))
        .forEach(column -> run.defaults().requireCode(run.snapshot(), ISF_REFUND, NO, column));
    String query = LISTED.formatted(Sql.literal(sender.orgnr()));
    Map<String, String> numbers =
        new UnitNumbers(run, sender.orgnr())
            .assign(run.snapshot().rows(query, row -> row.getString("id")));
    return run.snapshot().rows(query, row -> unit(row, numbers, run.defaults())).stream()
        .sorted(
            Comparator.comparingInt((MessageKind.Unit unit) -> unit.number().length())
                .thenComparing(MessageKind.Unit::number))
        .toList();
  }

  private static MessageKind.Unit unit(
      ResultSet row, Map<String, String> numbers, DefaultedValues defaults) throws SQLException {
    String id = row.getString("id");
    XmlText.require(row.getString("navn"), "enhet", id, "navn");
    String refund = row.getString("isf_refusjon");
    if (refund == null) {
      refund = defaults.of(ISF_REFUND, NO);
      defaults.used(ISF_REFUND, refund);
    }
    return new MessageKind.Unit(
        id,
        Objects.requireNonNull(numbers.get(id)),
        row.getString("navn"),
        row.getString("orgnr"),
        row.getString("resh_id"),
        row.getString("naeringskode"),
        row.getString("avdelingskode"),
        refund);
  }
}
