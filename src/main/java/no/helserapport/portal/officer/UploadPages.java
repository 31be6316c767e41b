package no.helserapport.portal.officer;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import no.helserapport.account.Role;
import no.helserapport.audit.AuditLog;
import no.helserapport.batch.Installation;
import no.helserapport.intake.HeldImports;
import no.helserapport.intake.ImportRequest;
import no.helserapport.intake.ImportResult;
import no.helserapport.portal.security.UploadGuard;
import no.helserapport.portal.web.ForRoles;
import no.helserapport.portal.web.FormMistake;
import no.helserapport.portal.web.PortalSettings;
import no.helserapport.portal.web.Refusal;
import no.helserapport.portal.web.Visitor;
import no.helserapport.product.Imports;
import no.helserapport.reader.Names;
import no.helserapport.support.Failure;
import no.helserapport.support.PrivateFiles;
import no.helserapport.support.Remark;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Takes an extract from the browser and imports it as one delivery; settles held imports. */
@Controller
@ForRoles(Role.REGISTRY)
@RequestMapping("/opplasting")
class UploadPages {
  /** Data only: a source file would let a browser make the server connect somewhere. */
  private static final Pattern FILE_NAME =
      Pattern.compile("(?i)[\\p{L}\\d][\\p{L}\\d ._()+-]{0,100}\\.(csv|xlsx|xml|zip|gz|json)");

  private final Installation installation;
  private final PortalSettings settings;
  private final AuditLog log;

  UploadPages(Installation installation, PortalSettings settings, AuditLog log) {
    this.installation = installation;
    this.settings = settings;
    this.log = log;
  }

  @GetMapping
  String form(Visitor visitor, Model model) {
    model
        .addAttribute("allowed", UploadGuard.mayUpload(visitor))
        .addAttribute("held", new HeldImports(installation).list())
        .addAttribute("limit", settings.uploadMegabytes());
    return "upload";
  }

  @PostMapping
  String upload(
      Visitor visitor,
      @RequestParam(required = false) @Nullable List<MultipartFile> filer,
      @RequestParam(defaultValue = "") String kilde,
      RedirectAttributes flash)
      throws IOException {
    requireEveryUnit(visitor);
    Path folder = PrivateFiles.createDirectories(installation.scratch().newPath("-upload"));
    try {
      List<Path> paths = save(filer == null ? List.of() : filer, folder);
      log.record(
          visitor.access(),
          "opplasting",
          "",
          Map.of("antall", paths.size() + " filer", "kilde", kilde),
          Map.of());
      String source = kilde.isBlank() ? null : kilde.strip();
      ImportResult result =
          new Imports(installation)
              .run(new ImportRequest(paths, source, false, visitor.user().username(), line -> {}));
      show(result, flash);
    } catch (FormMistake mistake) {
      flash.addFlashAttribute("problem", mistake.getMessage());
    } catch (Failure failure) {
      flash.addFlashAttribute("problem", "Filene kunne ikke leses. Ingenting er endret.");
      flash.addFlashAttribute("remarks", List.of(withoutFolder(failure.remark())));
    } finally {
      PrivateFiles.deleteTree(folder);
    }
    return "redirect:/opplasting";
  }

  @PostMapping("/{innlesing}/godkjenn")
  String approve(
      Visitor visitor,
      @PathVariable long innlesing,
      @RequestParam(defaultValue = "") String bekreftet,
      RedirectAttributes flash) {
    requireEveryUnit(visitor);
    if (bekreftet.isEmpty()) {
      flash.addFlashAttribute("problem", "Kryss av for at radene skal trekkes tilbake.");
      return "redirect:/opplasting";
    }
    return settle(
        flash,
        () -> {
          ImportResult result =
              new HeldImports(installation)
                  .approve(
                      innlesing,
                      visitor.user().username(),
                      line -> {},
                      new Imports(installation)::run);
          if (result.isHeld()) {
            flash.addFlashAttribute(
                "problem", "Ingenting er lest inn: uttrekket trekker nå tilbake enda flere rader.");
          } else {
            show(result, flash);
          }
        });
  }

  @PostMapping("/{innlesing}/forkast")
  String discard(Visitor visitor, @PathVariable long innlesing, RedirectAttributes flash) {
    requireEveryUnit(visitor);
    return settle(
        flash,
        () -> {
          new HeldImports(installation).discard(innlesing, visitor.user().username());
          flash.addFlashAttribute("notice", "Innlesingen er forkastet.");
        });
  }

  private String settle(RedirectAttributes flash, Runnable decision) {
    try {
      decision.run();
    } catch (Failure failure) {
      flash.addFlashAttribute("problem", "Ingenting er endret.");
      flash.addFlashAttribute("remarks", List.of(withoutFolder(failure.remark())));
    }
    return "redirect:/opplasting";
  }

  private static void requireEveryUnit(Visitor visitor) {
    if (!UploadGuard.mayUpload(visitor)) {
      throw Refusal.forbidden("Bare en registeransvarlig for alle enheter kan lese inn uttrekk.");
    }
  }

  private void show(ImportResult result, RedirectAttributes flash) {
    flash.addFlashAttribute("result", result);
    flash.addFlashAttribute(
        "remarks",
        Stream.of(
                result.problems(),
                result.notices(),
                result.lines().stream().map(Remark::inEnglish).toList())
            .flatMap(List::stream)
            .map(this::withoutFolder)
            .toList());
    if (result.exitStatus() == 0) {
      flash.addFlashAttribute("notice", "Uttrekket er lest inn.");
    } else {
      flash.addFlashAttribute(
          "problem", "Noe ble avvist; resten er lest inn. Rett det i EPJ og last opp på nytt.");
    }
  }

  /**
   * Without a locale, Java can name a file only in ASCII. The import takes søknad and soknad alike.
   */
  private static Path place(Path folder, String name) {
    try {
      return folder.resolve(name);
    } catch (InvalidPathException e) {
      return folder.resolve(
          Pattern.compile("\\P{ASCII}")
              .matcher(name)
              .replaceAll(letter -> Names.key(letter.group()).replaceAll("\\P{ASCII}", "_")));
    }
  }

  private static List<Path> save(List<MultipartFile> files, Path folder) throws IOException {
    List<Path> paths = new ArrayList<>();
    for (MultipartFile file : files) {
      String name = String.valueOf(file.getOriginalFilename());
      if (!FILE_NAME.matcher(name).matches() || paths.contains(place(folder, name))) {
        throw new FormMistake(
            "Velg filer som slutter på .csv, .xlsx, .xml, .zip, .gz eller .json. De må ha ulike navn uten spesialtegn.");
      }
      Path path = place(folder, name);
      paths.add(path);
      PrivateFiles.write(
          path,
          out -> {
            try (InputStream in = file.getInputStream()) {
              in.transferTo(out);
            }
          });
    }
    if (paths.isEmpty()) {
      throw new FormMistake("Velg minst én fil.");
    }
    return paths;
  }

  /** The user knows a file by its name alone. */
  private Remark withoutFolder(Remark remark) {
    String bokmal = remark.bokmal();
    return new Remark(
        withoutFolder(remark.english()),
        bokmal == null ? null : withoutFolder(bokmal).replace(", sheet ", ", ark "));
  }

  private String withoutFolder(String line) {
    return line.replace(installation.site().directory().toString(), "")
        .replaceAll("\\S*-upload/", "");
  }
}
