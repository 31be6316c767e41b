package no.helserapport.portal.officer;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import no.helserapport.account.Role;
import no.helserapport.audit.AuditLog;
import no.helserapport.batch.Installation;
import no.helserapport.delivery.ledger.Delivery;
import no.helserapport.delivery.receipt.Verdict;
import no.helserapport.portal.web.FlashNotices;
import no.helserapport.portal.web.ForRoles;
import no.helserapport.portal.web.FormMistake;
import no.helserapport.portal.web.Refusal;
import no.helserapport.portal.web.Visitor;
import no.helserapport.product.Exports;
import no.helserapport.support.Failure;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/**
 * Deliveries and their receipts. The XML holds blocked records and secret identities, which no
 * registry officer may read, so it goes only to the outbox.
 */
@Controller
@ForRoles(Role.REGISTRY)
@RequestMapping("/leveranser")
class DeliveryPages {
  private final Exports exports;
  private final AuditLog log;

  DeliveryPages(Installation installation, AuditLog log) {
    this.exports = new Exports(installation);
    this.log = log;
  }

  @GetMapping
  String list(Visitor visitor, Model model) {
    model.addAttribute(
        "deliveries",
        exports.list().stream()
            .filter(delivery -> visitor.covers(delivery.unitId(), delivery.period()))
            .toList());
    return "deliveries";
  }

  @GetMapping("/{leveranse}")
  String show(Visitor visitor, @PathVariable int leveranse, Model model) {
    model.addAttribute("delivery", find(visitor, leveranse));
    return "delivery";
  }

  @PostMapping("/{leveranse}/godkjenn")
  String approve(
      Visitor visitor,
      @PathVariable int leveranse,
      @RequestParam(defaultValue = "") String bekreft,
      RedirectAttributes flash) {
    Delivery delivery = find(visitor, leveranse);
    return FlashNotices.after(
        flash,
        "/leveranser/" + delivery.id(),
        () -> {
          if (!delivery.sendable()) {
            throw new FormMistake("Leveransen er allerede sendt, eller den kan ikke sendes.");
          }
          if (delivery.needsConfirmation() && bekreft.isEmpty()) {
            throw new FormMistake(
                "Volumet har falt kraftig. Kryss av for at uttrekket er fullstendig før du godkjenner.");
          }
          try {
            exports.send(
                delivery.id(), visitor.user().username(), false, delivery.needsConfirmation());
          } catch (Failure failure) {
            throw new FormMistake(
                "Leveransen kunne ikke legges i utboksen. Gi driftsansvarlig denne meldingen: "
                    + failure.getMessage());
          }
          log.record(
              visitor.access(),
              "leveranse godkjent",
              String.valueOf(delivery.id()),
              Map.of("unit", delivery.unitId()),
              Map.of());
          return "Leveransen er godkjent og lagt i utboksen.";
        });
  }

  @PostMapping("/{leveranse}/svar")
  String judge(
      Visitor visitor,
      @PathVariable int leveranse,
      @RequestParam(defaultValue = "") String svar,
      @RequestParam(defaultValue = "") String melding,
      @RequestParam(defaultValue = "") String merknad,
      RedirectAttributes flash) {
    Delivery delivery = find(visitor, leveranse);
    return FlashNotices.after(
        flash,
        "/leveranser/" + delivery.id(),
        () -> {
          Verdict verdict =
              Verdict.named(svar).orElseThrow(() -> new FormMistake("Velg hva registeret svarte."));
          try {
            exports.judge(
                delivery.id(),
                verdict,
                melding.isEmpty() ? List.of() : List.of(melding),
                merknad,
                visitor.user().username());
          } catch (Failure failure) {
            throw new FormMistake(
                Objects.requireNonNullElse(
                    failure.remark().bokmal(), "Svaret kunne ikke føres inn."));
          }
          return "Registerets svar er ført inn.";
        });
  }

  private Delivery find(Visitor visitor, int id) {
    return exports
        .find(id)
        .filter(delivery -> visitor.covers(delivery.unitId(), delivery.period()))
        .orElseThrow(Refusal::notFound);
  }
}
