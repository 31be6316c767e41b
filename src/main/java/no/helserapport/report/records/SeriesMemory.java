package no.helserapport.report.records;

import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import no.helserapport.report.definition.Definition;
import no.helserapport.report.definition.ReportRequest;
import no.helserapport.store.Access;
import no.helserapport.store.QueryText;
import no.helserapport.store.Snapshot;
import no.helserapport.store.Store;
import no.helserapport.store.Transaction;
import no.helserapport.support.Failure;
import no.helserapport.support.Sql;
import org.postgresql.copy.CopyIn;
import org.postgresql.copy.CopyOut;

/**
 * The memory of a report whose header has {@code series}. Its queries get the temporary tables
 * {@code utgave}, one row about the earlier issues for the same units, and {@code husket}, what
 * those issues showed or passed over.
 */
public record SeriesMemory(Definition report, Selection selection, Snapshot snapshot) {
  private static final String KEY = "series";

  /** Of several periods that end on one day, a month follows a month, and a quarter a quarter. */
  private static final String RECALL =
      """
      create temp table tidligere_utgave on commit drop as
      with recursive kjede as (
        (select *, 1 as nr from ops.utgave
         where rapport = :report and enheter = :tops and til < :from
         order by til desc, age(til + 1, fra) = age(:to + 1, :from) desc, id limit 1)
        union all
        select u.*, k.nr + 1 from kjede k join ops.utgave u on u.id = k.forrige_id
      )
      select * from kjede;

      create temp table utgave on commit drop as
      select f.id as forrige_id, f.fra as forrige_fra, f.til as forrige_til, f.laget as forrige_laget,
        f.innlesing as forrige_innlesing, coalesce(s.fra, :from) as forste_fra,
        s.innlesing as forste_innlesing, :since as siden,
        (select coalesce(max(id), 0) from ops.innlesing) as innlesing
      from (select) denne
      left join tidligere_utgave f on f.nr = 1
      left join (select * from tidligere_utgave order by nr desc limit 1) s on true;

      create temp table husket on commit drop as
      select p.tabell, p.rad_id, p.emne, p.avtrykk, p.vist, p.slettet, u.laget
      from ops.utgavepunkt p join tidligere_utgave u on u.id = p.utgave_id;

      analyze utgave, husket
      """;

  private static final String ADD_ISSUE =
      """
      insert into ops.utgave (rapport, enheter, fra, til, laget, bruker, innlesing, forrige_id)
      values (:report, :tops, :from, :to, :now, :user, %s, %s)
      on conflict do nothing returning id
      """;

  /** A record may have been deleted while the issue was made. */
  private static final String DROP_DELETED =
      "delete from ops.utgavepunkt p using ops.slettet s where p.utgave_id = %d and s.tabell = p.tabell and s.id = p.rad_id";

  /**
   * An issue is the same whoever makes it. So the command line, which has every right, makes it as
   * its reader sees it: for the chosen unit alone, and with the rows that were edited out.
   */
  public static ReportRequest asItsReader(ReportRequest request, Definition report) {
    Access own = request.access();
    if (!report.header().has(KEY) || !own.equals(Access.full(own.user()))) {
      return request;
    }
    String unit = request.options().get("unit");
    Access reader =
        new Access(own.user(), unit == null ? null : List.of(unit), null, true, true, true);
    return new ReportRequest(request.id(), request.options(), reader, request.asOf());
  }

  /** Runs before the report's shared tables are filled. */
  public void recall() {
    if (report.header().has(KEY)) {
      for (String statement : RECALL.split(";")) {
        snapshot.jdbc().sql(bind(statement)).update();
      }
      snapshot.share("utgave, husket");
    }
  }

  /** Records the issue once it is made, unless it is a preview, an excerpt or a reprint. */
  public void remember(Store store) {
    if (!report.header().has(KEY) || !isWhole()) {
      return;
    }
    String add =
        snapshot
            .rows(
                "select innlesing, forrige_id from utgave",
                row -> ADD_ISSUE.formatted(row.getObject(1), row.getObject(2)))
            .get(0);
    try (Transaction transaction = store.begin()) {
      Optional<Long> issue = transaction.jdbc().sql(bind(add)).query(Long.class).optional();
      if (issue.isPresent()) {
        copyItems(issue.get(), transaction);
        transaction.execute(DROP_DELETED.formatted(issue.get()));
        transaction.commit();
      }
    } catch (SQLException e) {
      throw Failure.of(e);
    }
  }

  private boolean isWhole() {
    Access access = snapshot.access();
    return snapshot.now().toLocalDate().isAfter(selection.period().to())
        && access.seesBlocked()
        && access.patients() == null
        && selection.patient() == null
        && !selection.options().containsKey("cohort");
  }

  private void copyItems(long issue, Transaction transaction) throws SQLException {
    String columns = "tabell, rad_id, emne, avtrykk, vist";
    String items =
        report.header().texts(KEY).stream()
            .map(
                table ->
                    "select %d, %s from %s where husk"
                        .formatted(issue, columns, Sql.identifier(table)))
            .collect(Collectors.joining(" union "));
    CopyOut out = snapshot.transaction().copy().copyOut("copy (" + items + ") to stdout");
    CopyIn in =
        transaction.copy().copyIn("copy ops.utgavepunkt (utgave_id, " + columns + ") from stdin");
    for (byte[] row = out.readFromCopy(); row != null; row = out.readFromCopy()) {
      in.writeToCopy(row, 0, row.length);
    }
    in.endCopy();
  }

  private String bind(String sql) {
    String unit = selection.options().get("unit");
    List<String> tops =
        unit != null
            ? List.of(unit)
            : Objects.requireNonNullElse(snapshot.access().units(), List.of());
    Map<String, String> constants = QueryText.standard(selection.period(), snapshot.now());
    constants.put("report", Sql.literal(report.id()));
    constants.put("tops", Sql.array(tops.stream().sorted().toList()));
    constants.put("user", Sql.literal(snapshot.access().user()));
    constants.put(
        "since",
        report.parameters().stream()
            .filter(parameter -> parameter.name().equals("since"))
            .map(parameter -> parameter.constant(selection.value(parameter)))
            .findFirst()
            .orElse("null::timestamptz"));
    return QueryText.bind(sql, constants);
  }
}
