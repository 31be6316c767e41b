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

  /** A count that rises with every deletion. */
  long deletions() {
    return deletions(store.jdbc());
  }

  /**
   * Keeps a file, unless records have been deleted since it was begun: it might show them.
   *
   * @param output its id, size and time are set here
   */
  boolean add(StoredOutput output, Path file, Map<String, Boolean> patients, long deletionsBefore)
      throws IOException {
    try (Transaction transaction = store.begin()) {
      transaction.execute("lock table ops.slettet in share mode");
      JdbcClient jdbc = transaction.jdbc();
      if (deletions(jdbc) != deletionsBefore) {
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
      transaction.commit();
      return true;
    }
  }

  private static long deletions(JdbcClient jdbc) {
    return jdbc.sql("select count(*) from ops.slettet").query(Long.class).single();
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
