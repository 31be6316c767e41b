package no.helserapport.codes;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import no.helserapport.extract.Extract;
import no.helserapport.intake.ImportExtension;
import no.helserapport.intake.Merge;
import no.helserapport.reader.Icd10;
import no.helserapport.reader.Names;
import no.helserapport.support.Resources;
import no.helserapport.support.Spelling;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Takes a delivery's published code lists, {@code kodeverk*.csv} and {@code kodekart*.csv}. */
public final class CodeImport implements ImportExtension {
  private static final String LISTS = "kodeverk";
  private static final String MAPPINGS = "kodekart";

  @Override
  public boolean claims(Path file) throws IOException {
    return PublishedFile.isOne(file) || isList(file) || isNamed(file, MAPPINGS);
  }

  /** Lists go first, since a mapping may point to a code that they bring. */
  @Override
  public void read(List<Path> files, Merge merge) throws IOException {
    for (Path file : files) {
      if (PublishedFile.isOne(file)) {
        merge.attempt(file, () -> addPublished(file, merge));
      } else if (isList(file)) {
        merge.attempt(file, () -> addCodes(file, merge));
      }
    }
    for (Path file : files.stream().filter(file -> isNamed(file, MAPPINGS)).toList()) {
      merge.attempt(file, () -> addMappings(file, merge));
    }
    merge.transaction().execute("analyze ops.kode, ops.kodekart");
  }

  private static boolean isList(Path file) {
    return isNamed(file, LISTS)
        || (CodeFile.isCsv(file)
            && CodeFile.header(file).equals(List.of("kodeverk", "code", "text")));
  }

  private static boolean isNamed(Path file, String prefix) {
    return CodeFile.isCsv(file) && Names.key(Resources.stem(file.toString())).startsWith(prefix);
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
    List<Version> versions = new ArrayList<>();
    for (CodeFile.Line line : lines) {
      LocalDate from = line.date("gyldig_fra");
      LocalDate to = line.date("gyldig_til");
      if (from != null && to != null && to.isBefore(from)) {
        throw line.mistake("gyldig_til is before gyldig_fra");
      }
      String text = Objects.requireNonNullElse(line.optional("tekst"), "");
      versions.add(new Version(line.list(), line.required("kode"), text, from, to));
    }
    int added = new CodeStore(merge.transaction()).add(versions);
    merge.result("Codes: %d new or changed, %d unchanged".formatted(added, lines.size() - added));
  }

  private static void addPublished(Path file, Merge merge) throws IOException {
    PublishedList published = PublishedList.read(file).orElse(null);
    if (published == null) {
      merge.notice(
          Names.printable(file.toString())
              + ": passed over, since it is not the codes of ICD-10, ICPC-2 or the municipalities");
      return;
    }
    CodeStore store = new CodeStore(merge.transaction());
    int added =
        published.isDated()
            ? store.add(published.versions())
            : store.addEdition(published.list(), published.day(), published.versions());
    merge.result(
        "Codes: %d read for %s, %d new or changed"
            .formatted(published.versions().size(), published.list(), added));
  }

  private static void addMappings(Path file, Merge merge) throws IOException {
    JdbcClient jdbc = merge.transaction().jdbc();
    Set<List<String>> seen = new HashSet<>();
    for (CodeFile.Line line :
        CodeFile.read(file, List.of("kodeverk", "lokal_kode", "kode"), List.of("tekst"))) {
      // As the importer keeps a code that it does not know.
      String upper = line.required("lokal_kode").toUpperCase(Locale.ROOT);
      String local = line.list().equals(Icd10.LIST) ? Icd10.spelled(upper) : upper;
      if (!seen.add(List.of(line.list(), local))) {
        throw line.mistake("the local code " + local + " is mapped twice");
      }
      jdbc.sql(
              """
              insert into ops.kodekart values (?, ?, ?::text, ?::text)
              on conflict (kodeverk, lokal_kode) do update set kode = excluded.kode, tekst = excluded.tekst
              where (kodekart.kode, kodekart.tekst) is distinct from (excluded.kode, excluded.tekst)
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
        .filter(
            code ->
                code.equalsIgnoreCase(target)
                    || (list.equals(Icd10.LIST) && code.equalsIgnoreCase(target.replace(".", ""))))
        .findFirst()
        .orElseThrow(
            () ->
                line.mistake(
                    target + " is not a code of list " + list + Spelling.hint(target, codes)));
  }
}
