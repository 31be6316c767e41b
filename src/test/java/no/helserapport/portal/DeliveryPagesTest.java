package no.helserapport.portal;

import static org.assertj.core.api.Assertions.assertThat;

import no.helserapport.account.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(TestPortal.Shared.class)
class DeliveryPagesTest {
  @Test
  void anOfficerConfirmsAFallRecordsTheVerdictAndLooksUpANumber(TestPortal portal) {
    int made = portal.export();
    // The same delivery once more, as one that a job has held for its volume.
    int held = made + 1;
    portal.execute(
        """
        insert into ops.leveranse
        select (jsonb_populate_record(l, jsonb_build_object(
          'id', id + 1, 'volumfall', 'episode 20 -> 15', 'krever_godkjenning', true))).*
        from ops.leveranse l where id = %1$d;
        insert into ops.leveranse_fil
        select (jsonb_populate_record(f, jsonb_build_object(
          'leveranse_id', leveranse_id + 1, 'melding_id', melding_id || '-2'))).*
        from ops.leveranse_fil f where leveranse_id = %1$d;
        insert into ops.leveranse_arkiv
        select leveranse_id + 1, navn, nr, innhold from ops.leveranse_arkiv where leveranse_id = %1$d
        """
            .formatted(made));
    String page = "/leveranser/" + held;
    Client officer = portal.as(Role.REGISTRY);

    assertThat(officer.get(page).text())
        .contains("episode 20 -&gt; 15")
        .doesNotContain("Før inn svaret");
    assertThat(officer.submit(page + "/svar", "svar", "approved").text()).contains("er ikke sendt");
    assertThat(officer.submit(page + "/godkjenn").text()).contains("Kryss av");
    assertThat(officer.submit(page + "/godkjenn", "bekreft", "ja").text())
        .contains("lagt i utboksen", "Før inn svaret");
    assertThat(
            officer
                .submit(
                    page + "/svar",
                    "svar",
                    "errors",
                    "melding",
                    "NPR_ORD",
                    "merknad",
                    "<b>E-post</b>")
                .text())
        .contains("feil meldt av registeret", "&lt;b&gt;E-post");

    String number =
        portal.texts("select nummer from ops.sendt_pasientnummer where pasient_id = 'K1'").get(0);
    assertThat(officer.get("/rapporter/pasientnummer").is(200).text())
        .contains("Registerets nummer");
    assertThat(officer.submit("/rapporter/pasientnummer", "nummer", number).text())
        .contains(number + "<")
        .containsPattern(">\\s*K1\\s*<");
  }
}
