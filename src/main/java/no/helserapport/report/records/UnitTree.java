package no.helserapport.report.records;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import no.helserapport.store.QueryText;
import no.helserapport.store.Snapshot;
import no.helserapport.support.Period;
import no.helserapport.support.Sql;
import org.jspecify.annotations.Nullable;

/**
 * The organisation through time, as one report needs it.
 *
 * @param chosen the unit of {@code --unit}
 * @param tops the chosen unit, else the user's own; null for all
 * @param changes each day on which a changed tree took effect
 * @param chosenDays as the SQL function {@code enhetsdager} gives them for the chosen unit
 */
public record UnitTree(
    @Nullable String chosen,
    @Nullable List<String> tops,
    List<LocalDate> changes,
    String chosenDays) {

  /** The column in which a record has the day that places it, where there is a history. */
  static final String DAY = "_dag";

  static final String CHANGED_UNITS = "select id from enhet_periode where til_dato < 'infinity'";

  private static final Pattern PRESENT_VIEW =
      Pattern.compile("(?i)(\\bfrom|\\bjoin|,)[\\s(]+\"?(alle_enhet|enhet|enhet_tre)\\b");

  /** Within a query, these stand in for the views of the present. */
  private static final String VIEWS =
      """
      with alle_enhet as not materialized (
        select (jsonb_populate_record(e, coalesce((
          select to_jsonb(h) - 'id' || jsonb_build_object('navn', p.navn, 'resh_id', p.resh_id)
          from enhetshistorikk h where h.enhet_id = e.id and h.til_dato >= %1$s
          order by h.til_dato, h.id limit 1), '{}'))).*
        from alle_enhet e
        join enhet_periode p on p.id = e.id and %1$s between p.fra_dato and p.til_dato
      ), enhet as not materialized (
        select id, navn, overordnet_id, resh_id, sektor, orgnr, her_id, kommunenummer, virksomhet_id,
          niva, rekkefolge, siste, nedlagt_dato, npr_enhetsnummer
        from enhet_periode where %1$s between fra_dato and til_dato
      ), enhet_tre as not materialized (
        select enhet_id, over_id, avstand from enhet_tre_periode where %1$s between fra_dato and til_dato
      )
      """;

  static UnitTree of(@Nullable String chosen, Snapshot snapshot) {
    List<LocalDate> changes =
        snapshot.rows(
            "select distinct fra_dato from enhet_periode where fra_dato between '1900-01-02' and '9998-12-31' order by 1",
            row -> row.getObject(1, LocalDate.class));
    if (chosen == null) {
      return new UnitTree(null, snapshot.access().units(), changes, "{}");
    }
    String days = "select enhetsdager(" + Sql.array(List.of(chosen)) + ")::text";
    return new UnitTree(
        chosen,
        List.of(chosen),
        changes,
        changes.isEmpty() ? "{}" : snapshot.rows(days, row -> row.getString(1)).get(0));
  }

  /** Whether SQL reads the views that know only the present. */
  static boolean isReadBy(String sql) {
    return PRESENT_VIEW.matcher(sql).find();
  }

  /** The start of a query in which the views of the present show the tree of a day. */
  static String asOn(String day) {
    return VIEWS.formatted(day);
  }

  public static String date(LocalDate day) {
    return QueryText.constant(day.toString(), "date");
  }

  boolean hasHistory() {
    return !changes.isEmpty();
  }

  /** The period, cut wherever the tree changed. */
  List<Period> stretchesOf(Period period) {
    List<Period> stretches = new ArrayList<>();
    LocalDate from = period.from();
    for (LocalDate change : changes) {
      if (change.isAfter(from) && !change.isAfter(period.to())) {
        stretches.add(new Period(from, change.minusDays(1)));
        from = change;
      }
    }
    stretches.add(new Period(from, period.to()));
    return stretches;
  }

  /** SQL for the day that stands for all days with the same tree as this one: their last. */
  String stretchOf(String day) {
    return hasHistory()
        ? "(%s)[width_bucket(%s, %s) + 1]".formatted(lastDays(), day, dates(changes.stream()))
        : date(Period.LATEST);
  }

  /** A query for the chosen unit and those that lay beneath it on a day. */
  String beneathOn(String day) {
    return "select enhet_id from enhet_tre_periode where over_id = %s and %s between fra_dato and til_dato"
        .formatted(QueryText.constant(chosen, "text"), day);
  }

  /**
   * A query for each unit with itself and those above it, in each {@link #stretchOf stretch}. A
   * unit above the tops is left out, since it would show only a part of its sum.
   */
  public String paths() {
    String within =
        """
        exists (select from enhet_tre_periode o where o.enhet_id = t.over_id and o.over_id = any(%s)
                and dag between o.fra_dato and o.til_dato)
        """;
    return """
        select dag, t.enhet_id, t.over_id, t.avstand
        from unnest(%s) dag join enhet_tre_periode t on dag between t.fra_dato and t.til_dato
        where ser_enhet(t.over_id) and %s
        """
        .formatted(lastDays(), tops == null ? "true" : within.formatted(Sql.array(tops)));
  }

  private String lastDays() {
    return dates(stretchesOf(Period.ALWAYS).stream().map(Period::to));
  }

  private static String dates(Stream<LocalDate> days) {
    return days.map(LocalDate::toString).collect(Collectors.joining(",", "'{", "}'::date[]"));
  }
}
