package no.helserapport.npr;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import no.helserapport.delivery.PatientRows;
import no.helserapport.delivery.SourceRow;
import no.helserapport.npr.OrdXml.Episode;
import no.helserapport.npr.OrdXml.Henvisningsperiode;
import no.helserapport.npr.OrdXml.Kode;
import no.helserapport.npr.OrdXml.Prosedyre;
import no.helserapport.npr.OrdXml.Tilstand;
import no.helserapport.npr.OrdXml.Tiltak;
import no.helserapport.npr.OrdXml.Tjeneste;

/** A patient in NPR_ORD: referrals and episodes. */
record Activity(Units units) {
  Object patient(PatientRows rows) {
    OrdXml.Objektholder holder = new OrdXml.Objektholder();
    holder.pasientNr = rows.number();
    holder.pasient = NprMessage.patient(rows);
    rows.all("henvisning").forEach(row -> holder.henvisningsperiode.add(referral(row, rows)));
    rows.all("episode").forEach(row -> holder.episode.add(episode(row, rows)));
    return holder;
  }

  private Henvisningsperiode referral(SourceRow row, PatientRows rows) {
    Henvisningsperiode period = row.fill(new Henvisningsperiode());
    period.henvisning = row.fill(new OrdXml.Henvisning());
    period.henvisning.refEnhet = units.roles(row);
    period.henvisning.utsettelse = rows.elements(row, "utsettelse", OrdXml.Utsettelse::new);
    for (String code : row.codes("_oppfolging")) {
      OrdXml.Oppfolging followUp = new OrdXml.Oppfolging();
      followUp.oppfolgingType = code;
      period.oppfolging.add(followUp);
    }
    return period;
  }

  private Episode episode(SourceRow row, PatientRows rows) {
    Episode episode = row.fill(new Episode());
    if ("opphold".equals(row.get("_type"))) {
      episode.avdOpp = row.fill(new OrdXml.AvdOpp());
    } else {
      episode.kontakt = row.fill(new OrdXml.Kontakt());
    }
    episode.refEnhet = units.roles(row);
    episode.samarbeidspart = rows.elements(row, "samarbeidspart", OrdXml.Samarbeidspart::new);
    rows.beneath(row, "tilstand").forEach(condition -> addCondition(episode, condition));
    Map<String, Tjeneste> services = new HashMap<>();
    for (SourceRow performed : rows.beneath(row, "utfort_tjeneste")) {
      Tjeneste service = performed.fill(new Tjeneste());
      service.refEnhet = units.performer(performed.get("_enhet"));
      services.put(performed.id(), service);
      episode.tjeneste.add(service);
    }
    for (SourceRow procedure : rows.beneath(row, "prosedyre")) {
      Tjeneste named = services.get(procedure.get("_tjeneste"));
      addProcedure(
          named == null ? impliedService(episode, procedure, services.size()) : named, procedure);
    }
    return episode;
  }

  /** Rows with the same place and axis are the codes of one condition. */
  private static void addCondition(Episode episode, SourceRow row) {
    Tilstand condition =
        findOrAdd(
            episode.tilstand,
            row.fill(new Tilstand()),
            (one, other) ->
                one.tilstNr.equals(other.tilstNr) && Objects.equals(one.akse, other.akse));
    addCode(condition.kode, row, Objects.requireNonNullElse(episode.utDatoTid, episode.innDatoTid));
  }

  /** Procedures that name no service make one for each time they start at. */
  private static Tjeneste impliedService(Episode episode, SourceRow procedure, int named) {
    Tjeneste service = new Tjeneste();
    service.startDatoTid =
        Objects.requireNonNullElse(procedure.get("startDatoTid"), episode.innDatoTid);
    return findOrAdd(
        episode.tjeneste.subList(named, episode.tjeneste.size()),
        service,
        (one, other) -> one.startDatoTid.equals(other.startDatoTid));
  }

  private static void addProcedure(Tjeneste service, SourceRow row) {
    Tiltak measure =
        findOrAdd(
            service.tiltak,
            row.fill(new Tiltak()),
            (one, other) ->
                one.typeTiltak.equals(other.typeTiltak)
                    && Objects.equals(one.startDatoTid, other.startDatoTid)
                    && Objects.equals(one.sluttDatoTid, other.sluttDatoTid));
    Prosedyre given = row.fill(new Prosedyre());
    if (given.prosNr == null) {
      given.prosNr =
          String.valueOf(
              measure.prosedyre.stream()
                      .mapToLong(other -> Long.parseLong(other.prosNr))
                      .max()
                      .orElse(0)
                  + 1);
    }
    Prosedyre procedure =
        findOrAdd(measure.prosedyre, given, (one, other) -> one.prosNr.equals(other.prosNr));
    addCode(
        procedure.kode,
        row,
        Objects.requireNonNullElse(measure.startDatoTid, service.startDatoTid));
  }

  private static void addCode(List<Kode> codes, SourceRow row, String time) {
    Kode code = row.fill(new Kode());
    if (code.kodeNr == null) {
      code.kodeNr =
          String.valueOf(
              codes.isEmpty() ? 1 : Long.parseLong(codes.get(codes.size() - 1).kodeNr) + 1);
    }
    if (code.kodeVersjon == null) {
      code.kodeVersjon = time.substring(0, 4);
    }
    codes.add(code);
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
