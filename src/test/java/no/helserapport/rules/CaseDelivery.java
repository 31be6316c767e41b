package no.helserapport.rules;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import no.helserapport.message.CaseMessages;
import no.helserapport.reader.PersonNumber;
import no.helserapport.rules.CaseRows.Row;
import no.helserapport.testing.TestSite;
import org.springframework.util.FileSystemUtils;

/** The rows of many cases, gathered for one store. */
public final class CaseDelivery {
  private final List<Row> rows = new ArrayList<>();
  private final Iterator<String> personNumbers =
      IntStream.range(30_000, 3_000_000)
          .mapToObj(n -> "%d8580%05d".formatted(17 + n / 100_000, n % 100_000))
          .filter(PersonNumber::isValid)
          .iterator();

  /** Adds the folder's shared rows. */
  public void share(CaseFolder folder) {
    rows.addAll(new CaseRows(folder, "", personNumbers::next).shared());
  }

  /** Adds a patient with the folder's starting rows and these lines. */
  public void patient(CaseFolder folder, String id, String... lines) {
    add(folder, id, List.of(lines));
  }

  List<Row> add(CaseFolder folder, String id, List<String> lines) {
    List<Row> own = new CaseRows(folder, id, personNumbers::next).of(lines);
    for (Row row : own) {
      if (row.table().equals("melding")) {
        row.values().putIfAbsent("personnummer", own.get(0).values().get("personnummer"));
      }
    }
    rows.addAll(own);
    return own;
  }

  /** A new site that has imported the rows. */
  public TestSite imported() {
    return after(List.of("import {1}"), TestSite.empty());
  }

  /** A new site that has the folder's files and has run its steps. */
  TestSite afterStepsOf(CaseFolder folder) throws IOException {
    TestSite site = TestSite.empty();
    Path files = folder.path().resolve("data");
    if (Files.exists(files)) {
      FileSystemUtils.copyRecursively(files, site.dataDirectory());
    }
    return after(folder.section("steps"), site);
  }

  private TestSite after(List<String> steps, TestSite site) {
    write(site);
    for (int i = 0; i < steps.size(); i++) {
      String[] commandAndStatus = steps.get(i).split(" => ");
      Map<String, String> environment = new HashMap<>(site.environment());
      List<String> arguments = new ArrayList<>();
      for (String word : commandAndStatus[0].split(" ")) {
        if (word.startsWith("HELSERAPPORT_")) {
          environment.put(word.split("=")[0], word.split("=")[1]);
        } else if (word.equals("{out}")) {
          arguments.add(site.path("out-" + i).toString());
        } else {
          arguments.add(
              word.matches("\\{\\d}") ? site.path("data/import-" + word.charAt(1)) + "" : word);
        }
      }
      TestSite.run(environment, arguments.toArray(String[]::new))
          .exits(commandAndStatus.length == 1 ? 0 : Integer.parseInt(commandAndStatus[1]));
    }
    return site;
  }

  private void write(TestSite site) {
    rows.stream()
        .collect(
            Collectors.groupingBy(
                row -> "data/import-%d/%s".formatted(row.importNumber(), row.table()),
                Collectors.mapping(Row::values, Collectors.toList())))
        .forEach(
            (file, table) -> {
              if (file.endsWith("/melding")) {
                table.forEach(
                    row -> site.write(file + row.get("id") + ".xml", CaseMessages.xml(row)));
              } else {
                site.write(file + ".csv", csv(table));
              }
            });
  }

  private static String csv(List<Map<String, String>> rows) {
    List<String> columns = rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
    return rows.stream()
        .map(
            row ->
                columns.stream()
                    .map(column -> Objects.toString(row.get(column), ""))
                    .collect(Collectors.joining(";")))
        .collect(Collectors.joining("\n", String.join(";", columns) + "\n", "\n"));
  }
}
