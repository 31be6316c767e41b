package no.helserapport.portal.leader;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import no.helserapport.account.Grant;
import no.helserapport.account.Right;
import no.helserapport.account.Role;
import no.helserapport.account.User;
import no.helserapport.account.Users;
import no.helserapport.audit.AuditLog;
import no.helserapport.batch.Installation;
import no.helserapport.document.Document;
import no.helserapport.document.Heading;
import no.helserapport.document.Row;
import no.helserapport.document.Section;
import no.helserapport.document.Trend;
import no.helserapport.portal.reports.ReportAccess;
import no.helserapport.portal.reports.SearchResults;
import no.helserapport.portal.web.OrganisationChart;
import no.helserapport.portal.web.Refusal;
import no.helserapport.portal.web.ServerLog;
import no.helserapport.portal.web.UntilNextImport;
import no.helserapport.portal.web.Visitor;
import no.helserapport.report.definition.ReportRequest;
import no.helserapport.store.Store;
import no.helserapport.support.Failure;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The figures of the leaders' pages: made ahead where they can be, and kept until they change. */
@Component
public class LeaderOverviews implements AutoCloseable {
  private static final int SECONDS_BETWEEN_ROUNDS = 20;

  /** What the engine gave, with its protection applied. */
  record Overview(Heading heading, String summary, List<TrendDrawing> figures, List<Unit> units) {}

  /** One unit's value of the chosen figure. */
  record Unit(String id, String name, int depth, @Nullable Object value) {
    public double size() {
      return value instanceof Number number ? number.doubleValue() : 0;
    }

    public boolean hasNumber() {
      return value instanceof Number;
    }
  }

  private final ReportAccess reports;
  private final SearchResults results;
  private final Store store;
  private final Users users;
  private final ServerLog messages;
  private final UntilNextImport<Overview> kept;
  private final Map<Long, LeaderChoice> latestByGrant = new ConcurrentHashMap<>();
  private final ScheduledExecutorService background = Executors.newSingleThreadScheduledExecutor();
  private String lastTrouble = "";

  LeaderOverviews(
      ReportAccess reports,
      SearchResults results,
      Installation installation,
      Users users,
      ServerLog messages) {
    this.reports = reports;
    this.results = results;
    this.store = installation.store();
    this.users = users;
    this.messages = messages;
    this.kept = new UntilNextImport<>(store);
  }

  /** A page that was kept is judged and logged like one that is made. */
  Overview show(Visitor visitor, LeaderChoice choice) {
    String report = choice.report();
    Map<String, String> options = choice.options();
    reports.require(visitor, report, Right.VIEW);
    try {
      Overview overview =
          kept.get(
              question(visitor, choice),
              () -> results.read(visitor, report, options, LeaderOverviews::read).value(),
              () ->
                  new AuditLog(store)
                      .record(visitor.access(), "rapport", report, options, Map.of()));
      latestByGrant.put(visitor.grant().id(), choice);
      return overview;
    } catch (Failure failure) {
      if (failure.exitStatus() == Failure.SYSTEM) {
        throw failure;
      }
      throw Refusal.notFound();
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A round tells of its own failure.
  public void startMakingAhead() {
    background.scheduleWithFixedDelay(
        this::tryToMakeAhead, 0, SECONDS_BETWEEN_ROUNDS, TimeUnit.SECONDS);
  }

  /** Makes a leader's first page, and the page that they saw last, unless those are kept. */
  void makeAhead(User user) {
    for (Grant grant : user.currentGrants()) {
      if (grant.role() == Role.LEADER && !user.disabled() && !background.isShutdown()) {
        Visitor leader = new Visitor(user, grant, OrganisationChart.read(store));
        Stream.of(LeaderChoice.first(leader), latestByGrant.get(grant.id()))
            .filter(Objects::nonNull)
            .forEach(choice -> makeAhead(leader, choice));
      }
    }
  }

  private void makeAhead(Visitor leader, LeaderChoice choice) {
    if (!reports.allows(leader, choice.report(), Right.VIEW)) {
      return;
    }
    ReportRequest request =
        new ReportRequest(choice.report(), choice.options(), leader.access(), null);
    try {
      kept.get(
          question(leader, choice),
          () -> reports.engine().readAhead(request, LeaderOverviews::read),
          () -> {});
    } catch (Failure failure) {
      // A page that cannot be made for one leader, whose unit is gone, is refused when asked for.
      if (failure.exitStatus() == Failure.SYSTEM) {
        throw failure;
      }
      latestByGrant.remove(leader.grant().id());
    }
  }

  private void tryToMakeAhead() {
    try {
      users.all().forEach(this::makeAhead);
      lastTrouble = "";
    } catch (RuntimeException e) {
      String trouble = Failure.of(e).getMessage();
      if (!trouble.equals(lastTrouble) && !background.isShutdown()) {
        messages.lines().accept("The leaders' pages could not be made ahead: " + trouble);
      }
      lastTrouble = trouble;
    }
  }

  @Override
  public void close() {
    background.shutdownNow();
  }

  private static List<Object> question(Visitor visitor, LeaderChoice choice) {
    return List.of(choice.report(), choice.options(), visitor.access());
  }

  private static Overview read(Document document) {
    Section summary = document.sections().get(0);
    return new Overview(
        document.heading(),
        summary.definition(),
        rows(summary).stream().map(row -> TrendDrawing.of(Trend.read(summary, row))).toList(),
        document.sections().stream().skip(1).flatMap(LeaderOverviews::units).toList());
  }

  private static Stream<Unit> units(Section section) {
    return rows(section).stream()
        .map(
            row ->
                new Unit(
                    Objects.toString(section.cell(row, "enhet_id"), ""),
                    Objects.toString(section.cell(row, "enhet"), ""),
                    row.depth(),
                    section.cell(row, "verdi")));
  }

  private static List<Row> rows(Section section) {
    try (Stream<Row> rows = section.rows().stream()) {
      return rows.toList();
    }
  }
}
