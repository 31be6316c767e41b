package no.helserapport.portal.reports;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import no.helserapport.account.Role;
import no.helserapport.batch.Installation;
import no.helserapport.portal.web.UntilNextImport;
import no.helserapport.portal.web.Visitor;
import no.helserapport.report.definition.Definition;
import no.helserapport.store.Access;
import no.helserapport.store.Snapshot;
import no.helserapport.store.SqlFile;
import no.helserapport.store.Store;
import no.helserapport.support.Oslo;
import no.helserapport.support.Resources;
import no.helserapport.support.Yaml;
import org.springframework.stereotype.Component;

/** Offers a leader only the reports that the units have data for. It is no access control. */
@Component
class RelevantReports {
  private static final String FILE = "portal/relevance.yaml";

  private final Yaml needs = Yaml.parse(FILE, Resources.text(FILE));
  private final Store store;
  private final UntilNextImport<Set<String>> kinds;

  RelevantReports(Installation installation) {
    this.store = installation.store();
    this.kinds = new UntilNextImport<>(store);
  }

  List<Definition> offered(Visitor visitor, List<Definition> reports) {
    if (visitor.role() != Role.LEADER) {
      return reports;
    }
    Set<String> present = kinds.get(visitor.access(), () -> present(visitor.access()), () -> {});
    return reports.stream().filter(report -> present.containsAll(needed(report))).toList();
  }

  private List<String> needed(Definition report) {
    SqlFile file = report.file();
    if (file.siteOwn()) {
      return List.of();
    }
    Yaml own = needs.get("reports");
    return own.has(report.id()) ? own.texts(report.id()) : needs.get("areas").texts(file.area());
  }

  private Set<String> present(Access access) {
    Set<String> present = new HashSet<>();
    try (Snapshot snapshot = store.snapshot(access, Oslo.now())) {
      snapshot.showBlocked(true);
      for (Map.Entry<String, Yaml> kind : needs.get("data").entries().entrySet()) {
        if (snapshot.anyRow(kind.getValue().text())) {
          present.add(kind.getKey());
        }
      }
    }
    return present;
  }
}
