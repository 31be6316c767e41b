package no.helserapport.rules;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import no.helserapport.site.Site;
import no.helserapport.store.SqlFile;
import no.helserapport.support.Failure;
import no.helserapport.support.Spelling;
import no.helserapport.support.Yaml;

/** A site's choice to turn an {@code advarsel} off, or to raise it to {@code feil}. */
public record Adjustment(String rule, boolean turnedOff, String reason) {
  private static final String FILE = "rules/adjustments.yaml";

  /** For the command line and the manifest. */
  public String english() {
    return "The site has %s: %s"
        .formatted(turnedOff ? "turned off " + rule : "raised " + rule + " to feil", reason);
  }

  public String norwegian() {
    return (turnedOff ? "Slått av lokalt: " : "Hevet til feil lokalt: ") + reason;
  }

  /** The site's choices, by rule. A mistake among them stops the check. */
  static Map<String, Adjustment> read(Site site, Map<String, SqlFile> rules) {
    Path path = site.directory().resolve(FILE);
    Map<String, Adjustment> adjustments = new TreeMap<>();
    if (Files.exists(path)) {
      Yaml file = Yaml.parse(path.toString(), text(path));
      if (!file.isMapping()) {
        throw file.mistake("expected each rule's id, with its severity and reason");
      }
      file.entries().forEach((id, entry) -> adjustments.put(id, parse(id, entry, rules)));
    }
    return adjustments;
  }

  private static Adjustment parse(String id, Yaml entry, Map<String, SqlFile> rules) {
    SqlFile file = rules.get(id);
    if (file == null) {
      throw entry.mistake("unknown rule '" + id + "'" + Spelling.hint(id, rules.keySet()));
    }
    entry.allowOnly("severity", "reason");
    Severity own = Rule.read(file).severity();
    if (own != Severity.ADVARSEL) {
      throw entry.mistake(id + " is a " + own.word() + "; only an advarsel can be changed");
    }
    String severity = entry.text("severity");
    if (!severity.equals("off") && !severity.equals("feil")) {
      throw entry.get("severity").mistake("'severity' must be off or feil");
    }
    if (entry.text("reason").isEmpty()) {
      throw entry.mistake("'reason' is empty");
    }
    return new Adjustment(id, severity.equals("off"), entry.text("reason"));
  }

  private static String text(Path path) {
    try {
      return Files.readString(path);
    } catch (CharacterCodingException e) {
      throw Failure.usage(path + ": the file must be saved as UTF-8");
    } catch (IOException e) {
      throw Failure.of(e);
    }
  }
}
