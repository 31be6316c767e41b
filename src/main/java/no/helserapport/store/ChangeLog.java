package no.helserapport.store;

import no.helserapport.extract.Extract;
import no.helserapport.extract.ExtractTable;

/**
 * The triggers that note each changed row of the store in {@code ops.endret_rad}, so that no writer
 * can forget to. A note without {@code over_id} stands for the whole table.
 */
final class ChangeLog {
  static final String TABLE = "ops.endret_rad";

  /** The code mappings, which every view goes by. */
  static final String MAPPINGS = "kodekart";

  /** Beyond a fifth of a table, it is quicker to work all of it out again. */
  private static final String FUNCTION =
      """
      create or replace function ops.noter_endring() returns trigger language plpgsql as $$
      declare
        over text := tg_argv[0];
        mest bigint := case when over = '' then 0
          else 1000 + (select greatest(reltuples, 0) / 5 from pg_class where oid = tg_relid) end;
        hendelse text := case tg_op when 'INSERT' then 'ny' when 'UPDATE' then 'endret' else 'borte' end;
        mange boolean;
      begin
        execute format('select exists (select from rader offset %s)', mest) into mange;
        if mange then
          insert into ops.endret_rad values (tg_table_name, null, null, hendelse);
        elsif over <> '' then
          execute format('insert into ops.endret_rad select %L, id, %I, %L from %s', tg_table_name, over, hendelse,
            case tg_op when 'UPDATE' then '(table rader union all table tidligere) r' else 'rader' end);
        end if;
        return null;
      end $$;
      """;

  private static final String TRIGGERS =
      """
      create or replace trigger noter_nye after insert on %1$s referencing new table as rader
        execute function ops.noter_endring('%2$s');
      create or replace trigger noter_endrede after update on %1$s referencing old table as tidligere new table as rader
        execute function ops.noter_endring('%2$s');
      create or replace trigger noter_borte after delete on %1$s referencing old table as rader
        execute function ops.noter_endring('%2$s');
      """;

  private ChangeLog() {}

  static String sql() {
    StringBuilder sql = new StringBuilder(FUNCTION + TRIGGERS.formatted("ops." + MAPPINGS, ""));
    for (ExtractTable table : Extract.tables()) {
      sql.append(TRIGGERS.formatted("store." + table.name(), wayToPatient(table)));
    }
    return sql.toString();
  }

  /** The column that leads from a row towards its patient; empty when it has none. */
  private static String wayToPatient(ExtractTable table) {
    if (!DerivedTables.isOfPatients(table.name())) {
      return "";
    }
    return table.parent() == null ? "id" : table.parentColumn();
  }
}
