package no.helserapport.intake;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import no.helserapport.extract.Field;
import no.helserapport.reader.Cause;
import no.helserapport.store.Transaction;
import no.helserapport.support.Remark;
import no.helserapport.support.Sql;

/**
 * Decides what each staged row is, without writing to the store. Afterwards an id has at most one
 * staged row that is not rejected, and those that are new or changed are listed.
 */
final class Classifier {
  private static final String DIFFERING =
      """
      create unlogged table {differing} with (autovacuum_enabled = off) as
      select s.*, t.id is not null as _lagret,
        case
          when t.kilde <> {source} and (t.status is distinct from 'trukket' or s.status = '84') then 'fremmed'
          when s.status = '84' then 'sletting'
          when t.id is null or t.status = 'trukket' then 'ny'
          when s.revisjon < {revision} then 'foreldet'
          else 'endret'
        end as _utfall
      from {staged} s left join {stored} t on t.id = s.id
      where s._feil is null and (t.kilde, t.status, %s) is distinct from ({source}, s.status, %s)
      """;

  private final StagedTable staged;
  private final Transaction transaction;
  private final Journal journal;
  private long setAside;

  Classifier(StagedTable staged, Transaction transaction, Journal journal) {
    this.staged = staged;
    this.transaction = transaction;
    this.journal = journal;
  }

  /** Rejects the rows that refer to a patient whose id was refused for being a person number. */
  void refuseReferencesToRefusedIds() {
    for (Field field : staged.delivered) {
      if ("pasient".equals(field.reference())) {
        String refers =
            "%s in (select _nektet_id from staging.pasient)"
                .formatted(Sql.identifier(field.name()));
        staged.rejected += count("select count(*) from {staged} where _feil is null and " + refers);
        run(
            "update {staged} set _feil = '%s', _kolonne = '%s', _verdi = null, _innhold = null, %s = null where %s"
                .formatted(
                    Cause.PERSON_NUMBER_AS_ID, field.name(), Sql.identifier(field.name()), refers));
      }
    }
  }

  void classify() {
    // The planner needs little more than the number of rows, and a full sample would take long.
    run("set local default_statistics_target = 5; analyze {staged} (id, revisjon, status, _feil)");
    if (holds("select from ops.slettet where tabell = {table}")) {
      setAsideDeleted();
    }
    if (run(
            "create temp table flere on commit drop as select id from {staged} where id is not null group by id having count(*) > 1")
        > 0) {
      run("analyze flere");
      settleRepeatedIds();
    }
    staged.firstRows = !holds("select from {stored}");
    if (staged.firstRows) {
      staged.deletions =
          staged.deletions == 0
              ? 0
              : count("select count(*) from {staged} where status = '84' and _feil is null");
      staged.added = staged.read - setAside - staged.rejected - staged.deletions;
    } else {
      compareWithStore();
    }
  }

  private void setAsideDeleted() {
    String tombstone = " ops.slettet d where d.tabell = {table} and d.id = s.id and ";
    staged.rejected +=
        run(
            "update {staged} s set _feil = '"
                + Cause.OTHER_SOURCE
                + "' from"
                + tombstone
                + "d.kilde <> {source} and s._feil is null");
    Map<String, Long> removed =
        tally(
            "with borte as (delete from {staged} s using"
                + tombstone
                + "d.kilde = {source} returning s._feil, s.status) "
                + "select case when _feil is not null then 'avvist' when status = '84' then 'sletting' else 'rad' end, count(*) from borte group by 1");
    long unreadable = removed.getOrDefault("avvist", 0L);
    long repeated = removed.getOrDefault("sletting", 0L);
    long rows = removed.getOrDefault("rad", 0L);
    staged.rejected -= unreadable;
    staged.unchanged += repeated;
    staged.stale += rows + unreadable;
    setAside += rows + unreadable + repeated;
  }

  private void settleRepeatedIds() {
    String repeated = " from {staged} s where id in (select id from flere)";
    long copies =
        remove(
            "select _plass from (select _plass, row_number() over (partition by %s order by _plass) as n %s and _feil is null) r where n > 1"
                .formatted(StagedTable.columns("s.", staged.delivered), repeated));
    if (copies > 0) {
      journal.notice(
          new Remark(
                  copies + " row(s) are exact copies of others in the delivery, and count once",
                  copies + " rad(er) er kopier av andre i leveransen, og teller én gang")
              .about(staged.name()));
    }
    // A deletion wins whatever the revision, even over rows that cannot be read.
    long moot =
        remove(
            "select _plass %s and _feil is not null and id in (select id from {staged} where status = '84' and _feil is null)"
                .formatted(repeated));
    staged.rejected -= moot;
    staged.stale += moot;
    staged.stale +=
        remove(
            """
            select _plass from (
              select _plass, first_value(status) over same as forste, row_number() over same as n %s and _feil is null
              window same as (partition by id order by status is distinct from '84', _plass)) r
            where forste = '84' and n > 1
            """
                .formatted(repeated));
    staged.rejected +=
        run(
            """
            update {staged} set _feil = '%s'
            where _feil is null and status is distinct from '84'
              and (id, revisjon) in (select id, revisjon %s group by id, revisjon having count(*) > 1)
            """
                .formatted(Cause.CONFLICT, repeated));
    staged.stale +=
        remove(
            "select _plass from (select _plass, row_number() over (partition by id order by revisjon desc) as n %s and _feil is null) r where n > 1"
                .formatted(repeated));
  }

  private void compareWithStore() {
    List<Field> compared = staged.table.allFields().stream().skip(1).toList();
    long candidates = staged.read - setAside - staged.rejected;
    long differing =
        run(DIFFERING.formatted(StagedTable.columns("t.", compared), StagedTable.values(compared)));
    run("analyze {differing} (id, _utfall, _lagret)");
    Map<String, Long> outcomes = tally("select _utfall, count(*) from {differing} group by 1");
    staged.unchanged += candidates - differing;
    staged.added = outcomes.getOrDefault("ny", 0L);
    staged.changed = outcomes.getOrDefault("endret", 0L);
    staged.stale += outcomes.getOrDefault("foreldet", 0L);
    staged.deletions = outcomes.getOrDefault("sletting", 0L);
    if (outcomes.containsKey("fremmed")) {
      staged.rejected +=
          run(
              "update {staged} set _feil = '%s' where _plass in (select _plass from {differing} where _utfall = 'fremmed')"
                  .formatted(Cause.OTHER_SOURCE));
    }
  }

  private long remove(String places) {
    long removed = run("delete from {staged} where _plass in (" + places + ")");
    setAside += removed;
    return removed;
  }

  private long run(String sql) {
    return transaction.execute(staged.sql(sql));
  }

  private boolean holds(String query) {
    return count("select count(*) from (" + query + " limit 1) r") > 0;
  }

  private long count(String query) {
    return transaction.jdbc().sql(staged.sql(query)).query(Long.class).single();
  }

  private Map<String, Long> tally(String query) {
    Map<String, Long> counts = new HashMap<>();
    transaction
        .jdbc()
        .sql(staged.sql(query))
        .query(
            row -> {
              counts.put(row.getString(1), row.getLong(2));
            });
    return counts;
  }
}
