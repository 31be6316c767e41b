package no.helserapport.portal.security;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Arrays;
import java.util.Map;
import no.helserapport.audit.AuditLog;
import no.helserapport.portal.web.FormMistake;
import no.helserapport.portal.web.Refusal;
import no.helserapport.portal.web.ServerLog;
import no.helserapport.portal.web.Visitor;
import no.helserapport.portal.web.WithoutLogin;
import no.helserapport.support.Failure;
import org.slf4j.LoggerFactory;
import org.springframework.beans.TypeMismatchException;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.stereotype.Controller;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.ModelAndView;

/** Logs each refusal, and turns every failure into a page that quotes no data. */
@Controller
@ControllerAdvice
public class ErrorPages {
  public static final String PATH = "/feil";

  private final AuditLog log;
  private final ServerLog messages;

  ErrorPages(AuditLog log, ServerLog messages) {
    this.log = log;
    this.messages = messages;
  }

  /** Where the container sends what goes wrong outside a route. */
  @WithoutLogin
  @RequestMapping(PATH)
  ModelAndView fromContainer(HttpServletRequest request) {
    if (request.getAttribute(RequestDispatcher.ERROR_EXCEPTION) instanceof Throwable thrown) {
      messages.lines().accept("The portal failed: " + Failure.of(thrown).getMessage());
    }
    Object status = request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE);
    return page(
        status instanceof Integer code ? HttpStatusCode.valueOf(code) : HttpStatus.NOT_FOUND);
  }

  @ExceptionHandler
  ModelAndView refused(Refusal refusal, HttpServletRequest request) {
    if (request.getAttribute(RoleGate.VISITOR) instanceof Visitor visitor) {
      // The pattern is ours, so an administrator may read it; the path is whatever was typed.
      String route =
          request.getMethod()
              + " "
              + request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE);
      log.record(
          visitor.access(),
          "avslag",
          route,
          Map.of("grunn", refusal.getMessage(), "sti", request.getRequestURI()),
          Map.of());
    }
    return page(refusal.status()).addObject("explanation", refusal.getMessage());
  }

  @ExceptionHandler
  ModelAndView mistaken(FormMistake mistake) {
    return page(HttpStatus.BAD_REQUEST).addObject("explanation", mistake.getMessage());
  }

  @ExceptionHandler
  ModelAndView failed(Exception thrown) {
    if (thrown instanceof ErrorResponse response) {
      return page(response.getStatusCode());
    }
    if (thrown instanceof TypeMismatchException) {
      return page(HttpStatus.NOT_FOUND);
    }
    Failure failure = Failure.of(thrown);
    if (failure.exitStatus() != Failure.SYSTEM) {
      return page(HttpStatus.BAD_REQUEST).addObject("detail", failure.remark());
    }
    messages.lines().accept("The portal failed: " + failure.getMessage());
    LoggerFactory.getLogger(ErrorPages.class)
        .warn("At {}", Arrays.toString(failure.getStackTrace()));
    return page(HttpStatus.INTERNAL_SERVER_ERROR);
  }

  private static ModelAndView page(HttpStatusCode status) {
    return switch (status.value()) {
      case 403 ->
          page(
              status,
              "Ingen tilgang",
              "Forespørselen ble avvist. Last siden på nytt og prøv igjen.");
      case 404 -> page(status, "Fant ikke siden", "Adressen finnes ikke.");
      case 413 ->
          page(
              status,
              "For stor opplasting",
              "Filene er større enn portalen tar imot. Del opp uttrekket, eller be driftsansvarlig importere det.");
      default ->
          status.is4xxClientError()
              ? page(status, "Det gikk ikke", "Forespørselen kunne ikke utføres.")
              : page(
                  status,
                  "Noe gikk galt",
                  "Prøv igjen om litt, eller med en kortere periode. Årsaken står i driftsloggen.");
    };
  }

  private static ModelAndView page(HttpStatusCode status, String title, String explanation) {
    return new ModelAndView("error", Map.of("title", title, "explanation", explanation), status);
  }
}
