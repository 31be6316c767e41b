package no.helserapport.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import no.helserapport.batch.Installation;
import no.helserapport.store.Transaction;
import no.helserapport.support.Failure;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class BulkLoadTest {
  private static final String DEFINITIONS =
      """
      select indexdef from pg_indexes where schemaname = 'store'
      union all
      select conname || ' ' || pg_get_constraintdef(oid) from pg_constraint
      where connamespace = 'store'::regnamespace
      order by 1
      """;

  /** An index that is built again gets a new number. */
  private static final String KEY = "select 'store.pasient_pkey'::regclass::oid::text";

  private static final String COUNT = "select count(*) from store.pasient";

  private final ImportSite store = new ImportSite();
  private final List<String> definitions = store.texts(DEFINITIONS);
  private final List<String> key = store.texts(KEY);
  private final Path patients =
      store.site.write(
          "pasient.csv",
          IntStream.rangeClosed(1, 10_001)
              .mapToObj(number -> "P" + number + ";1\n")
              .collect(Collectors.joining("", "id;kjonn\n", "")));

  @AfterEach
  void close() {
    store.close();
  }

  @Test
  void aLargeFirstImportBuildsEveryIndexAndConstraintAgainUnderItsName() {
    store.site.run("import", patients.toString()).exits(0);

    assertThat(store.texts(KEY)).isNotEqualTo(key);
    assertThat(store.texts(DEFINITIONS)).isEqualTo(definitions);
    assertThat(store.texts(COUNT)).containsExactly("10001");
  }

  @Test
  void aFailureAfterTheLoadLeavesTheStoreAsItWas() {
    Path crash = store.site.write("crash.note", "");
    ImportRequest request =
        new ImportRequest(List.of(patients, crash), null, false, "test", line -> {});
    try (Installation installation = store.site.open()) {
      ImportJob job = new ImportJob(installation, List.of(new Crash()));
      assertThatThrownBy(() -> job.importFiles(request)).hasMessage("crash at 10001 rows");
    }

    assertThat(store.texts(KEY)).isEqualTo(key);
    assertThat(store.texts(DEFINITIONS)).isEqualTo(definitions);
    assertThat(store.texts(COUNT)).containsExactly("0");
  }

  @Test
  void aTableThatIsBeingReadIsFilledTheOrdinaryWay() {
    try (Installation installation = store.site.open();
        Transaction reader = installation.store().begin()) {
      reader.execute(COUNT);
      store.site.run("import", patients.toString()).exits(0);
    }

    assertThat(store.texts(KEY)).isEqualTo(key);
    assertThat(store.texts(COUNT)).containsExactly("10001");
  }

  /** Fails once the delivery's rows are in the store. */
  private static final class Crash implements ImportExtension {
    @Override
    public boolean claims(Path file) {
      return true;
    }

    @Override
    public void read(List<Path> files, Merge merge) {
      long rows = merge.transaction().jdbc().sql(COUNT).query(Long.class).single();
      throw Failure.system("crash at " + rows + " rows");
    }
  }
}
