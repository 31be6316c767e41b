package no.helserapport.intake;

import static no.helserapport.intake.ImportSite.counts;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import no.helserapport.batch.Installation;
import no.helserapport.store.Transaction;
import no.helserapport.testing.Outcome;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * The contract's rules for revisions, sources, withdrawal and deletion. Each test has its own ids.
 */
class RevisionsTest {
  private static final String EPISODE = "id;pasient_id;enhet_id;type;inn_tid;revisjon\n";
  private static final String STAY = ";U;opphold;2026-01-01T10:00;";
  private static final String CONDITION = "id;episode_id;rekkefolge;kode\n";
  private static ImportSite store;

  @BeforeAll
  static void open() {
    store = new ImportSite();
  }

  @AfterAll
  static void close() {
    store.close();
  }

  @Test
  void theHighestRevisionWinsAndARowIsReplacedWhole() {
    Outcome first =
        store
            .deliver(
                "",
                "pasient",
                """
        id;fornavn;adresse;revisjon
        R1;to;Gata 1;2
        R1;en;Gata 1;
        R2;en;Gata 2;
        R2;en;Gata 2;1
        R3;en;Gata 3;
        R4;en;;
        """)
            .exits(0);
    String untouched = store.texts("select xmin::text from store.pasient where id = 'R4'").get(0);
    Outcome second =
        store
            .deliver(
                "", "pasient", "id;fornavn;revisjon\nR1;gammel;1\nR2;rettet;1\nR3;ny;5\nR4;en;1\n")
            .exits(0);

    assertThat(counts(first, "pasient")).isEqualTo("4 new, 1 stale");
    assertThat(counts(second, "pasient")).isEqualTo("2 changed, 1 unchanged, 1 stale");
    assertThat(
            store.texts(
                "select concat_ws(' ', id, fornavn, adresse) from store.pasient where id like 'R_' order by id"))
        .containsExactly("R1 to Gata 1", "R2 rettet", "R3 ny", "R4 en");
    assertThat(store.texts("select xmin::text from store.pasient where id = 'R4'"))
        .containsExactly(untouched);
  }

  @Test
  void differentRowsWithOneIdAndRevisionAreBothRejected() {
    Outcome outcome =
        store
            .deliver(
                "",
                "pasient",
                """
        id;fornavn;revisjon
        C1;en;1
        C1;a;2
        C1;b;2
        C2;a;1
        C2;b;1
        C2;to;2
        """)
            .exits(1);

    assertThat(counts(outcome, "pasient")).isEqualTo("2 new, 4 rejected");
    assertThat(store.texts("select fornavn from store.pasient where id like 'C_' order by id"))
        .containsExactly("en", "to");
    assertThat(store.texts("select rad_id from ops.avvist_rad where rad_id like 'C_'"))
        .containsExactly("C1", "C1");
  }

  @Test
  void aDeletionPurgesAllBeneathForGood() {
    String[] delivery = {
      "pasient", "id;fornavn;revisjon\nD1;Slettes;9\nD2;Blir;1\n",
      "episode", EPISODE + "DE1;D1" + STAY + "\nDE2;D1" + STAY + "\nDE3;D1;U;opphold;i fjor;\n",
      "tilstand",
          CONDITION + "DT1;DE1;1;F20.0\nDT2;DE2;1;F20.0\nDT3;DE3;1;F20.0\nDT4;DE1;en;F20.0\n"
    };
    store.deliver("", delivery).exits(1);

    Outcome deletion =
        store
            .deliver(
                "",
                "pasient",
                "id;status\nD1;84\nD9;84\n",
                "episode",
                EPISODE + "DE2;D2" + STAY + "2\n")
            .exits(0);
    Outcome again = store.deliver("", delivery).exits(0);
    Outcome later =
        store
            .deliver(
                "",
                "pasient",
                "id;revisjon;status\nD9;99;\nD1;;84\n",
                "episode",
                EPISODE + "DE5;D1" + STAY + "\n",
                "tilstand",
                CONDITION + "DT5;DE5;1;F20.0\n")
            .exits(0);

    assertThat(counts(deletion, "total")).isEqualTo("1 changed, 7 deleted");
    assertThat(counts(again, "total")).isEqualTo("2 unchanged, 7 stale");
    assertThat(counts(later, "total")).isEqualTo("1 unchanged, 3 stale");
    assertThat(
            store.texts(
                "select id from (select id from store.pasient union all select id from store.episode union all select id from store.tilstand) t where id like 'D%'"))
        .containsExactlyInAnyOrder("D2", "DE2", "DT2");
    assertThat(store.texts("select rad_id from ops.avvist_rad where rad_id like 'D%'")).isEmpty();
  }

  @Test
  void aDeletionWinsWithinItsDeliveryAndNeedsNothingElseToBeReadable() {
    Outcome outcome =
        store.deliver(
            "",
            "pasient",
            "id;fodselsdato;revisjon;status\nW1;;7;\nW1;aldri;1;84 Slettet\nW1;;;84\nW1;nei;8;\n");

    assertThat(counts(outcome.exits(0), "pasient")).isEqualTo("2 stale, 1 deleted");
    assertThat(store.texts("select id from store.pasient where id = 'W1'")).isEmpty();
  }

