package no.helserapport.portal;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import no.helserapport.account.Right;
import no.helserapport.account.Role;
import no.helserapport.audit.AuditLog;
import no.helserapport.batch.Installation;
import no.helserapport.document.Document;
import no.helserapport.document.Heading;
import no.helserapport.document.Row;
import no.helserapport.document.Section;
import no.helserapport.document.Trend;
import no.helserapport.support.Failure;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** The leader's first page: key figures as run charts, and from each the way down the tree. */
@Controller
class LeaderPages {
  static final String SPECIALIST = "lederoversikt";
  static final String MUNICIPAL = "lederoversikt-omsorg";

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
  private final Results results;
  private final AuditLog log;
  private final UntilNextImport<Overview> overviews;

  LeaderPages(ReportAccess reports, Results results, Installation installation) {
    this.reports = reports;
    this.results = results;
    this.log = new AuditLog(installation.store());
    this.overviews = new UntilNextImport<>(installation.store());
  }

  @For(Role.LEADER)
  @GetMapping(LeaderChoice.PATH)
  String show(
      Visitor visitor,
      @RequestParam(required = false) @Nullable String enhet,
      @RequestParam(required = false) @Nullable String sektor,
      @RequestParam(defaultValue = LeaderChoice.DEFAULT_PERIOD) String periode,
      @RequestParam(required = false) @Nullable String tall,
      Model model) {
    String unit = enhet == null ? visitor.unit() : enhet;
    if (unit != null && !visitor.hasHad(unit)) {
      throw Refusal.forbidden("Du har ikke tilgang til denne enheten.");
    }
    List<String> sectors = sectorsBeneath(visitor, unit);
    boolean municipal =
        LeaderChoice.MUNICIPAL.equals(sektor) || sectors.equals(List.of(LeaderChoice.MUNICIPAL));
    LeaderChoice choice =
        new LeaderChoice(unit, municipal ? LeaderChoice.MUNICIPAL : sektor, periode, tall);
    Overview overview = overview(visitor, municipal ? MUNICIPAL : SPECIALIST, choice.options());
    List<Unit> units =
        overview.units().stream().filter(each -> each.depth() == (unit == null ? 0 : 1)).toList();
    model.addAttribute("choice", choice);
    model.addAttribute("overview", overview);
    model.addAttribute("name", visitor.organisation().name(unit));
    model.addAttribute("above", above(visitor, choice));
    model.addAttribute("sectors", choice.sectors(sectors));
    model.addAttribute("units", units);
    model.addAttribute("greatest", units.stream().mapToDouble(Unit::size).max().orElse(0));
    return "leader";
  }

  /** A page that was kept is judged and logged like one that is made. */
  private Overview overview(Visitor visitor, String report, Map<String, String> options) {
    reports.require(visitor, report, Right.VIEW);
    try {
      return overviews.get(
          List.of(report, options, visitor.access()),
          () -> results.read(visitor, report, options, LeaderPages::read).value(),
          () -> log.record(visitor.access(), "rapport", report, options, Map.of()));
    } catch (Failure failure) {
      if (failure.exitStatus() == Failure.SYSTEM) {
        throw failure;
      }
      throw Refusal.notFound();
    }
  }

  private static Overview read(Document document) {
    Section summary = document.sections().get(0);
    return new Overview(
        document.heading(),
        summary.definition(),
        rows(summary).stream().map(row -> TrendDrawing.of(Trend.read(summary, row))).toList(),
        document.sections().stream().skip(1).flatMap(LeaderPages::units).toList());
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

  private static List<String> sectorsBeneath(Visitor visitor, @Nullable String top) {
    return visitor.reportUnits().stream()
        .filter(unit -> visitor.organisation().covers(top, unit.id()))
        .map(Organisation.Unit::sector)
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  /** The way back up, as far as the visitor's own top. */
  private static List<LeaderChoice.Option> above(Visitor visitor, LeaderChoice choice) {
    String chosen = choice.unit();
    if (Objects.equals(chosen, visitor.unit())) {
      return List.of();
    }
    Stream<LeaderChoice.Option> between =
        visitor.units().stream()
            .filter(unit -> !unit.id().equals(chosen) && !unit.id().equals(visitor.unit()))
            .filter(unit -> visitor.organisation().covers(unit.id(), chosen))
            .sorted(Comparator.comparingInt(unit -> unit.lineage().size()))
            .map(unit -> new LeaderChoice.Option(unit.name(), choice.ofUnit(unit.id()), false));
    return Stream.concat(
            Stream.of(new LeaderChoice.Option(visitor.unitName(), choice.ofUnit(null), false)),
            between)
        .toList();
  }
}
