package no.helserapport.coercion;

import no.helserapport.rules.CaseDelivery;
import no.helserapport.rules.CaseFolder;
import no.helserapport.testing.TestSite;

/**
 * Patients for a report's test, with the units, staff and short rows of the coercion rules' cases.
 */
final class Cases {
  private static final CaseFolder COERCION = new CaseFolder("coercion");

  private final CaseDelivery delivery = new CaseDelivery();

  Cases() {
    delivery.share(COERCION);
  }

  Cases patient(String id, String... rows) {
    delivery.patient(COERCION, id, rows);
    return this;
  }

  TestSite imported() {
    return delivery.imported();
  }
}
