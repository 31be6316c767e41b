package no.helserapport.portal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import no.helserapport.account.Role;
import no.helserapport.intake.HeldImports;
import no.helserapport.intake.ImportRequest;
import no.helserapport.intake.WithdrawalLimit;
import no.helserapport.product.Imports;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(TestPortal.Shared.class)
class HeldImportTest {
  private static final String STATUS = "select status from store.tjenesteyter where id = 'HOLD1'";

  @Test
  void anOfficerOfEveryUnitConfirmsOrDiscardsIt(TestPortal portal) {
    Path file = portal.site.write("holdt/tjenesteyter.csv", "id;navn\nHOLD1;Lege\n");
    portal.site.run("import", file.toString(), "--source", "holdt").exits(0);
    portal.site.write("holdt/tjenesteyter.csv", "id;navn\n");
    Client officer = portal.as(Role.REGISTRY);
    String first = hold(portal, file);

    assertThat(officer.get("/opplasting").text()).contains("1 av 1 rader i tjenesteyter");
    portal.as(Role.REGISTRY, "HF").post(first + "/godkjenn", "bekreftet", "on").is(403);
    assertThat(officer.follow(officer.post(first + "/godkjenn")).text()).contains("Kryss av");
    assertThat(officer.follow(officer.post(first + "/forkast")).text())
        .contains("er forkastet")
        .doesNotContain("venter på godkjenning");
    assertThat(portal.texts(STATUS)).containsOnlyNulls();

    assertThat(
            officer
                .follow(officer.post(hold(portal, file) + "/godkjenn", "bekreftet", "on"))
                .text())
        .contains("Uttrekket er lest inn");
    assertThat(portal.texts(STATUS)).containsExactly("trukket");
    assertThat(
            portal.texts(
                "select handling from ops.hendelse where handling like 'innlesing %' order by id"))
        .containsExactly("innlesing forkastet", "innlesing godkjent");
  }

  private static String hold(TestPortal portal, Path file) {
    ImportRequest request =
        new ImportRequest(
            List.of(file),
            "holdt",
            true,
            "jobb",
            line -> {},
            ImportRequest.Mode.NAMED,
            new WithdrawalLimit(20, 0));
    return "/opplasting/"
        + new HeldImports(portal.installation)
            .add("natt", file.toString(), request, new Imports(portal.installation).run(request));
  }
}
