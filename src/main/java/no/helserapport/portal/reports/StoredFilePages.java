package no.helserapport.portal.reports;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import no.helserapport.account.Right;
import no.helserapport.account.Role;
import no.helserapport.audit.AuditLog;
import no.helserapport.portal.web.Downloads;
import no.helserapport.portal.web.ForRoles;
import no.helserapport.portal.web.Refusal;
import no.helserapport.portal.web.Visitor;
import no.helserapport.render.Format;
import no.helserapport.schedule.StoredOutput;
import no.helserapport.schedule.StoredOutputs;
import no.helserapport.store.Access;
import no.helserapport.store.Store;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;

/** The files that jobs have made. Who may have one is judged when it is asked for. */
@Controller
class StoredFilePages {
  private final StoredOutputs outputs;
  private final ReportAccess reports;
  private final AuditLog log;

  StoredFilePages(Store store, ReportAccess reports, AuditLog log) {
    this.outputs = new StoredOutputs(store);
    this.reports = reports;
    this.log = log;
  }

  @ForRoles({Role.REGISTRY, Role.COMMISSION, Role.LEADER, Role.CASEWORKER})
  @GetMapping("/filer")
  String list(Visitor visitor, Model model) {
    model.addAttribute("files", available(visitor));
    model.addAttribute(
        "title",
        visitor.menu().stream()
            .filter(link -> link.path().equals("/filer"))
            .findFirst()
            .orElseThrow()
            .label());
    return "files";
  }

  @ForRoles({Role.REGISTRY, Role.COMMISSION, Role.LEADER, Role.CASEWORKER})
  @GetMapping("/filer/{fil}")
  void download(Visitor visitor, @PathVariable long fil, HttpServletResponse response)
      throws IOException {
    StoredOutput file =
        outputs.find(fil).filter(found -> mayHave(visitor, found)).orElseThrow(Refusal::notFound);
    if (outputs.isOutdated(file.id())) {
      throw Refusal.forbidden(
          "Sperring eller skjerming av opplysninger i filen er endret etter at den ble laget. Kjør rapporten på nytt under Rapporter.");
    }
    Format format = Format.of(Path.of(file.fileName()));
    Map<String, String> criteria =
        new HashMap<>(Map.of("fil", String.valueOf(file.id()), "format", format.extension()));
    criteria.put("from", file.period().from().toString());
    criteria.put("to", file.period().to().toString());
    criteria.put("unit", Objects.requireNonNullElse(file.unit(), "alle"));
    log.record(
        visitor.access(), "nedlasting", file.report(), criteria, outputs.patients(file.id()));
    Downloads.send(
        response,
        file.fileName(),
        format.mediaType(),
        file.size(),
        out -> outputs.copy(file.id(), out));
  }

  List<StoredOutput> available(Visitor visitor) {
    return outputs.list().stream().filter(file -> mayHave(visitor, file)).toList();
  }

  /** Only if the visitor could have made the same file themselves. */
  private boolean mayHave(Visitor visitor, StoredOutput file) {
    Access access = visitor.access();
    return file.audience().equals(visitor.role().word())
        && visitor.covers(file.unit(), file.period())
        && access.patients() == null
        && (access.seesPatients() || !file.seesPatients())
        && (access.seesBlocked() || !file.seesBlocked())
        && reports.allows(visitor, file.report(), Right.DOWNLOAD);
  }
}
