package no.helserapport.schedule;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import no.helserapport.store.Access;
import no.helserapport.store.Snapshot;
import no.helserapport.store.Staging;
import no.helserapport.store.Store;
import no.helserapport.store.Transaction;
import no.helserapport.support.Failure;
import no.helserapport.support.Oslo;
import no.helserapport.support.Period;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * The reports that runs have made. They are kept in the database, so that every server has them and
 * a deletion takes them along. Whoever hands one out must check access and log it.
 */
public final class StoredOutputs {
  private static final int CHUNK = 1 << 20;
  private static final String PROTECTION_OF_PATIENTS =
      "verneavtrykk(array(select pasient_id from ops.utdata_pasient where utdata_id = u.id), not u.ser_sperret)";
  private static final String PROTECTION =
      """
      select concat_ws(' ',
        (select count(*) from ops.slettet),
        (select sum(hashtext(tabell || id)) from derived.unntak where sperret),
        (select sum(hashtext(concat(id, hemmelig_navn, hemmelig_adresse))) from store.pasient
         where hemmelig_navn or hemmelig_adresse))
      """;

  private final Store store;

  public StoredOutputs(Store store) {
    this.store = store;
  }

  /** Newest first. */
  public List<StoredOutput> list() {
    return where("true");
  }

  public List<StoredOutput> ofRun(long run) {
    return where("kjoring_id = " + run);
  }

  public Optional<StoredOutput> find(long id) {
    return where("id = " + id).stream().findFirst();
  }

  /** The patients that it shows, each with whether blocked data is among it. */
  public Map<String, Boolean> patients(long id) {
    Map<String, Boolean> patients = new TreeMap<>();
    store
        .jdbc()
        .sql("select pasient_id, sperret from ops.utdata_pasient where utdata_id = ?")
        .param(id)
        .query(
            row -> {
              patients.put(row.getString(1), row.getBoolean(2));
            });
    return patients;
  }

  public void copy(long id, OutputStream out) throws IOException {
    try (Transaction transaction = store.begin()) {
      transaction.execute("set transaction isolation level repeatable read");
      int chunks =
          transaction
              .jdbc()
              .sql("select count(*) from ops.utdata_innhold where utdata_id = ?")
              .param(id)
              .query(Integer.class)
              .single();
      if (chunks == 0) {
        throw Failure.usage("There is no stored output " + id + "; it may have expired");
      }
      for (int number = 0; number < chunks; number++) {
        out.write(
            transaction
                .jdbc()
                .sql("select innhold from ops.utdata_innhold where utdata_id = ? and nummer = ?")
                .params(id, number)
                .query(byte[].class)
                .single());
      }
    }
  }

  /**
   * Whether a patient in it has since been made secret, or had something blocked that it may show.
   */
  public boolean isOutdated(long id) {
    try (Snapshot snapshot = store.snapshot(Access.full("utdata"), Oslo.now())) {
      return snapshot
          .jdbc()
          .sql("select vern <> " + PROTECTION_OF_PATIENTS + " from ops.utdata u where id = ?")
          .param(id)
          .query(Boolean.class)
          .optional()
          .orElse(true);
    }
  }

  /** A value that changes with every deletion, blocking and secret name in the store. */
  String protection() {
    return protection(store.jdbc());
  }

  /**
   * Keeps a file, unless records have been deleted or protected since it was begun: it might show
   * them.
   *
   * @param output its id, size and time are set here
   */
  boolean add(
      StoredOutput output, Path file, Map<String, Boolean> patients, String protectionBefore)
      throws IOException {
    try (Transaction transaction = store.begin()) {
      transaction.lock(Staging.LOCK);
      JdbcClient jdbc = transaction.jdbc();
      if (!protection(jdbc).equals(protectionBefore)) {
        return false;
      }
      long id =
          jdbc.sql(
                  """
                  insert into ops.utdata (kjoring_id, rapport, tittel, fra, til, rolle, ser_pasienter, ser_sperret, filnavn, storrelse, enhet_id)
                  values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?::text) returning id
                  """)
              .params(
                  output.run(),
                  output.report(),
                  output.title(),
                  output.period().from(),
                  output.period().to(),
                  output.audience())
              .params(
                  output.seesPatients(), output.seesBlocked(), output.fileName(), Files.size(file))
              .param(output.unit())
              .query(Long.class)
              .single();
      try (InputStream in = Files.newInputStream(file)) {
        int number = 0;
        for (byte[] chunk = in.readNBytes(CHUNK); chunk.length > 0; chunk = in.readNBytes(CHUNK)) {
          jdbc.sql("insert into ops.utdata_innhold values (?, ?, ?)")
              .params(id, number++, chunk)
              .update();
        }
      }
      jdbc.sql("insert into ops.utdata_pasient select ?, * from unnest(?::text[], ?::boolean[])")
          .params(
              id,
              patients.keySet().toArray(String[]::new),
              patients.values().toArray(Boolean[]::new))
          .update();
      transaction.execute(
          "set local search_path = full_access; update ops.utdata u set vern = "
              + PROTECTION_OF_PATIENTS
              + " where id = "
              + id);
      transaction.commit();
      return true;
    }
  }

  private static String protection(JdbcClient jdbc) {
    return jdbc.sql(PROTECTION).query(String.class).single();
  }

  private List<StoredOutput> where(String condition) {
    return store
        .jdbc()
        .sql("select * from ops.utdata where " + condition + " order by id desc")
        .query(
            (row, number) ->
                new StoredOutput(
                    row.getLong("id"),
                    row.getLong("kjoring_id"),
                    row.getString("rapport"),
                    row.getString("tittel"),
                    row.getString("enhet_id"),
                    new Period(
                        row.getObject("fra", LocalDate.class),
                        row.getObject("til", LocalDate.class)),
                    row.getString("rolle"),
                    row.getBoolean("ser_pasienter"),
                    row.getBoolean("ser_sperret"),
                    row.getString("filnavn"),
                    row.getLong("storrelse"),
                    Oslo.at(row.getTimestamp("laget").toInstant())))
        .list();
  }
}
