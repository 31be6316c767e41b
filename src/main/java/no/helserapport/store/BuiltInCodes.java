package no.helserapport.store;

import java.io.IOException;
import java.io.InputStream;
import java.sql.SQLException;
import no.helserapport.support.Failure;
import no.helserapport.support.Resources;
import no.helserapport.support.Sql;

/** Loads the code lists in the resource folder {@code codes}, one file a list. */
final class BuiltInCodes {
  private BuiltInCodes() {}

  static void load(Transaction transaction) {
    transaction.execute(
        """
        delete from ops.kode where innebygd;
        create temp table liste (kode text, tekst text, gyldig_fra date, gyldig_til date)
          on commit drop
        """);
    for (String path : Resources.list("codes")) {
      try (InputStream in = Resources.open(path)) {
        transaction.copy().copyIn("copy liste from stdin (format csv, delimiter ';', header)", in);
        transaction.execute(
            "insert into ops.kode (kodeverk, kode, tekst, gyldig_fra, gyldig_til, innebygd) select %s, *, true from liste; delete from liste"
                .formatted(Sql.literal(Resources.stem(path))));
      } catch (IOException | SQLException | Failure e) {
        throw Failure.system(path + ": " + Failure.of(e).getMessage());
      }
    }
    transaction.execute("analyze ops.kode");
  }
}
