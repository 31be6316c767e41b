package no.helserapport.schedule;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import no.helserapport.intake.ImportRequest;
import no.helserapport.intake.ImportResult;
import no.helserapport.intake.TableCounts;
import no.helserapport.product.Imports;
import no.helserapport.support.PrivateFiles;
import no.helserapport.support.Yaml;
import org.jspecify.annotations.Nullable;

/**
 * Imports what has come to a folder, or reads the database that a source file names.
 *
 * @param path relative to the data directory, unless absolute
 * @param keep whether files stay in the folder; if not, they move to {@code imported}
 */
record ImportStep(String path, @Nullable String source, boolean replace, boolean keep)
    implements JobStep {
  static final String IMPORTED = "imported";

  private static final String INBOX = "inbox";

  static ImportStep parse(Yaml yaml) {
    yaml.allowOnly("import", "source", "replace", "keep");
    String path = yaml.text("import", "");
    return new ImportStep(
        path.isEmpty() ? INBOX : path,
        yaml.optional("source"),
        yaml.flag("replace"),
        yaml.flag("keep"));
  }

  @Override
  public String title() {
    return "Import";
  }

  @Override
  public String trouble() {
    return "Importen avviste rader eller filer.";
  }

  @Override
  public void run(RunContext run) {
    run.part(
        "",
        () -> {
          Path place = run.installation().site().directory().resolve(path);
          if (path.equals(INBOX)) {
            PrivateFiles.createDirectories(place);
          }
          return Files.isDirectory(place) && !keep ? empty(run, place) : read(run, List.of(place));
        });
  }

  /** Each subfolder is a delivery, in order of name, and then the loose files are one. */
  private Outcome empty(RunContext run, Path folder) throws IOException {
    Map<String, Map<Path, FileTime>> deliveries =
        new TreeMap<>(
            Comparator.comparing(String::isEmpty).thenComparing(Comparator.naturalOrder()));
    try (Stream<Path> files = Files.walk(folder.toRealPath())) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path relative = folder.toRealPath().relativize(file);
        if (isReady(relative)) {
          String delivery = relative.getNameCount() == 1 ? "" : relative.getName(0).toString();
          deliveries
              .computeIfAbsent(delivery, first -> new TreeMap<>())
              .put(relative, Files.getLastModifiedTime(file));
        }
      }
    }
    List<Outcome> outcomes = new ArrayList<>();
    for (Map<Path, FileTime> files : deliveries.values()) {
      outcomes.add(read(run, files.keySet().stream().map(folder::resolve).toList()));
      moveAside(run, folder, files);
    }
    return outcomes.isEmpty()
        ? Outcome.done("ingenting å importere")
        : new Outcome(
            outcomes.stream().anyMatch(Outcome::dataErrors),
            outcomes.stream().map(Outcome::text).collect(Collectors.joining("; ")));
  }

  private Outcome read(RunContext run, List<Path> paths) {
    ImportResult result =
        new Imports(run.installation())
            .run(new ImportRequest(paths, source, replace, run.user(), run::progress));
    TableCounts all = result.total();
    String rows =
        "%d nye, %d endrede, %d uendrede, %d utdaterte, %d avviste, %d slettede"
            .formatted(
                all.added(),
                all.changed(),
                all.unchanged(),
                all.stale(),
                all.rejected(),
                all.deleted());
    boolean leftOut = all.rejected() == 0 && !result.problems().isEmpty();
    return new Outcome(
        result.exitStatus() != 0,
        rows
            + (leftOut
                ? " rader. "
                    + result.problems().stream()
                        .map(
                            problem ->
                                Objects.requireNonNullElse(problem.bokmal(), problem.english()))
                        .collect(Collectors.joining(". "))
                : " rader"));
  }

  private static void moveAside(RunContext run, Path folder, Map<Path, FileTime> files)
      throws IOException {
    Path aside =
        run.installation().site().directory().resolve(IMPORTED).resolve(String.valueOf(run.id()));
    for (Map.Entry<Path, FileTime> entry : files.entrySet()) {
      Path file = folder.resolve(entry.getKey());
      // One that was still being written stays, and is read again by the next run.
      if (Files.getLastModifiedTime(file).equals(entry.getValue())) {
        Path target = aside.resolve(entry.getKey());
        PrivateFiles.createDirectories(Objects.requireNonNull(target.getParent()));
        Files.move(
            file,
            Files.exists(target)
                ? target.resolveSibling(UUID.randomUUID() + "-" + target.getFileName())
                : target);
      }
    }
  }

  /** A source file is read only where a job file names it. */
  private static boolean isReady(Path relative) {
    return StreamSupport.stream(relative.spliterator(), false)
        .map(Path::toString)
        .noneMatch(
            name ->
                name.startsWith(".")
                    || name.startsWith("~$")
                    || name.matches("(?i).*\\.(part|tmp|ya?ml)"));
  }
}
