package no.helserapport.codes;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import no.helserapport.extract.Extract;
import no.helserapport.intake.ImportExtension;
import no.helserapport.intake.Merge;
import no.helserapport.reader.Names;
import no.helserapport.support.Resources;
import no.helserapport.support.Spelling;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Takes the files {@code kodeverk*.csv} and {@code kodekart*.csv} of a delivery. */
public final class CodeImport implements ImportExtension {
  private static final String LISTS = "kodeverk";
  private static final String MAPPINGS = "kodekart";

  /** A version already in force is left alone, so that a second import changes nothing. */
  private static final String ADD_CODES =
      """
      insert into ops.kode (kodeverk, kode, tekst, gyldig_fra, gyldig_til, innebygd)
      select *, false from (
        select kodeverk collate "C", kode collate "C", tekst, fra, til
        from unnest(?::text[], ?::text[], ?::text[], ?::date[], ?::date[]) n (kodeverk, kode, tekst, fra, til)
        except (
          select distinct on (kodeverk, kode, gyldig_fra) kodeverk, kode, tekst, gyldig_fra, gyldig_til
          from ops.kode where not innebygd order by kodeverk, kode, gyldig_fra, id desc)
      ) nye
      """;

  @Override
  public boolean claims(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".csv")
        && (isNamed(file, LISTS) || isNamed(file, MAPPINGS));
  }

  /** Lists go first, since a mapping may point to a code that they bring. */
  @Override
  public boolean changesViews() {
    return true;
  }

  @Override
  public void read(List<Path> files, Merge merge) throws IOException {
    for (Path file : files.stream().filter(file -> isNamed(file, LISTS)).toList()) {
      merge.attempt(file, () -> addCodes(file, merge));
    }
    for (Path file : files.stream().filter(file -> isNamed(file, MAPPINGS)).toList()) {
      merge.attempt(file, () -> addMappings(file, merge));
    }
    merge.transaction().execute("analyze ops.kode, ops.kodekart");
  }

  private static boolean isNamed(Path file, String prefix) {
    return Names.key(Resources.stem(file.toString())).startsWith(prefix);
  }

  private static void addCodes(Path file, Merge merge) throws IOException {
    List<CodeFile.Line> all =
        CodeFile.read(
            file, List.of("kodeverk", "kode", "tekst"), List.of("gyldig_fra", "gyldig_til"));
    // The national lists have a few such rows.
    List<CodeFile.Line> lines = all.stream().filter(line -> line.optional("kode") != null).toList();
    if (lines.size() < all.size()) {
      merge.notice(
          file + ": " + (all.size() - lines.size()) + " row(s) have no code, and are skipped");
    }
    for (CodeFile.Line line : lines) {
      LocalDate from = line.date("gyldig_fra");
      LocalDate to = line.date("gyldig_til");
      if (from != null && to != null && to.isBefore(from)) {
        throw line.mistake("gyldig_til is before gyldig_fra");
      }
    }
    int added =
        merge
            .transaction()
            .jdbc()
            .sql(ADD_CODES)
            .param(column(lines, CodeFile.Line::list))
            .param(column(lines, line -> line.required("kode")))
            .param(column(lines, line -> Objects.requireNonNullElse(line.optional("tekst"), "")))
            .param(column(lines, line -> line.date("gyldig_fra")))
            .param(column(lines, line -> line.date("gyldig_til")))
            .update();
    merge.result("Codes: %d new or changed, %d unchanged".formatted(added, lines.size() - added));
  }

  private static @Nullable String[] column(
      List<CodeFile.Line> lines, Function<CodeFile.Line, @Nullable Object> cell) {
    return lines.stream()
        .map(line -> Objects.toString(cell.apply(line), null))
        .toArray(String[]::new);
  }

  private static void addMappings(Path file, Merge merge) throws IOException {
    JdbcClient jdbc = merge.transaction().jdbc();
    Set<List<String>> seen = new HashSet<>();
    for (CodeFile.Line line :
        CodeFile.read(file, List.of("kodeverk", "lokal_kode", "kode"), List.of("tekst"))) {
      // The importer keeps a code that it does not know in upper case.
      String local = line.required("lokal_kode").toUpperCase(Locale.ROOT);
      if (!seen.add(List.of(line.list(), local))) {
        throw line.mistake("the local code " + local + " is mapped twice");
      }
      jdbc.sql(
              """
              insert into ops.kodekart values (?, ?, ?::text, ?::text)
              on conflict (kodeverk, lokal_kode) do update set kode = excluded.kode, tekst = excluded.tekst
              """)
          .param(line.list())
          .param(local)
          .param(officialCode(jdbc, line))
          .param(line.optional("tekst"))
          .update();
    }
    merge.result("Local codes: " + seen.size() + " mapped");
  }

  /** The target as its list spells it; null for a local code that has none. */
  private static @Nullable String officialCode(JdbcClient jdbc, CodeFile.Line line) {
    String list = line.list();
    Set<String> used =
        Extract.tables().stream()
            .flatMap(table -> table.fields().stream())
            .flatMap(field -> field.codeLists().stream())
            .collect(Collectors.toSet());
    if (!used.contains(list)) {
      throw line.mistake("no column uses the code list " + list + Spelling.hint(list, used));
    }
    String target = line.optional("kode");
    List<String> codes =
        jdbc.sql("select kode from ops.kode where kodeverk = ?")
            .param(list)
            .query((row, number) -> row.getString(1))
            .list();
    if (target == null || codes.isEmpty()) {
      return target;
    }
    return codes.stream()
        .filter(target::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                line.mistake(
                    target + " is not a code of list " + list + Spelling.hint(target, codes)));
  }
}
