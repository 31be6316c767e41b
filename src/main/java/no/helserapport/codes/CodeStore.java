package no.helserapport.codes;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import no.helserapport.store.Transaction;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Adds versions of codes to the store. Nothing is overwritten (K5.3-4). */
final class CodeStore {
  /** A version already in force is left alone, so that a second import changes nothing. */
  private static final String ADD =
      """
      with lagret as (
        select distinct on (kodeverk, kode, gyldig_fra) kodeverk, kode, tekst, gyldig_fra, gyldig_til
        from ops.kode where not innebygd order by kodeverk, kode, gyldig_fra, id desc)
      insert into ops.kode (kodeverk, kode, tekst, gyldig_fra, gyldig_til, innebygd)
      select *, false from (%s except select * from lagret) nye
      """;

  private static final String GIVEN =
      """
      select kodeverk collate "C", kode collate "C", tekst, fra, til
      from unnest(?::text[], ?::text[], ?::text[], ?::date[], ?::date[]) n (kodeverk, kode, tekst, fra, til)
      """;

  /** A code ends the day before the first edition after its last, unless its end is known. */
  private static final String FROM_EDITIONS =
      """
      select k.kodeverk, k.kode, k.tekst, null::date,
        least(u.neste - 1, case when l.gyldig_til >= k.dato then l.gyldig_til end)
      from (select distinct on (kode) * from ops.kodeutgave where kodeverk = :list order by kode, dato desc) k
      join (select dato, lead(dato) over (order by dato) as neste
            from ops.kodeutgave where kodeverk = :list group by dato) u using (dato)
      left join lagret l on (l.kodeverk, l.kode) = (k.kodeverk, k.kode) and l.gyldig_fra is null
      """;

  private final JdbcClient jdbc;

  CodeStore(Transaction transaction) {
    jdbc = transaction.jdbc();
  }

  /** Returns how many of the versions were new. */
  int add(List<Version> versions) {
    return jdbc.sql(ADD.formatted(GIVEN))
        .param(column(versions, Version::list))
        .param(column(versions, Version::code))
        .param(column(versions, Version::text))
        .param(column(versions, Version::from))
        .param(column(versions, Version::to))
        .update();
  }

  /** Adds a whole list as it stood on a day, and returns how many codes that changed. */
  int addEdition(String list, LocalDate day, List<Version> codes) {
    jdbc.sql("delete from ops.kodeutgave where kodeverk = ? and dato = ?")
        .params(list, day)
        .update();
    jdbc.sql(
            "insert into ops.kodeutgave select ?, ?, * from unnest(?::text[], ?::text[]) on conflict do nothing")
        .params(list, day)
        .param(column(codes, Version::code))
        .param(column(codes, Version::text))
        .update();
    jdbc.sql("analyze ops.kode, ops.kodeutgave").update();
    return jdbc.sql(ADD.formatted(FROM_EDITIONS)).param("list", list).update();
  }

  private static @Nullable String[] column(
      List<Version> versions, Function<Version, @Nullable Object> cell) {
    return versions.stream()
        .map(version -> Objects.toString(cell.apply(version), null))
        .toArray(String[]::new);
  }
}
