package no.helserapport.portal.web;

import java.util.Comparator;
import java.util.List;
import no.helserapport.account.Grant;
import no.helserapport.account.Role;
import no.helserapport.account.User;
import no.helserapport.report.Reports;
import no.helserapport.store.Access;
import no.helserapport.support.Period;
import org.jspecify.annotations.Nullable;

/** Who is asking, and the one grant that they act under. The public methods are for templates. */
public record Visitor(User user, Grant grant, OrganisationChart organisation) {

  /** One entry of the menu. */
  public record Link(String path, String label) {}

  public Role role() {
    return grant.role();
  }

  public Access access() {
    return grant.access();
  }

  /** The top of the visitor's subtree; null for every unit. */
  public @Nullable String unit() {
    return grant.terms().unit();
  }

  public boolean hasEveryUnit() {
    return unit() == null;
  }

  /** Whether this unit and all beneath it are the visitor's; null asks for every unit. */
  public boolean covers(@Nullable String other) {
    return organisation.covers(unit(), other);
  }

  /** The same for something made for a period, such as a stored file or a delivery. */
  public boolean covers(@Nullable String other, Period period) {
    return organisation.covers(unit(), other, period);
  }

  /** Whether the unit is the visitor's or once was. The views give only the days that it was. */
  public boolean hasHad(String other) {
    return organisation.hasCovered(unit(), other);
  }

  /** The units that the visitor can choose in a report. */
  public List<OrganisationChart.Unit> reportUnits() {
    return organisation.units().values().stream().filter(each -> hasHad(each.id())).toList();
  }

  public List<OrganisationChart.Unit> units() {
    return organisation.units().values().stream().filter(each -> covers(each.id())).toList();
  }

  public String unitName() {
    return organisation.name(unit());
  }

  public String describe(Grant any) {
    String unit = any.terms().unit();
    return any.role().label() + ", " + (unit == null ? "alle enheter" : organisation.name(unit));
  }

  /** The entry of the menu that a report belongs under. */
  public String menuPath(String report) {
    String path =
        switch (report) {
          case MenuReports.SPECIALIST, MenuReports.MUNICIPAL -> "/nokkeltall";
          case MenuReports.CHECKPOINTS -> "/kontrollpunkter";
          case MenuReports.PATIENTS, MenuReports.TIMELINE -> "/pasienter";
          case Reports.FINDINGS -> "/funn";
          default -> "/rapporter";
        };
    return menu().stream().map(Link::path).filter(path::equals).findFirst().orElse("/rapporter");
  }

  /** The entry of the menu that a page lies under: the longest that its path starts with. */
  public String entryFor(String path) {
    return menu().stream()
        .map(Link::path)
        .filter(path::startsWith)
        .max(Comparator.comparingInt(String::length))
        .orElse("");
  }

  /** The first entry is the role's home page. */
  public List<Link> menu() {
    Link reports = new Link("/rapporter", "Rapporter");
    Link patients = new Link("/pasienter", "Pasienter");
    return switch (role()) {
      case REGISTRY ->
          List.of(
              new Link("/frister", "Frister"),
              new Link("/kjoringer", "Kjøringer"),
              new Link("/funn", "Funn"),
              new Link("/leveranser", "Leveranser"),
              new Link("/opplasting", "Last opp"),
              new Link("/filer", "Filer"),
              reports);
      case COMMISSION ->
          List.of(
              new Link("/kommisjon", "Oversikt"),
              new Link("/kontrollpunkter", "Kontrollpunkter"),
              new Link("/kommisjon/kontroll", "Til kontroll"),
              patients,
              new Link("/filer", "Møtepakker"),
              reports);
      case LEADER ->
          List.of(
              new Link("/nokkeltall", "Nøkkeltall"), new Link("/filer", "Arbeidsbøker"), reports);
      case CASEWORKER -> List.of(reports, patients, new Link("/filer", "Filer"));
      case ADMINISTRATOR -> List.of(new Link("/brukere", "Brukere"), reports);
    };
  }
}
