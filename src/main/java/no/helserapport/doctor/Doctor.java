package no.helserapport.doctor;

import static no.helserapport.doctor.Diagnosis.mend;
import static no.helserapport.doctor.Diagnosis.note;
import static no.helserapport.doctor.Diagnosis.ok;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import no.helserapport.backup.Backup;
import no.helserapport.batch.Installation;
import no.helserapport.portal.Portal;
import no.helserapport.report.definition.Catalog;
import no.helserapport.rules.Rule;
import no.helserapport.schedule.MailServer;
import no.helserapport.schedule.Schedules;
import no.helserapport.site.Settings;
import no.helserapport.site.Site;
import no.helserapport.store.SqlFile;
import no.helserapport.support.Failure;
import no.helserapport.support.Oslo;

/** Runs every check. One that fails does not keep the others from running. */
public final class Doctor {
  private static final long GIGABYTE = 1L << 30;
  private static final Duration BACKUP_INTERVAL = Duration.ofDays(7);

  private final Site site;
  private final Settings settings;
  private final List<Diagnosis> found = new ArrayList<>();

  @FunctionalInterface
  private interface Examination {
    List<Diagnosis> of(String topic) throws IOException;
  }

  private Doctor(Site site) {
    this.site = site;
    this.settings = site.settings();
  }

  public static List<Diagnosis> examine(Site site) {
    Doctor doctor = new Doctor(site);
    doctor.run("database", doctor::store);
    doctor.run("settings", doctor::settingNames);
    doctor.run("folders", doctor::folders);
    doctor.run("locale", Doctor::locale);
    doctor.run("disk", doctor::disk);
    doctor.run("mail", doctor::mail);
    doctor.run("portal", topic -> List.of(ok(topic, Portal.checkSettings(site))));
    doctor.run("login", doctor::login);
    doctor.run("backup", doctor::backup);
    return doctor.found;
  }

  private void run(String topic, Examination examination) {
    try {
      found.addAll(examination.of(topic));
    } catch (IOException | RuntimeException e) {
      found.add(mend(topic, Failure.of(e).getMessage()));
    }
  }

  private List<Diagnosis> store(String topic) {
    try (Installation installation = Installation.open(site)) {
      List<Diagnosis> all = new ArrayList<>(new StoreHealth(installation).examine(topic));
      all.addAll(ownFiles(installation));
      return all;
    }
  }

  private List<Diagnosis> ownFiles(Installation installation) {
    List<String> mistakes = new ArrayList<>();
    new Catalog(site).list().mistakes().forEach(mistake -> mistakes.add(mistake.getMessage()));
    for (SqlFile file : Rule.files(site).stream().filter(SqlFile::siteOwn).toList()) {
      try {
        Rule.read(file);
      } catch (Failure mistake) {
        mistakes.add(mistake.getMessage());
      }
    }
    try (Schedules schedules = new Schedules(installation, line -> {})) {
      mistakes.addAll(schedules.faults());
    }
    return orElse(
        "own files", mistakes, "The headers of reports and rules, and the job files, can be read");
  }

  private List<Diagnosis> settingNames(String topic) {
    return orElse(topic, settings.unknown(() -> Rule.settings(site)), "Every setting is known");
  }

  private List<Diagnosis> folders(String topic) {
    List<Diagnosis> all = new ArrayList<>();
    for (String key :
        List.of("delivery.outbox", "delivery.receipts", "npr.schema-dir", "iplos.schema-dir")) {
      Optional<Path> folder = settings.find(key).map(site.directory()::resolve);
      if (folder.isEmpty()) {
        if (key.startsWith("delivery")) {
          all.add(note(topic, "Set " + key + " to exchange files with the message server"));
        }
      } else if (!Files.isDirectory(folder.get())) {
        all.add(mend(topic, key + ": " + folder.get() + " is no folder; create it"));
      } else if (key.startsWith("delivery") && !Files.isWritable(folder.get())) {
        all.add(mend(topic, key + ": this user cannot write in " + folder.get()));
      } else {
        all.add(ok(topic, key + " is " + folder.get()));
      }
    }
    return all;
  }

  private static List<Diagnosis> locale(String topic) {
    String encoding = System.getProperty("sun.jnu.encoding", "UTF-8");
    return List.of(
        encoding.matches("(?i)ANSI_X3.*|(US-)?ASCII")
            ? mend(topic, "Java cannot open a file with æ, ø or å in its name; set LANG=C.UTF-8")
            : ok(topic, "File names are in " + encoding));
  }

  private List<Diagnosis> disk(String topic) throws IOException {
    long free = Files.getFileStore(site.directory()).getUsableSpace();
    String text = "%d GB is free in %s".formatted(free / GIGABYTE, site.directory());
    return List.of(
        free < 2 * GIGABYTE
            ? mend(topic, text + "; make room for at least 2 GB")
            : ok(topic, text));
  }

  private List<Diagnosis> mail(String topic) {
    Optional<MailServer> server = MailServer.of(settings);
    if (server.isEmpty()) {
      return List.of(note(topic, "Nobody is told of failures; set mail.host and mail.to"));
    }
    server.get().test();
    return List.of(
        settings.find("mail.to").isPresent()
            ? ok(topic, "The mail server lets us in")
            : note(
                topic, "The mail server lets us in, but nobody is told of failures; set mail.to"));
  }

  private List<Diagnosis> login(String topic) {
    if (settings.find("portal.oidc.issuer").isEmpty()) {
      return List.of(
          note(topic, "Users have only a password; set portal.oidc.issuer for a second factor"));
    }
    Portal.checkProvider(site);
    return List.of(
        settings.find("portal.oidc.acr").isPresent()
            ? ok(topic, "The provider gives its configuration")
            : note(
                topic,
                "The provider answers, but any level of login is taken; set portal.oidc.acr"));
  }

  private List<Diagnosis> backup(String topic) throws IOException {
    Optional<Instant> last = Backup.lastTaken(site);
    if (last.isEmpty()) {
      return List.of(note(topic, "No backup is known; run 'helserapport backup'"));
    }
    String text = "The last backup was taken " + Oslo.format(Oslo.at(last.get()));
    return List.of(
        last.get().plus(BACKUP_INTERVAL).isBefore(Instant.now())
            ? note(topic, text + "; run 'helserapport backup'")
            : ok(topic, text));
  }

  private static List<Diagnosis> orElse(String topic, List<String> mistakes, String fine) {
    return mistakes.isEmpty()
        ? List.of(ok(topic, fine))
        : mistakes.stream().map(mistake -> mend(topic, mistake)).toList();
  }
}
