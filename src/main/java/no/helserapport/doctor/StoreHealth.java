package no.helserapport.doctor;

import static no.helserapport.doctor.Diagnosis.mend;
import static no.helserapport.doctor.Diagnosis.note;
import static no.helserapport.doctor.Diagnosis.ok;

import java.util.ArrayList;
import java.util.List;
import no.helserapport.batch.Installation;
import no.helserapport.store.Access;
import no.helserapport.store.ReaderRoles;
import no.helserapport.store.Snapshot;
import no.helserapport.support.Oslo;

/** The checks that need the store: the server, its roles, code lists and contact persons. */
record StoreHealth(Installation installation) {
  private static final String WITHOUT_CONTACT =
      """
      select distinct virksomhet_id from enhet e
      where sektor is not null and nedlagt_dato is null and not exists (
        select from kontaktperson k join enhet o on o.id = k.enhet_id where o.virksomhet_id = e.virksomhet_id)
      order by 1
      """;

  private static final String MISSING_LISTS =
      """
      select navn from (values ('ICD-10', 'ICD-10'), ('ICPC-2', 'ICPC-2'), ('3402', 'municipality numbers')) l (liste, navn)
      where not exists (select from kode where kodeverk = liste)
      """;

  List<Diagnosis> examine(String topic) {
    List<Diagnosis> found = new ArrayList<>();
    try (Snapshot snapshot = installation.store().snapshot(Access.full("doctor"), Oslo.now())) {
      boolean external = installation.settings().find("db.url").isPresent();
      String server = texts(snapshot, "show server_version").get(0);
      found.add(
          ok(topic, (external ? "PostgreSQL " : "The embedded PostgreSQL ") + server + " answers"));
      if (external
          && snapshot.anyRow("select from pg_roles where rolname = current_user and rolsuper")) {
        found.add(
            note(topic, "The database user is a superuser; give Helserapport an ordinary one"));
      }
      found.add(roles(installation.store().readerRoles()));
      List<String> lists = texts(snapshot, MISSING_LISTS);
      found.add(
          lists.isEmpty()
              ? ok("code lists", "ICD-10, ICPC-2 and the municipality numbers are imported")
              : note(
                  "code lists",
                  "Only the form is checked until you import " + String.join(", ", lists)));
      List<String> units = texts(snapshot, WITHOUT_CONTACT);
      found.add(
          units.isEmpty()
              ? ok("contacts", "No organisation lacks a contact person")
              : mend(
                  "contacts",
                  "The registries need a row in kontaktperson for " + String.join(", ", units)));
    }
    return found;
  }

  private static Diagnosis roles(ReaderRoles roles) {
    if (!roles.exist()) {
      return mend("roles", "The site's own reports and rules cannot run; " + roles.advice());
    }
    return roles.areCommon()
        ? note(
            "roles", "Another installation could be given the same reader roles; " + roles.advice())
        : ok("roles", "This login has reader roles of its own");
  }

  private static List<String> texts(Snapshot snapshot, String query) {
    return snapshot.rows(query, row -> row.getString(1));
  }
}
