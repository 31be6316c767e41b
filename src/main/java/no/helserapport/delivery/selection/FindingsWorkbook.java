package no.helserapport.delivery.selection;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import no.helserapport.document.Column;
import no.helserapport.document.Document;
import no.helserapport.document.Heading;
import no.helserapport.document.Row;
import no.helserapport.document.Rows;
import no.helserapport.document.Section;
import no.helserapport.reader.PersonNumber;
import no.helserapport.store.Snapshot;
import no.helserapport.support.Oslo;
import org.jspecify.annotations.Nullable;

/** The workbook that tells why a delivery was stopped, or what it went without. */
public final class FindingsWorkbook {

  private static final String FINDINGS =
      """
      select f.alvor, f.regel, f.tabell, f.rad_id, f.pasient_id, f.enhet_id, e.navn, f.melding, f.tiltak, f.kilde,
        f.godtatt_fordi
      from funn f left join alle_enhet e on e.id = f.enhet_id
      order by f.alvor <> 'feil', f.alvor, f.regel, f.enhet_id, f.tabell, f.rad_id
      """;

  private FindingsWorkbook() {}

  public static Document of(
      Snapshot snapshot, ExportRequest request, Sender sender, boolean blocked) {
    List<Section> sections = new ArrayList<>();
    sections.add(
        section(
            snapshot,
            "funn",
            "Funn",
            FINDINGS,
            "alvor=Alvor",
            "regel=Regel",
            "tabell=Tabell",
            "rad_id=Rad",
            "pasient_id=Pasient",
            "enhet_id=Enhet-id",
            "enhet=Enhet",
            "melding=Hva som er galt",
            "tiltak=Hva som må gjøres",
            "kilde=Grunnlag",
            "godtatt_fordi=Godtatt fordi"));
    if (!blocked) {
      sections.add(
          section(
              snapshot,
              "holdt-tilbake",
              "Holdt tilbake",
              "select tabell, id, grunn from holdt order by tabell, id",
              "tabell=Tabell",
              "rad_id=Rad",
              "grunn=Grunn"));
    }
    Heading heading =
        new Heading(
            "Funn i leveransen til " + request.registry().toUpperCase(Locale.ROOT),
            "",
            "Funn på rader som leveransen omfatter. Bare feil stopper en leveranse eller holder rader tilbake. En godtatt feil holder raden tilbake, men stopper ikke leveransen.",
            request.period(),
            Map.of(
                "Utfall", blocked ? "Leveransen ble stoppet" : "Rader med feil ble holdt tilbake"),
            sender.organisation(),
            sender.name(),
            request.user(),
            Oslo.now(),
            request.now(),
            true,
            List.of());
    return new Document("funn", heading, sections);
  }

  private static Section section(
      Snapshot snapshot, String id, String title, String query, String... keysAndLabels) {
    List<Column> columns =
        Arrays.stream(keysAndLabels)
            .map(column -> column.split("="))
            .map(
                column ->
                    new Column(column[0], column[1], "", Column.Type.TEXT, Column.Display.NORMAL))
            .toList();
    Rows rows =
        () ->
            snapshot
                .transaction()
                .cursor()
                .sql(query)
                .query((row, number) -> cells(row, columns.size()))
                .stream();
    return new Section(
        id, title, "", "Ingen.", Section.Layout.TABLE, false, columns, rows, null, null, List::of);
  }

  private static Row cells(ResultSet row, int columns) throws SQLException {
    List<@Nullable Object> cells = new ArrayList<>();
    for (int column = 1; column <= columns; column++) {
      String text = row.getString(column);
      // A source may build its ids from the person number.
      cells.add(text == null ? null : PersonNumber.masked(text));
    }
    return Row.of(cells);
  }
}
