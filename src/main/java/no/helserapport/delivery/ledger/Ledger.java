package no.helserapport.delivery.ledger;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import no.helserapport.batch.Installation;
import no.helserapport.store.Access;
import no.helserapport.store.Snapshot;
import no.helserapport.store.Staging;
import no.helserapport.store.Transaction;
import no.helserapport.support.Failure;
import no.helserapport.support.Oslo;
import no.helserapport.support.Period;
import no.helserapport.support.PrivateFiles;

/** Reads the ledger, and gets its files out of the archive. */
public final class Ledger {
  /** Held by whatever adds to the ledger, sends from it or purges it, which an import may do. */
  public static final String LOCK = Staging.LOCK;

  private static final List<String> LEAST_SETTLED_FIRST =
      List.of(
          "avvist av registeret",
          "avvist",
          "forfalt",
          "slettet",
          "venter på godkjenning",
          "bare i arkivet",
          "feil meldt av registeret",
          "mottatt med feil",
          "venter på kvittering",
          "skrevet uten konvolutt",
          "mottatt",
          "godkjent av registeret");

  private static final String DELIVERIES =
      """
      select *, id in (select leveranse_id from omvendt_iplos where not erstattet) as omvendt,
        id in (select leveranse_id from leveransemelding where venter_paa_bekreftelse) as ubekreftet
      from leveranse order by id desc
      """;
  private static final String FILES =
      """
      select f.*, coalesce(m.tilstand, '') as tilstand, m.arsak, m.sendt_tid, m.slettet_tid,
        m.svar_merknad, m.ute, m.sha256_i_arkivet
      from ops.leveranse_fil f left join leveransemelding m using (leveranse_id, navn)
      order by f.meldingstype is null, f.lopenr, f.navn desc
      """;

  /**
   * A later message of the same kind, for at least the same days, takes the place of one that
   * failed.
   */
  private static final String UNANSWERED =
      """
      select distinct m.leveranse_id
      from leveransemelding m join leveranse l on l.id = m.leveranse_id
      where m.tilstand in ('avvist', 'avvist av registeret', 'forfalt') and not exists (
        select from leveransemelding n join leveranse ny on ny.id = n.leveranse_id
        where n.meldingstype = m.meldingstype and n.kvitteringsfrist_tid is not null and ny.id > l.id
          and ny.enhet_id = l.enhet_id and ny.fra <= l.fra and ny.til >= l.til
          and (ny.produksjon or not l.produksjon))
      """;

  private final Installation installation;

  public Ledger(Installation installation) {
    this.installation = installation;
  }

  /** Every delivery, the newest first. */
  public List<Delivery> list(OffsetDateTime now) {
    try (Snapshot snapshot = snapshot(now)) {
      return read(snapshot);
    }
  }

  public Optional<Delivery> find(int id) {
    return list(Oslo.now()).stream().filter(delivery -> delivery.id() == id).findFirst();
  }

  /** The delivery that was made for this occasion, unless it was blocked or has been purged. */
  public Optional<Delivery> madeFor(String occasion) {
    try (Transaction turn = installation.store().begin()) {
      // The export of a killed program may still be committing.
      turn.lock(LOCK);
      return installation
          .store()
          .jdbc()
          .sql("select max(id) from ops.leveranse where anledning = ? and not stoppet")
          .param(occasion)
          .query(Integer.class)
          .optional()
          .flatMap(this::find)
          .filter(delivery -> !delivery.purged());
    }
  }

  /** The deliveries with a rejected or overdue message that no later delivery has replaced. */
  public List<Delivery> unanswered(OffsetDateTime now) {
    try (Snapshot snapshot = snapshot(now)) {
      List<Integer> ids = snapshot.rows(UNANSWERED, row -> row.getInt(1));
      return read(snapshot).stream().filter(delivery -> ids.contains(delivery.id())).toList();
    }
  }

