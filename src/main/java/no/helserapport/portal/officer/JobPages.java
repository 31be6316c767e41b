package no.helserapport.portal.officer;

import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Map;
import no.helserapport.account.Role;
import no.helserapport.audit.AuditLog;
import no.helserapport.batch.Installation;
import no.helserapport.portal.web.FlashNotices;
import no.helserapport.portal.web.ForRoles;
import no.helserapport.portal.web.Form;
import no.helserapport.portal.web.FormMistake;
import no.helserapport.portal.web.Refusal;
import no.helserapport.portal.web.Visitor;
import no.helserapport.product.Exports;
import no.helserapport.schedule.JobStatus;
import no.helserapport.schedule.Run;
import no.helserapport.schedule.RunState;
import no.helserapport.schedule.Schedules;
import no.helserapport.support.Failure;
import no.helserapport.support.Oslo;
import no.helserapport.support.Period;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** The registry officer's deadlines and runs. A run that they start covers only their units. */
@Controller
@ForRoles(Role.REGISTRY)
class JobPages {
  private static final int RUNS_SHOWN = 100;

  private final Schedules schedules;
  private final Exports exports;
  private final AuditLog log;

  JobPages(Schedules schedules, Installation installation, AuditLog log) {
    this.schedules = schedules;
    this.exports = new Exports(installation);
    this.log = log;
  }

  @GetMapping("/frister")
  String deadlines(Visitor visitor, Model model) {
    List<JobStatus> jobs = schedules.jobs();
    model.addAttribute("jobs", jobs).addAttribute("faults", schedules.faults());
    model.addAttribute("deadlines", Deadline.of(jobs, Oslo.today()));
    model.addAttribute(
        "waiting",
        exports.list().stream()
            .filter(
                delivery ->
                    delivery.sendable()
                        && !delivery.hasLeft()
                        && visitor.covers(delivery.unitId(), delivery.period()))
            .count());
    model.addAttribute(
        "unanswered",
        exports.unanswered(Oslo.now()).stream()
            .filter(delivery -> visitor.covers(delivery.unitId(), delivery.period()))
            .toList());
    return "deadlines";
  }

  @GetMapping("/kjoringer")
  String runs(
      Visitor visitor,
      @RequestParam(defaultValue = "false") boolean folg,
      Model model,
      HttpServletResponse response) {
    List<Run> runs =
        schedules.runs(RUNS_SHOWN).stream().filter(run -> concerns(visitor, run)).toList();
    List<Run> running = runs.stream().filter(run -> run.state() == RunState.RUNNING).toList();
    // Only when asked for: a page that reloads itself would wipe a half-filled form.
    if (folg && !running.isEmpty()) {
      response.setHeader("Refresh", "5");
    }
    model
        .addAttribute("jobs", schedules.jobs())
        .addAttribute("runs", runs)
        .addAttribute("running", running)
        .addAttribute("following", folg)
        .addAttribute("form", Form.of(Map.of()));
    return "runs";
  }

  @PostMapping("/kjoringer")
  String start(
      Visitor visitor,
      @RequestParam MultiValueMap<String, String> fields,
      RedirectAttributes flash) {
    Form form = new Form(fields);
    return FlashNotices.after(
        flash, "/kjoringer", () -> start(visitor, form.text("jobb"), form.period()));
  }

  @PostMapping("/kjoringer/{kjoring}/gjenta")
  String rerun(Visitor visitor, @PathVariable long kjoring, RedirectAttributes flash) {
    Run run =
        schedules
            .run(kjoring)
            .filter(found -> concerns(visitor, found))
            .orElseThrow(Refusal::notFound);
    return FlashNotices.after(flash, "/kjoringer", () -> start(visitor, run.job(), run.period()));
  }

  /** A run for every unit concerns every officer; one for some units, those who share any. */
  private static boolean concerns(Visitor visitor, Run run) {
    List<String> units = run.units();
    return units == null
        || units.stream()
            .anyMatch(
                unit ->
                    visitor.covers(unit) || visitor.organisation().covers(unit, visitor.unit()));
  }

  private String start(Visitor visitor, String id, @Nullable Period period) {
    JobStatus job =
        schedules.jobs().stream()
            .filter(each -> each.id().equals(id))
            .findFirst()
            .orElseThrow(() -> new FormMistake("Velg en jobb fra listen."));
    Map<String, String> criteria =
        period == null
            ? Map.of()
            : Map.of("from", period.from().toString(), "to", period.to().toString());
    log.record(visitor.access(), "jobb startet", id, criteria, Map.of());
    try {
      schedules.start(id, period, visitor.user().username(), visitor.access().units());
    } catch (Failure failure) {
      if (failure.exitStatus() != Failure.USAGE) {
        throw failure;
      }
      throw new FormMistake(
          "«" + job.title() + "» kan ikke startes nå. Den kjører trolig allerede.");
    }
    return "«" + job.title() + "» er startet.";
  }
}
