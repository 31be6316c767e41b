package no.helserapport.npr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import no.helserapport.delivery.content.PatientRows;
import no.helserapport.delivery.content.SourceRow;
import no.helserapport.npr.EpisodeXml.Helseperson;
import no.helserapport.npr.EpisodeXml.Prosedyre;
import no.helserapport.npr.EpisodeXml.Tiltak;
import no.helserapport.npr.EpisodeXml.Tjeneste;

/**
 * Makes the services of one episode, with their measures and procedures.
 *
 * @param start when the episode started
 * @param staff the episode's health personnel, of whom some name a procedure
 */
record Services(Units units, String start, List<SourceRow> staff) {
  List<Tjeneste> of(SourceRow episode, PatientRows rows) {
    List<Tjeneste> services = new ArrayList<>();
    Map<String, Tjeneste> byId = new HashMap<>();
    for (SourceRow performed : rows.beneath(episode, "utfort_tjeneste")) {
      Tjeneste service = performed.fill(new Tjeneste());
      service.tjenesteenhetID = units.number(performed.get("_enhet"));
      byId.put(performed.id(), service);
      services.add(service);
    }
    Map<String, Tjeneste> impliedByStart = new HashMap<>();
    Map<String, Tiltak> measureByProcedure = new HashMap<>();
    for (SourceRow procedure : rows.beneath(episode, "prosedyre")) {
      Tjeneste service = byId.get(procedure.get("_tjeneste"));
      if (service == null) {
        service =
            impliedByStart.computeIfAbsent(
                Objects.requireNonNullElse(procedure.get("startDatoTid"), start),
                time -> addImplied(services, time));
      }
      measureByProcedure.put(procedure.id(), addProcedure(service, procedure));
    }
    for (SourceRow person : staff) {
      Tiltak measure = measureByProcedure.get(person.get("_prosedyre"));
      if (measure != null) {
        measure.helseperson.add(person.fill(new Helseperson()));
      }
    }
    services.sort(Comparator.comparing(service -> service.startDatoTid));
    return services;
  }

  /** Procedures that name no service make one for each time they start at. */
  private static Tjeneste addImplied(List<Tjeneste> services, String time) {
    Tjeneste service = new Tjeneste();
    service.startDatoTid = time;
    services.add(service);
    return service;
  }

  private static Tiltak addProcedure(Tjeneste service, SourceRow row) {
    Tiltak measure =
        findOrAdd(
            service.tiltak,
            row.fill(new Tiltak()),
            (one, other) ->
                one.typeTiltak.equals(other.typeTiltak)
                    && Objects.equals(one.startDatoTid, other.startDatoTid)
                    && Objects.equals(one.sluttDatoTid, other.sluttDatoTid));
    List<Prosedyre> earlier = measure.prosedyre;
    Prosedyre given = row.fill(new Prosedyre());
    if (given.prosNr == null) {
      given.prosNr =
          Coding.numberAfter(
              earlier.isEmpty() ? "0" : earlier.get(earlier.size() - 1).prosNr, null);
    }
    Prosedyre procedure =
        Coding.lastOrAdd(earlier, given, (one, other) -> one.prosNr.equals(other.prosNr));
    Coding.addCode(
        procedure.kode,
        row,
        Objects.requireNonNullElse(measure.startDatoTid, service.startDatoTid));
    return measure;
  }

  private static <T> T findOrAdd(List<T> list, T wanted, BiPredicate<T, T> same) {
    for (T item : list) {
      if (same.test(item, wanted)) {
        return item;
      }
    }
    list.add(wanted);
    return wanted;
  }
}
