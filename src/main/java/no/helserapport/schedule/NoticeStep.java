package no.helserapport.schedule;

import java.io.IOException;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import no.helserapport.report.definition.Catalog;
import no.helserapport.store.Snapshot;
import no.helserapport.support.Failure;
import no.helserapport.support.Period;
import no.helserapport.support.Yaml;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * Tells the commission that there are new restraint decisions (psykisk helsevernforskriften § 5).
 * The list is kept in the portal; the e-mail only says that it is there.
 */
record NoticeStep(ReportStep list) implements JobStep {
  /** A decision can reach the store long after its day, and must then be in the next notice. */
  private static final String DECISIONS =
      """
      with tidligere as (
        select min(fra) as fra from ops.kjoring where jobb = :job and tilstand = 'DONE'
      ), vedtak as (
        select id, coalesce(vedtatt_tid, iverksatt_tid)::date as dato, iverksatt_tid from alle_vedtak
        where vedtakstype like 'T%' and under_enhet(:unit, enhet_id, enhet_dato)
      )
      select id, dato from vedtak v, tidligere
      where dato between :from and :to or iverksatt_tid::date between :from and :to
        or dato >= tidligere.fra and dato between :from::date - 90 and :to
          and not exists (select from ops.varslet_vedtak where jobb = :job and vedtak_id = v.id)
      """;

  static NoticeStep parse(Yaml yaml, Catalog catalog) {
    ReportStep list = ReportStep.parse(yaml, "notice", catalog);
    list.units().required(yaml);
    return new NoticeStep(list);
  }

  @Override
  public String title() {
    return list.title();
  }

  @Override
  public boolean needsPeriod() {
    return true;
  }

  @Override
  public void run(RunContext run) {
    run.forEachUnit(list.units(), unit -> notify(run, unit));
  }

  private Outcome notify(RunContext run, String unit) throws IOException {
    String job = run.order().job().id();
    Map<String, LocalDate> decisions = new HashMap<>();
    List<String> upwards;
    String name;
    try (Snapshot snapshot = run.snapshot()) {
      JdbcClient jdbc = snapshot.jdbc();
      name =
          jdbc.sql("select navn from enhet where id = ?")
              .param(unit)
              .query(String.class)
              .optional()
              .orElseThrow(() -> Failure.usage("Unknown unit '" + unit + "'"));
      upwards =
          jdbc.sql("select over_id from enhet_tre where enhet_id = ? order by avstand")
              .param(unit)
              .query((row, number) -> row.getString(1))
              .list();
      jdbc.sql(DECISIONS)
          .params(
              Map.of(
                  "job", job, "unit", unit, "from", run.period().from(), "to", run.period().to()))
          .query(
              row -> {
                decisions.put(row.getString(1), row.getObject(2, LocalDate.class));
              });
    }
    if (decisions.isEmpty()) {
      return Outcome.done("ingen nye vedtak");
    }
    LocalDate earliest = Collections.min(decisions.values());
    Period period =
        earliest.isBefore(run.period().from())
            ? new Period(earliest, run.period().to())
            : run.period();
    String kept = list.make(run, unit, period).text();
    boolean mailed =
        new Alerts(run.installation(), run::progress).newDecisions(run.id(), upwards, name, period);
    run.installation()
        .store()
        .jdbc()
        .sql("insert into ops.varslet_vedtak select ?, unnest(?::text[]) on conflict do nothing")
        .params(job, decisions.keySet().toArray(String[]::new))
        .update();
    return Outcome.done(
        kept
            + (mailed
                ? ", og kommisjonen er varslet på e-post"
                : "; e-post til kommisjonen er ikke satt opp"));
  }
}
