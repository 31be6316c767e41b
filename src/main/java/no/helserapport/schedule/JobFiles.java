package no.helserapport.schedule;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import no.helserapport.report.definition.Catalog;
import no.helserapport.site.Site;
import no.helserapport.support.Failure;
import no.helserapport.support.Resources;
import no.helserapport.support.Spelling;
import no.helserapport.support.Yaml;

/** The built-in jobs, with the site's own added or in their place. */
final class JobFiles {
  private static final String FOLDER = "jobs";

  private final Map<String, JobDefinition> jobs = new TreeMap<>();
  private final Map<String, Failure> faults = new TreeMap<>();

  JobFiles(Site site) {
    Map<String, Supplier<Yaml>> files = new TreeMap<>();
    for (String path : Resources.list(FOLDER)) {
      files.put(Resources.stem(path), () -> Yaml.parse(path, Resources.text(path)));
    }
    Set<String> own = new HashSet<>();
    for (Path file :
        Stream.of(".yaml", ".yml")
            .flatMap(ending -> site.files(FOLDER, ending).stream())
            .toList()) {
      String id = Resources.stem(file.toString());
      boolean first = own.add(id);
      if (!id.startsWith(".")) {
        files.put(id, () -> read(file, first));
      }
    }
    Catalog catalog = new Catalog(site);
    files.forEach((id, file) -> add(id, file, catalog));
  }

  List<JobDefinition> all() {
    return List.copyOf(jobs.values());
  }

  List<String> faults() {
    return faults.values().stream().map(Failure::getMessage).toList();
  }

  JobDefinition find(String id) {
    JobDefinition job = jobs.get(id);
    if (job == null) {
      throw faults.getOrDefault(
          id,
          Failure.usage(
              "Unknown job '"
                  + id
                  + "'"
                  + Spelling.hint(id, jobs.keySet())
                  + " ('helserapport run' lists them)"));
    }
    return job;
  }

  private void add(String id, Supplier<Yaml> file, Catalog catalog) {
    try {
      Yaml yaml = file.get();
      if (!yaml.has("enabled") || yaml.flag("enabled")) {
        jobs.put(id, JobDefinition.parse(id, yaml, catalog));
      }
    } catch (Failure fault) {
      faults.put(id, fault);
    }
  }

  private static Yaml read(Path file, boolean first) {
    if (!first) {
      throw Failure.usage(file + ": another job file has this name; rename one");
    }
    try {
      return Yaml.parse(file.toString(), Files.readString(file));
    } catch (CharacterCodingException e) {
      throw Failure.usage(file + ": the file is not in UTF-8");
    } catch (IOException e) {
      throw Failure.of(e);
    }
  }
}
