package no.helserapport.backup;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import no.helserapport.audit.AuditLog;
import no.helserapport.batch.Installation;
import no.helserapport.product.Imports;
import no.helserapport.store.Schema;
import no.helserapport.store.Transaction;
import no.helserapport.support.Failure;
import no.helserapport.support.PrivateFiles;
import no.helserapport.support.Resources;
import no.helserapport.support.Sql;

/**
 * Makes the store what a backup holds, in one transaction: the present schemas are moved aside, new
 * ones are migrated to the backup's version, loaded, and migrated on to this program's.
 */
public final class Restore {
  private static final String LAST_SERIALS =
      """
      select format('%s for %s: %s', register, orgnr, max(lopenr))
      from ops.leveranse_fil f join ops.leveranse l on l.id = f.leveranse_id
      where lopenr is not null group by register, orgnr order by register, orgnr
      """;

  private final Installation installation;
  private final Consumer<String> messages;

  public Restore(Installation installation, Consumer<String> messages) {
    this.installation = installation;
    this.messages = messages;
  }

  /**
   * Restores the backup, or throws and changes nothing.
   *
   * @param replace whether the store may hold data already
   * @param tombstones files from {@link Backup#writeTombstones}
   */
  public void from(BackupFile backup, boolean replace, List<Path> tombstones, String user)
      throws IOException {
    Map<Path, Path> files = unpackFiles(backup);
    boolean hadLedger;
    List<String> serials;
    long purged;
    try (Transaction transaction = installation.store().begin()) {
      Replaced replaced = Replaced.moveAside(transaction, replace);
      int schema = backup.manifest().schema();
      migrate(transaction, 1, schema);
      load(transaction, backup);
      migrate(transaction, schema + 1, Schema.version());
      hadLedger = replaced.isOfTheSameSite();
      String deleted = replaced.carryOver(tombstones);
      serials = transaction.texts(LAST_SERIALS);
      installation.store().rederive(transaction);
      purged = new Imports(installation).applyTombstones(transaction, deleted, user, messages);
    }
    new AuditLog(installation.store())
        .record(user, "gjenoppretting", "lager", backup.manifest().made(), Map.of());
    for (Map.Entry<Path, Path> file : files.entrySet()) {
      SiteFiles.restore(file.getValue(), file.getKey(), installation.scratch(), messages);
    }
    if (hadLedger || !tombstones.isEmpty() || purged > 0) {
      messages.accept(purged + " record(s) deleted since the backup were left out");
    } else {
      messages.accept(
          "Records deleted after "
              + backup.manifest().made()
              + " are back until their deletions are imported again, or given with --tombstones");
    }
    messages.accept(
        "Blockings, secret names, users and grants are as in the backup: repeat later imports and changes to users before anyone logs in");
    if (!hadLedger) {
      messages.accept(
          "Deliveries made after the backup are not in the ledger, so the next export would use their serial numbers again. If any were made, set npr.first-serial or iplos.first-serial past the last that the registry got. The last in the ledger: "
              + (serials.isEmpty() ? "none" : String.join(", ", serials)));
    }
  }

  /** Gives each file's place with a private copy of it. */
  private Map<Path, Path> unpackFiles(BackupFile backup) throws IOException {
    Map<Path, Path> files = new TreeMap<>();
    for (String name : backup.manifest().files().keySet()) {
      Path copy = installation.scratch().newPath("");
      files.put(SiteFiles.place(installation.site(), name), copy);
      try (InputStream in = backup.read("files/" + name)) {
        PrivateFiles.write(copy, in::transferTo);
      }
    }
    return files;
  }

  /** Flyway would commit each one, so its scripts are run here; its history is carried over. */
  private static void migrate(Transaction transaction, int first, int last) {
    Map<Integer, String> scripts = new TreeMap<>();
    Resources.list("sql/migrations")
        .forEach(
            path -> scripts.put(Integer.valueOf(path.replaceFirst(".*/V(\\d+)__.*", "$1")), path));
    scripts.forEach(
        (version, path) -> {
          if (version >= first && version <= last) {
            transaction.execute(Resources.text(path));
          }
        });
  }

  private static void load(Transaction transaction, BackupFile backup) throws IOException {
    List<String> foreignKeys = Catalogue.dropForeignKeys(transaction);
    Set<String> known =
        Catalogue.tables(transaction).stream()
            .map(Manifest.Table::entry)
            .collect(Collectors.toSet());
    for (Manifest.Table table : backup.manifest().tables()) {
      String name = Sql.identifier(table.schema()) + "." + Sql.identifier(table.name());
      if (!known.contains(table.entry())) {
        throw Failure.usage(
            "The backup has the table " + name + ", which is not one of Helserapport's");
      }
      // A migration may have put rows in it.
      transaction.execute("alter table %1$s disable trigger user; truncate %1$s".formatted(name));
      try (InputStream in = backup.read(table.entry())) {
        if (transaction.copy().copyIn("copy " + table.target() + " from stdin", in)
            != table.rows()) {
          throw backup.damaged(table.entry());
        }
      } catch (SQLException e) {
        throw Failure.of(e);
      }
      transaction.execute("alter table %1$s enable trigger user; analyze %1$s".formatted(name));
    }
    foreignKeys.forEach(transaction::execute);
    backup
        .manifest()
        .sequences()
        .forEach(
            (name, value) ->
                transaction
                    .jdbc()
                    .sql("select setval(?::regclass, ?)")
                    .params(name, value)
                    .query()
                    .singleValue());
  }
}
