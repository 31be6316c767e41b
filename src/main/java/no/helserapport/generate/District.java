package no.helserapport.generate;

import java.util.List;

/** The units and staff that serve one part of the population, by id. */
record District(
    Clinic adults,
    Clinic children,
    Clinic addiction,
    List<String> acuteWards,
    List<String> offices,
    String nursingHomeOrgnr,
    List<String> doctors,
    List<String> nurses,
    List<String> caseworkers) {

  /** An outpatient clinic, and the ward that it plans stays at. */
  record Clinic(String outpatients, String ward) {}
}
