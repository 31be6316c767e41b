package no.helserapport.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.file.AccessDeniedException;
import java.sql.SQLException;
import java.util.Map;
import no.helserapport.support.Failure;
import no.helserapport.support.Yaml;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whose fault a failure is follows from what happened, whatever the message says. */
class BlameTest {
  private static final SqlFile OWN = new SqlFile("egen", "site", "/data/rules/egen.sql", true);
  private static final SqlFile BUILT_IN = new SqlFile("fast", "npr", "sql/rules/fast.sql", false);

  @ParameterizedTest
  @CsvSource({
    "42703, column egen.sql does not exist, true",
    "22012, division by zero, true",
    "57014, kansellert, true",
    "53100, disk full, false",
    "08006, lost /data/rules/egen.sql past the time limit, false",
    "40001, could not serialize, false"
  })
  void theSqlStateDecides(String state, String said, boolean itsOwn) {
    RuntimeException thrown = new IllegalStateException(new SQLException(said, state));
    assertThat(OWN.blame(thrown).isFaultOf(OWN.path())).isEqualTo(itsOwn);
    assertThat(OWN.blame(thrown).exitStatus()).isEqualTo(itsOwn ? Failure.USAGE : Failure.SYSTEM);
    assertThat(BUILT_IN.blame(thrown).exitStatus()).isEqualTo(Failure.SYSTEM);
  }

  @Test
  void onlyTheFirstFileIsBlamed() {
    Failure blamed =
        OWN.blame(catchThrowableOfType(Failure.class, () -> QueryText.bind("a; b", Map.of())));
    assertThat(blamed).hasMessage("/data/rules/egen.sql: The file may hold only one query");
    assertThat(BUILT_IN.blame(blamed)).isSameAs(blamed);
  }

  @Test
  void aFaultyHeaderAndAnUnreadableFileAreTheFilesOwn() {
    assertThat(Yaml.parse(OWN.path(), "a: b").mistake("wrong").isFaultOf(OWN.path())).isTrue();
    assertThat(Failure.of(new AccessDeniedException(OWN.path())).isFaultOf(OWN.path())).isTrue();
    assertThat(Failure.usage(OWN.path()).isFaultOf(OWN.path())).isFalse();
  }
}
