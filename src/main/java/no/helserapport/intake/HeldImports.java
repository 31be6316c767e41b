package no.helserapport.intake;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import no.helserapport.audit.AuditLog;
import no.helserapport.batch.Installation;
import no.helserapport.intake.WithdrawalLimit.Excess;
import no.helserapport.store.Transaction;
import no.helserapport.support.Failure;
import no.helserapport.support.Remark;
import no.helserapport.support.Sql;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The jobs' imports that would have withdrawn too much, and wait for an officer. */
public final class HeldImports {
  private static final String LIST =
      """
      select h.*, (select count(*) from ops.innlesing i where i.kilde = h.kilde and i.tid > h.tid) as senere
      from ops.holdt_innlesing h order by id
      """;

  private final Installation installation;
  private final JdbcClient jdbc;

  /**
   * One that waits.
   *
   * @param path what to read again, from the data directory
   * @param importsSince how many later imports of the source have gone in
   */
  public record Held(
      long number,
      OffsetDateTime time,
      String job,
      String source,
      String path,
      boolean replace,
      int percent,
      List<Excess> excess,
      long importsSince) {

    public String withdrawals() {
      return Excess.bokmal(excess);
    }
  }

  public HeldImports(Installation installation) {
    this.installation = installation;
    this.jdbc = installation.store().jdbc();
  }

  /** Oldest first. */
  public List<Held> list() {
    return jdbc.sql(LIST).query((row, count) -> held(row)).list();
  }

  /** Enters an import that was held, in place of an earlier try at the same path. */
  public long add(String job, String path, ImportRequest request, ImportResult result) {
    try (Transaction transaction = installation.store().begin()) {
      JdbcClient held = transaction.jdbc();
      held.sql("delete from ops.holdt_innlesing where sti = ? and kilde = ?")
          .params(path, result.source())
          .update();
      long number =
          held.sql(
                  "insert into ops.holdt_innlesing (jobb, kilde, sti, hel, grense, tabeller) values (?, ?, ?, ?, ?, ?::text[]) returning id")
              .params(job, result.source(), path, request.replace(), request.limit().percent())
              .param(result.tables().stream().map(TableCounts::table).toArray(String[]::new))
              .query(Long.class)
              .single();
      for (Excess table : result.heldFor()) {
        held.sql("insert into ops.holdt_tabell values (?, ?, ?, ?)")
            .params(number, table.table(), table.withdrawn(), table.of())
            .update();
      }
      transaction.commit();
      return number;
    }
  }

  /**
   * Reads the delivery again and takes it in, unless it now withdraws more than was approved: then
   * it waits anew, with the new counts.
   */
  public ImportResult approve(
      long number,
      String user,
      Consumer<String> progress,
      Function<ImportRequest, ImportResult> imports) {
    Held held = find(number);
    Path path = installation.site().directory().resolve(held.path());
    if (!Files.exists(path)) {
      throw Failure.usage(
          new Remark(
              "The files of held import "
                  + number
                  + " are gone; discard it, and deliver them again",
              "Filene til innlesingen er borte. Forkast den, og lever dem på nytt."));
    }
    log(held, user, "innlesing godkjent");
    ImportRequest request =
        new ImportRequest(
            List.of(path),
            held.source(),
            held.replace(),
            user,
            progress,
            ImportRequest.Mode.FOUND,
            new WithdrawalLimit(held.percent(), number));
    ImportResult result = imports.apply(request);
    if (result.isHeld()) {
      add(held.job(), held.path(), request, result);
    }
    remove(number);
    return result;
  }

  public void discard(long number, String user) {
    log(find(number), user, "innlesing forkastet");
    remove(number);
  }

  /** A complete delivery of the same tables leaves an earlier one nothing to bring. */
  static void supersede(
      Transaction transaction, Source source, List<String> wholeTables, WithdrawalLimit limit) {
    transaction.execute(
        "delete from ops.holdt_innlesing where kilde = %s and tabeller <@ %s and (%d = 0 or id <= %3$d)"
            .formatted(Sql.literal(source.name()), Sql.array(wholeTables), limit.approved()));
  }

  private void remove(long number) {
    jdbc.sql("delete from ops.holdt_innlesing where id = ?").param(number).update();
  }

  private void log(Held held, String user, String action) {
    new AuditLog(installation.store())
        .record(user, action, held.source(), held.number() + ": " + held.withdrawals(), Map.of());
  }

  private Held find(long number) {
    return list().stream()
        .filter(held -> held.number() == number)
        .findFirst()
        .orElseThrow(
            () ->
                Failure.usage(
                    new Remark(
                        "No held import has the number " + number + "; 'import --held' lists them",
                        "Innlesingen venter ikke lenger på godkjenning.")));
  }

  private Held held(ResultSet row) throws SQLException {
    long number = row.getLong("id");
    return new Held(
        number,
        row.getObject("tid", OffsetDateTime.class),
        row.getString("jobb"),
        row.getString("kilde"),
        row.getString("sti"),
        row.getBoolean("hel"),
        row.getInt("grense"),
        jdbc.sql("select tabell, trukket, av from ops.holdt_tabell where holdt_id = ? order by 1")
            .param(number)
            .query(
                (table, count) ->
                    new Excess(table.getString(1), table.getLong(2), table.getLong(3)))
            .list(),
        row.getLong("senere"));
  }
}
