package no.helserapport.report.records;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import no.helserapport.report.definition.ColumnSpec;
import no.helserapport.report.definition.Definition;
import no.helserapport.report.definition.GroupSpec;
import no.helserapport.store.QueryText;
import no.helserapport.store.Snapshot;
import no.helserapport.support.Failure;

/** A report's query with its parameters bound and the user's selection applied. */
public final class Records {
  private final Definition definition;
  private final Selection selection;
  private final Snapshot snapshot;
  private final Map<String, String> constants;
  private final Map<String, String> types;
  private final String sql;
  private final List<String> warnings;

  public Records(Definition definition, Selection selection, Snapshot snapshot) {
    this.definition = definition;
    this.selection = selection;
    this.snapshot = snapshot;
    RecordQuery query = new RecordQuery(definition, selection, snapshot);
    this.constants = query.constants();
    this.types = new LinkedHashMap<>(query.types());
    types.putIfAbsent("enhet_dato", "date");
    RowDating dating = new RowDating(query);
    this.sql = dating.sql();
    this.warnings = dating.warnings();
  }

  private Records(Records original, Snapshot snapshot, String sql) {
    this.definition = original.definition;
    this.selection = original.selection;
    this.snapshot = snapshot;
    this.constants = original.constants;
    this.types = original.types;
    this.sql = sql;
    this.warnings = original.warnings;
  }

  private Records(Records figures, Definition list) {
    this.definition = list;
    this.selection = figures.selection;
    this.snapshot = figures.snapshot;
    this.constants = figures.constants;
    this.sql = list.query();
    this.types = SqlCells.describe(snapshot, sql);
    this.warnings = List.of();
  }

  /** A list made from these records, whose query is bound and selected already. */
  public Records listedAs(Definition list) {
    return new Records(this, list);
  }

  /** The same records, read in a twin of their snapshot. */
  public Records readIn(Snapshot twin) {
    return new Records(this, twin, sql);
  }

  /** The same records, read from a table that holds them. */
  public Records keptIn(String table) {
    return new Records(this, snapshot, "select * from " + table);
  }

  public Definition definition() {
    return definition;
  }

  public Selection selection() {
    return selection;
  }

  public Snapshot snapshot() {
    return snapshot;
  }

  public String sql() {
    return sql;
  }

  /** What the reader must know of how the records were placed in the organisation. */
  public List<String> warnings() {
    return warnings;
  }

  /** PostgreSQL's name for the type of each of the query's columns. */
  public Map<String, String> types() {
    return types;
  }

  /** SQL for the stretch of unchanged organisation that a record lies in. */
  public String stretch() {
    return selection.tree().stretchOf(UnitTree.DAY);
  }

  /** An expression over a record, with its parameters bound and the organisation of its day. */
  public String bind(String expression) {
    return selection.tree().hasHistory() && UnitTree.isReadBy(expression)
        ? "(" + UnitTree.asOn(UnitTree.DAY) + "select " + bindAlone(expression) + ")"
        : bindAlone(expression);
  }

  /** SQL from the header that is about no single record, with its parameters bound. */
  public String bindAlone(String text) {
    return QueryText.bind(text, constants);
  }

  /** The declared columns that this selection has. */
  public List<ColumnSpec> columns() {
    return definition.columns().stream()
        .filter(column -> selection.meets(column.when(), definition))
        .toList();
  }

  /** The query whose rows are warnings for the heading. */
  public Optional<String> warningQuery() {
    return Optional.ofNullable(definition.header().optional("warning")).map(this::bindAlone);
  }

  /** The declared groups that this selection has. */
  public List<GroupSpec> groups() {
    return definition.groups().stream()
        .filter(group -> selection.meets(group.when(), definition))
        .toList();
  }

  /**
   * SQL for the person that a record {@code r} is about. One that names none stands for its own.
   */
  public String person() {
    return "coalesce(r.pasient_id::text, 'ukjent ' || %s) collate \"C\""
        .formatted(types().containsKey("id") ? "r.id::text" : "''");
  }

  /** Whether the records are about people; refused when they are but do not say which. */
  public boolean countsPeople() {
    if (!types().containsKey("pasient_id") && definition().isPersonal()) {
      throw Failure.usage(
          definition().file().path()
              + ": small numbers cannot be protected, since the query gives no pasient_id");
    }
    return types().containsKey("pasient_id");
  }
}
