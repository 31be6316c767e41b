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
import no.helserapport.intake.HeldImports;
import no.helserapport.intake.ImportRequest;
import no.helserapport.intake.ImportResult;
import no.helserapport.intake.WithdrawalLimit;
import no.helserapport.product.Imports;
import no.helserapport.support.PrivateFiles;
import no.helserapport.support.Yaml;
import org.jspecify.annotations.Nullable;

/**
 * Imports what has come to a folder, or reads the database that a source file names.
 *
 * @param path relative to the data directory, unless absolute
 * @param keep whether files stay in the folder; if not, they move to {@code imported}
 * @param withdrawLimit the percentage of a table that it may withdraw without approval
 */
record ImportStep(
    String path, @Nullable String source, boolean replace, boolean keep, int withdrawLimit)
    implements JobStep {
  static final String IMPORTED = "imported";

  private static final String INBOX = "inbox";

  static ImportStep parse(Yaml yaml) {
    yaml.allowOnly("import", "source", "replace", "keep", "withdraw_limit");
    int limit = yaml.integer("withdraw_limit", WithdrawalLimit.DEFAULT_PERCENT);
    if (limit < 0 || limit > 100) {
      throw yaml.get("withdraw_limit").mistake("'withdraw_limit' is a percentage from 0 to 100");
    }
    String path = yaml.text("import", "");
    return new ImportStep(
        path.isEmpty() ? INBOX : path,
        yaml.optional("source"),
        yaml.flag("replace"),
        yaml.flag("keep"),
        limit);
  }

  @Override
  public String title() {
    return "Import";
  }

  @Override
  public String trouble() {
    return "Importen avviste rader eller filer, eller ble holdt tilbake.";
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
          return Files.isDirectory(place) && !keep ? empty(run, place) : readInPlace(run, place);
        });
  }

  private Outcome readInPlace(RunContext run, Path place) {
    ImportRequest request = request(run, List.of(place), ImportRequest.Mode.NAMED);
    ImportResult result = new Imports(run.installation()).run(request);
    return result.isHeld() ? hold(run, path, request, result) : ImportOutcome.of(result);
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
      List<Path> paths = files.keySet().stream().map(folder::resolve).toList();
      ImportRequest request = request(run, paths, ImportRequest.Mode.FOUND);
      ImportResult result = new Imports(run.installation()).run(request);
      String aside =
          IMPORTED + "/" + run.id() + (result.isHeld() ? "-held-" + (outcomes.size() + 1) : "");
      outcomes.add(result.isHeld() ? hold(run, aside, request, result) : ImportOutcome.of(result));
      moveAside(folder, files, run.installation().site().directory().resolve(aside));
    }
    return outcomes.isEmpty()
        ? Outcome.done("ingenting å importere")
        : new Outcome(
            outcomes.stream().anyMatch(Outcome::dataErrors),
            outcomes.stream().map(Outcome::text).collect(Collectors.joining("; ")));
  }

  private ImportRequest request(RunContext run, List<Path> paths, ImportRequest.Mode mode) {
    return new ImportRequest(
        paths,
        source,
        replace,
        run.user(),
        run::progress,
        mode,
        new WithdrawalLimit(withdrawLimit, 0));
  }

  private static Outcome hold(
      RunContext run, String place, ImportRequest request, ImportResult result) {
    long number =
        new HeldImports(run.installation()).add(run.order().job().id(), place, request, result);
    run.trouble("En import ville trukket tilbake uvanlig mange rader, og venter på godkjenning.");
    return ImportOutcome.held(number, result);
  }

  private static void moveAside(Path folder, Map<Path, FileTime> files, Path aside)
      throws IOException {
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