  /**
   * Writes a delivery's messages and manifest to a folder: byte for byte as they were, but for what
   * has since been deleted.
   */
  public List<Path> fetch(int id, Path out, String user) throws IOException {
    try (Transaction transaction = installation.store().begin();
        OutputFolder folder = new OutputFolder(installation, out)) {
      transaction.lock(LOCK);
      Delivery delivery = withFiles(id);
      List<Delivery.File> kept = delivery.files().stream().filter(file -> !file.purged()).toList();
      if (delivery.messages().stream().allMatch(Delivery.File::purged)) {
        throw Failure.data(
            "Delivery %d held a record that has since been deleted, so its messages are purged; make a new delivery"
                .formatted(id));
      }
      folder.claim(sha256 -> Archive.hasHeld(transaction.jdbc(), id, sha256));
      for (Delivery.File file : kept) {
        PrivateFiles.write(
            Objects.requireNonNull(folder.stage(file.name())),
            to -> Archive.copy(transaction, id, file, to));
        Archive.record(
            transaction.jdbc(), id, file.name(), delivery.purged() ? "hentet" : "skrevet", user);
      }
      transaction.commit();
      folder.clear();
      return folder.publish();
    }
  }

  /** One file as the archive now has it. */
  public InputStream open(int id, Delivery.File file) throws IOException {
    return Archive.open(installation.store().jdbc(), id, file.name());
  }

  public Delivery withFiles(int id) {
    Delivery delivery = require(id);
    if (delivery.blocked()) {
      throw Failure.usage("Delivery " + id + " was blocked by errors, and has no files");
    }
    return delivery;
  }

  private Delivery require(int id) {
    return find(id)
        .orElseThrow(
            () ->
                Failure.usage(
                    "There is no delivery "
                        + id
                        + "; 'helserapport report leveranser' lists them"));
  }

  private Snapshot snapshot(OffsetDateTime now) {
    return installation.store().snapshot(Access.full("ledger"), now);
  }

  private static List<Delivery> read(Snapshot snapshot) {
    Map<Integer, List<Delivery.File>> files = new HashMap<>();
    snapshot
        .rows(FILES, row -> Map.entry(row.getInt("leveranse_id"), file(row)))
        .forEach(
            file ->
                files.computeIfAbsent(file.getKey(), id -> new ArrayList<>()).add(file.getValue()));
    return snapshot.rows(
        DELIVERIES, row -> delivery(row, files.getOrDefault(row.getInt("id"), List.of())));
  }

  private static Delivery.File file(ResultSet row) throws SQLException {
    return new Delivery.File(
        row.getString("navn"),
        row.getString("meldingstype"),
        row.getObject("lopenr", Integer.class),
        row.getString("sha256"),
        row.getLong("storrelse"),
        row.getLong("pakket"),
        row.getString("tilstand"),
        row.getString("arsak"),
        row.getString("svar_merknad"),
        row.getString("melding_id") != null,
        row.getString("sendt_tid") != null,
        row.getBoolean("ute"),
        row.getString("slettet_tid") != null,
        row.getString("sha256_i_arkivet"));
  }

  private static Delivery delivery(ResultSet row, List<Delivery.File> files) throws SQLException {
    boolean purged = files.stream().anyMatch(file -> file.purged() || file.redacted());
    return new Delivery(
        row.getInt("id"),
        row.getString("register"),
        row.getString("enhet_id"),
        new Period(row.getObject("fra", LocalDate.class), row.getObject("til", LocalDate.class)),
        Oslo.at(row.getObject("tid", OffsetDateTime.class).toInstant()),
        row.getString("bruker"),
        row.getBoolean("produksjon") ? "produksjon" : "validering",
        LEAST_SETTLED_FIRST.stream()
            .filter(state -> files.stream().anyMatch(file -> file.state().equals(state)))
            .findFirst()
            .orElse("stoppet"),
        row.getBoolean("stoppet"),
        !purged && files.stream().anyMatch(file -> file.enveloped() && !file.sent()),
        purged,
        row.getString("volumfall"),
        row.getBoolean("ubekreftet"),
        row.getBoolean("omvendt"),
        row.getLong("i_utvalget"),
        row.getLong("eksportert"),
        row.getLong("holdt_tilbake"),
        row.getLong("feil"),
        files);
  }
}
