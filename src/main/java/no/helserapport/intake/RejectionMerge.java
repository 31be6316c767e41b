package no.helserapport.intake;

import java.util.List;
import no.helserapport.reader.Cause;
import no.helserapport.reader.Sheet;
import no.helserapport.store.Transaction;
import no.helserapport.support.Remark;
import no.helserapport.support.Sql;

/** Keeps a table's rejected rows, and forgets those that this delivery mends. */
final class RejectionMerge {
  /**
   * The staged row {@code s} as JSON, without empty values: a new optional column changes nothing.
   */
  private static final String VALUES =
      """
      (select coalesce(jsonb_object_agg(key, value), '{}') from jsonb_each(to_jsonb(s))
       where left(key, 1) <> '_' and value not in ('null', 'false'))
      """;

  private static final String OTHER_VALUES = "md5((" + VALUES + " - 'id' - 'revisjon')::text)";

  /** The same unreadable row twice is one; those without an id are told apart by their number. */
  private static final String ARRIVING =
      """
      create temp table avvist_na as
      select *, md5(concat(id, ':', _feil, ':', innhold::jsonb, ':',
        case when id is null then row_number() over (partition by id, innhold order by _plass) end)) as avtrykk
      from (
        select _plass, id, revisjon, %s as over_id, _feil, _kolonne, _verdi,
          coalesce(_innhold, %s::text) as innhold, case when id is null then %s end as verdiavtrykk
        from {staged} s where _feil is not null) r
      """;

  /** A rejected row that a higher revision has already replaced leaves nothing missing. */
  private static final String KEEP =
      """
      insert into ops.avvist_rad (kilde, prefiks, tabell, rad_id, revisjon, over_id, fil, linje,
        kolonne, arsakskode, arsak, innhold, avtrykk, verdiavtrykk)
      select {source}, {prefix}, {table}, n.id, n.revisjon, n.over_id, (%1$s)[n._plass / %2$d + 1],
        n._plass %% %2$d, n._kolonne, n._feil,
        concat(n._kolonne || ': ', (%4$s)[array_position(%3$s, n._feil)], ' («' || n._verdi || '»)'),
        n.innhold, n.avtrykk, n.verdiavtrykk
      from avvist_na n
      where not exists (
        select from {stored} t
        where t.id = n.id and t.kilde = {source} and {revision} > n.revisjon and t.status is distinct from 'trukket')
      order by n._plass
      on conflict do nothing
      """;

  private static final String EARLIER =
      "delete from ops.avvist_rad a where a.tabell = {table} and a.kilde = {source} ";

  private final StagedTable staged;
  private final Transaction transaction;
  private final Journal journal;

  RejectionMerge(StagedTable staged, Transaction transaction, Journal journal) {
    this.staged = staged;
    this.transaction = transaction;
    this.journal = journal;
  }

  void merge(boolean replace) {
    if (staged.rejected > 0) {
      String parent =
          staged.table.parent() == null
              ? "null::text"
              : Sql.identifier(staged.table.parentColumn());
      run(ARRIVING.formatted(parent, VALUES, OTHER_VALUES) + "; analyze avvist_na");
    }
    if (has("true")) {
      mend(
          replace,
          staged.rejected > 0
              ? "and not exists (select from avvist_na n where n.avtrykk = a.avtrykk) "
              : "");
    }
    if (staged.rejected > 0) {
      List<Cause> causes = List.of(Cause.values());
      // File names go in last, so that nothing in them is taken for a placeholder.
      transaction.execute(
          staged
              .sql(KEEP)
              .formatted(
                  Sql.array(staged.sheets().stream().map(Sheet::label).toList()),
                  StagedTable.LINES_PER_SHEET,
                  Sql.array(causes.stream().map(Cause::name).toList()),
                  Sql.array(causes.stream().map(Cause::norwegian).toList())));
      passOverDismissed();
      new RejectionSummary(staged).tell(transaction, journal);
      run("drop table avvist_na; analyze ops.avvist_rad");
    }
  }

  private void mend(boolean replace, String notRejectedAgain) {
    String earlier = EARLIER + notRejectedAgain;
    if (replace) {
      run(earlier);
      return;
    }
    // A newer rejection takes the place of an older. The id may have got its source's prefix since.
    run(
        earlier
            + """
            and exists (
              select from {staged} s
              where s.id = {prefix} || substr(a.rad_id, length(a.prefiks) + 1)
                and (s.revisjon >= a.revisjon or a.revisjon is null or s.status = '84'))
            """);
    if (has("rad_id is null")) {
      run(
          earlier
              + "and rad_id is null and verdiavtrykk in (select %s from {staged} s where _feil is null)"
                  .formatted(OTHER_VALUES));
    }
  }

  /** They are left out as before, and an officer has said that this is right. */
  private void passOverDismissed() {
    long dismissed =
        transaction.execute(
            staged.sql(
                """
                delete from avvist_na n using ops.avvist_rad a
                where a.tabell = {table} and a.kilde = {source} and a.avtrykk = n.avtrykk and a.frafalt is not null
                """));
    staged.rejected -= dismissed;
    staged.stale += dismissed;
    if (dismissed > 0) {
      journal.notice(
          new Remark(
                  dismissed + " dismissed row(s) came again unchanged, and are left out",
                  dismissed + " frafalt(e) rad(er) kom uendret igjen, og er utelatt")
              .about(staged.name()));
    }
  }

  private boolean has(String condition) {
    String query =
        "select exists (select from ops.avvist_rad where tabell = {table} and kilde = {source} and %s)";
    return transaction
        .jdbc()
        .sql(staged.sql(query.formatted(condition)))
        .query(Boolean.class)
        .single();
  }

  private void run(String sql) {
    transaction.execute(staged.sql(sql));
  }
}
