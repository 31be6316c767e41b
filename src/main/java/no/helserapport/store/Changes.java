package no.helserapport.store;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import no.helserapport.extract.Extract;
import no.helserapport.extract.ExtractTable;
import no.helserapport.support.Sql;

/**
 * What has changed since the derived tables were last refreshed: which tables, and which patients.
 * Where a table's changes cannot be traced to a few patients, all of that table counts as changed.
 */
final class Changes {
  /** A temporary table of the patient records whose rows have changed. */
  static final String TOUCHED = "pg_temp.berort_pasient";

  private static final String PATIENTS = "pasient";

  private static final String TAKE =
      """
      create temp table endring (like ops.endret_rad);
      create temp table berort_pasient (pasient_id text collate "C");
      with tatt as (delete from ops.endret_rad returning *) insert into endring table tatt;
      analyze endring
      """;

  /** A row whose parent has not been delivered has no patient. */
  private static final String ORPHANS =
      """
      select from endring e
      where e.tabell = '%1$s' and not exists (select from store.%2$s p where p.id = e.over_id)
        and not exists (select from endring p where p.tabell = '%2$s' and p.id = e.over_id)
      """;

  /** These were stored before their parent, or outlive it, and so gain or lose a patient. */
  private static final String ADOPTED =
      """
      with ny as (select id from endring where tabell = '%2$s' and hendelse = 'ny')
      select id from store.%1$s
      where %3$s in (select id from endring where tabell = '%2$s' and hendelse in ('ny', 'borte'))
      union select id from endring where tabell = '%1$s' and over_id in (table ny)
      except select id from endring where tabell = '%1$s' and hendelse = 'ny'
      """;

  private static final String PARENTS =
      """
      insert into endring select '%2$s', id, %3$s, 'over' from store.%2$s
      where id in (select over_id from endring where tabell = '%1$s')
      """;

  private static final String SAME_PERSONS =
      """
      with person as (
        select coalesce(s.pasient_id, b.pasient_id) as id
        from berort_pasient b left join derived.sammenslaing s on s.id = b.pasient_id)
      insert into berort_pasient
      (table person union select id from derived.sammenslaing where pasient_id in (table person))
      except table berort_pasient;
      analyze berort_pasient
      """;

  /** For a large share of the patients, it is quicker to read whole tables. */
  private static final String MOST_PATIENTS =
      """
      select from pg_class, (select count(*) from berort_pasient) b (antall)
      where oid = 'store.pasient'::regclass and antall > 0
        and (antall >= reltuples or antall > 100 and antall * 5 > reltuples)
      """;

  /** How much of a derived query's result is outdated. */
  enum Extent {
    NOTHING,
    TOUCHED_PATIENTS,
    ALL
  }

  private final Transaction transaction;
  private final Set<String> changed = new HashSet<>();
  private final Set<String> untraced = new HashSet<>();
  private boolean everything;

  /** Takes the notes out of the log; {@link #close} must follow in the same transaction. */
  Changes(Transaction transaction, boolean everything, LocalDate today) {
    this.transaction = transaction;
    transaction.execute(TAKE);
    changed.addAll(transaction.texts("select distinct tabell from endring"));
    untraced.addAll(transaction.texts("select distinct tabell from endring where over_id is null"));
    this.everything =
        everything || untraced.contains(ChangeLog.MAPPINGS) || untraced.contains(PATIENTS);
    if (!this.everything) {
      trace();
      touchExpired(today);
      addSamePersons();
      if (transaction.anyRow(MOST_PATIENTS)) {
        untraced.addAll(changed);
      }
    }
  }

  Extent extentFor(DerivedTable.Part part) {
    if (everything || !Collections.disjoint(part.reads(), untraced)) {
      return Extent.ALL;
    }
    return Collections.disjoint(part.reads(), changed) ? Extent.NOTHING : Extent.TOUCHED_PATIENTS;
  }

  /** Adds the records that count as one person with a touched one, by the merges as they stand. */
  void addSamePersons() {
    transaction.execute(SAME_PERSONS);
  }

  void close() {
    transaction.execute("drop table pg_temp.endring, " + TOUCHED);
  }

  /** Follows the changed rows upwards, from the lowest tables to the patients. */
  private void trace() {
    List<ExtractTable> tables = new ArrayList<>(Extract.tables());
    Collections.reverse(tables);
    Set<String> noted = new HashSet<>(changed);
    List<String> namingPatients = new ArrayList<>();
    for (ExtractTable table : tables) {
      ExtractTable above = table.parentTable().filter(row -> row.parent() != null).orElse(null);
      if (above == null) {
        namingPatients.add(table.name());
        continue;
      }
      if (changed.contains(above.name())
          && transaction.anyRow(
              ADOPTED.formatted(table.name(), above.name(), table.parentColumn()))) {
        untraced.add(table.name());
      }
      if (noted.contains(table.name())) {
        if (transaction.anyRow(ORPHANS.formatted(table.name(), above.name()))) {
          untraced.add(table.name());
        }
        transaction.execute(PARENTS.formatted(table.name(), above.name(), above.parentColumn()));
        noted.add(above.name());
      }
    }
    transaction.execute(
        "insert into berort_pasient select distinct over_id from endring where over_id is not null and tabell = any(%s)"
            .formatted(Sql.array(namingPatients)));
  }

  private void touchExpired(LocalDate today) {
    String expired =
        DerivedTables.all().stream()
            .filter(DerivedTable::expires)
            .map(
                table ->
                    "select %s from %s where %s <= '%s'"
                        .formatted(
                            table.patientColumn(),
                            table.qualifiedName(),
                            DerivedTable.EXPIRY,
                            today))
            .collect(Collectors.joining(" union "));
    if (transaction.anyRow(expired)) {
      changed.add(PATIENTS);
      transaction.execute("insert into berort_pasient " + expired + " except table berort_pasient");
      everything = transaction.anyRow("select from berort_pasient where pasient_id is null");
    }
  }
}
