package no.helserapport.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import no.helserapport.support.Failure;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Errors made as those drivers make them; no such server is asked. */
class SourceErrorsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          sqlserver | S0001 | 18456 | Login failed for user 'rapport'. | 2 | Login failed for user
          sqlserver | 08001 | 18456 | Login failed for user 'rapport'. | 2 | Login failed for user
          sqlserver | S0001 | 207 | Invalid column name 'fodt'. | 2 | 'fodt'
          sqlserver | S0001 | 245 | Conversion failed when converting 'Kari' | 2 | cannot convert
          sqlserver | 42000 | 245 | Conversion failed when converting 'Kari' | 2 | error 245
          sqlserver | 42000 | 50000 | Kari | 3 | error 50000
          sqlserver | S0001 | 3952 | Snapshot isolation transaction failed | 2 | set 'isolation'
          sqlserver | 08S01 | 0 | Connection reset | 3 | cannot be reached
          oracle | 72000 | 1017 | ORA-01017: invalid username/password | 2 | invalid username
          oracle | 42000 | 904 | ORA-00904: "FODT": invalid identifier | 2 | FODT
          oracle | 42000 | 1722 | ORA-01722: unable to convert 'Kari' | 2 | error 1722
          oracle | 72000 | 1555 | ORA-01555: snapshot too old | 3 | too old
          oracle | 72000 | 20001 | ORA-20001: Kari | 3 | error 20001
          """)
  void namesTheCauseAndQuotesNoData(
      String kind, String state, int number, String message, int status, String said) {
    Failure failure =
        new SourceErrors("jdbc:" + kind + ":epj")
            .ofQuery("source epj", new SQLException(message, state, number));

    assertThat(failure.exitStatus()).isEqualTo(status);
    assertThat(failure.getMessage()).contains(said).doesNotContain("Kari");
  }
}