  @Test
  void anIdBelongsToOneSourceUnlessTheOtherHasAPrefix() {
    store.deliver("", "pasient", "id;fornavn\nS1;epj\nS2;epj\n").exits(0);
    String[] colliding = {"pasient", "id;fornavn;status\nS1;annen;\nS2;;84\n"};

    Outcome refused = store.deliver("--source annen", colliding).exits(1);
    store.deliver("", "pasient", "id;fornavn\nS1;epj\n").exits(0);
    assertThat(counts(refused, "pasient")).isEqualTo("2 rejected");
    assertThat(refused.err()).contains("line 3 (id S2): another source owns this id");
    assertThat(store.texts("select rad_id from ops.avvist_rad where kilde = 'annen'"))
        .containsExactly("S1", "S2");

    store.site.with("HELSERAPPORT_SOURCE_ANNEN_PREFIX", "a:");
    store
        .deliver(
            "--source annen",
            colliding[0],
            colliding[1],
            "episode",
            EPISODE + "SE1;S1" + STAY + "\n")
        .exits(0);
    assertThat(
            store.texts(
                "select id || ' ' || fornavn from store.pasient where id like '%S_' order by id"))
        .containsExactly("S1 epj", "S2 epj", "a:S1 annen");
    assertThat(
            store.texts(
                "select pasient_id || ' ' || enhet_id from store.episode where id = 'a:SE1'"))
        .containsExactly("a:S1 a:U");
    assertThat(store.texts("select rad_id from ops.avvist_rad where kilde = 'annen'")).isEmpty();

    store.site.with("HELSERAPPORT_SOURCE_ANNEN_PREFIX", "b:");
    store.deliver("--source annen", colliding).refuses(2, "with the prefix 'a:', and now has 'b:'");
    assertThat(
            counts(
                store
                    .deliver("--source annen --replace", "pasient", "id;fornavn\nS1;annen\n")
                    .exits(0),
                "pasient"))
        .isEqualTo("1 new, 1 withdrawn");
  }

  @Test
  void replaceWithdrawsOnlyTheAbsentRowsOfItsSourceAndTables() {
    store.deliver("--source nabo", "pasient", "id;kjonn\nX9;1\n").exits(0);
    store
        .deliver(
            "--source hel",
            "pasient",
            "id;dodsdato;revisjon\nX1;;\nX2;;5\nX3;;\nX4;aldri;\n",
            "enhet",
            "id;navn\nXU1;En\nXU2;To\n",
            "episode",
            EPISODE + "XE2;X2" + STAY + "\n")
        .exits(1);

    Outcome replaced =
        store
            .deliver(
                "--source hel --replace",
                "pasient",
                "id;dodsdato\nX1;\nX3;aldri\n",
                "enhet",
                "id;navn\nXU1;En\n")
            .exits(1);

    assertThat(counts(replaced, "pasient")).isEqualTo("1 unchanged, 1 rejected, 1 withdrawn");
    assertThat(visible()).containsExactlyInAnyOrder("X1", "X3", "X9", "XU1");
    assertThat(store.site.json("check").rows())
        .filteredOn(row -> row.get("rad_id").asString("").equals("XE2"))
        .extracting(row -> row.get("regel").asString() + " " + row.get("alvor").asString())
        .containsExactly("under-trukket-rad advarsel");
    assertThat(store.texts("select rad_id from ops.avvist_rad where kilde = 'hel'"))
        .containsExactly("X3");

    Outcome back =
        store
            .deliver(
                "--source nabo", "pasient", "id;revisjon\nX2;1\n", "enhet", "id;navn\nXU2;To\n")
            .exits(0);
    assertThat(counts(back, "total")).isEqualTo("2 new");
    assertThat(visible()).containsExactlyInAnyOrder("X1", "X2", "X3", "X9", "XU1", "XU2", "XE2");
  }

  @Test
  void tombstonesFromElsewherePurgeLikeADeletionAndExtensionsAreTold() {
    store
        .deliver(
            "",
            "pasient",
            "id;personnummer\nT1;17858029171\n",
            "episode",
            EPISODE + "TE1;T1" + STAY + "\n",
            "tilstand",
            CONDITION + "TT1;TE1;1;F20.0\n")
        .exits(0);
    List<String> told = new ArrayList<>();
    ImportExtension listener =
        new ImportExtension() {
          @Override
          public void deleted(Merge merge) {
            told.addAll(
                merge
                    .transaction()
                    .jdbc()
                    .sql(
                        "select concat_ws(' ', tabell, id, pasient_id, personnummer) from slettet_na")
                    .query(String.class)
                    .list());
          }
        };

    try (Installation installation = store.site.open();
        Transaction transaction = installation.store().begin()) {
      new ImportJob(installation, List.of(listener))
          .applyTombstones(transaction, "select 'pasient', 'T1', 'epj', now()", "test", line -> {});
      transaction.commit();
    }

    assertThat(told)
        .containsExactlyInAnyOrder(
            "pasient T1 T1 17858029171", "episode TE1 T1", "tilstand TT1 T1");
    assertThat(store.texts("select id from store.tilstand where id = 'TT1'")).isEmpty();
  }

  private static List<String> visible() {
    return store.texts(
        "select id from (select id from full_access.pasient union all select id from full_access.enhet union all select id from full_access.episode) t where id like 'X%'");
  }
}
