package no.helserapport.portal.reports;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import no.helserapport.account.Grant;
import no.helserapport.account.Right;
import no.helserapport.batch.Installation;
import no.helserapport.portal.web.Refusal;
import no.helserapport.portal.web.Visitor;
import no.helserapport.report.Reports;
import no.helserapport.report.definition.Definition;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Which reports a visitor may run or download. The site's own are picked up as they change. */
@Component
public class ReportAccess {
  private final Installation installation;
  private @Nullable Loaded loaded;

  private record Loaded(
      List<String> siteFiles, Reports engine, Map<String, Definition> definitions) {}

  ReportAccess(Installation installation) {
    this.installation = installation;
  }

  public static Right right(Grant grant, Definition report) {
    return grant.rightTo(report.id(), report.audience(), report.download(), report.listsPatients());
  }

  public Reports engine() {
    return current().engine();
  }

  public Collection<Definition> all() {
    return current().definitions().values();
  }

  List<Definition> runnable(Visitor visitor) {
    return all().stream()
        .filter(report -> right(visitor.grant(), report).includes(Right.VIEW))
        .toList();
  }

  public boolean allows(Visitor visitor, String id, Right wanted) {
    Definition report = current().definitions().get(id);
    return report != null && right(visitor.grant(), report).includes(wanted);
  }

  public Definition require(Visitor visitor, String id, Right wanted) {
    Definition report = current().definitions().get(id);
    if (report == null) {
      throw Refusal.notFound();
    }
    if (!right(visitor.grant(), report).includes(wanted)) {
      throw Refusal.forbidden(
          "Du har ikke rett til å "
              + (wanted == Right.VIEW ? "kjøre" : "laste ned")
              + " rapporten «"
              + report.title()
              + "».");
    }
    return report;
  }

  private synchronized Loaded current() {
    List<String> siteFiles =
        installation.site().files("reports", ".sql").stream()
            .map(file -> file + " " + file.toFile().lastModified())
            .toList();
    if (loaded == null || !loaded.siteFiles().equals(siteFiles)) {
      Reports engine = new Reports(installation);
      Map<String, Definition> definitions = new TreeMap<>();
      engine.catalog().list().reports().forEach(report -> definitions.put(report.id(), report));
      loaded = new Loaded(siteFiles, engine, definitions);
    }
    return loaded;
  }
}
