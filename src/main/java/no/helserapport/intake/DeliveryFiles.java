package no.helserapport.intake;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import no.helserapport.extract.ExtractTable;
import no.helserapport.extract.Field;
import no.helserapport.reader.CsvSheet;
import no.helserapport.reader.Names;
import no.helserapport.reader.Sheet;
import no.helserapport.reader.TableReader;
import no.helserapport.reader.Workbook;
import no.helserapport.store.Transaction;
import no.helserapport.support.Failure;
import no.helserapport.support.Remark;
import no.helserapport.support.Resources;
import no.helserapport.support.Scratch;

/** Sorts the files of a delivery into tables, files that an extension claims, and the unknown. */
final class DeliveryFiles implements Feed {
  private static final Set<String> TEXT = Set.of("csv", "tsv", "txt", "tab", "skv");
  private static final Set<String> OTHER_SPREADSHEETS = Set.of("xls", "xlsb", "ods");

  private static final Remark OTHER_SPREADSHEET =
      new Remark(
          "this kind of workbook cannot be read; save it as .xlsx",
          "slike arbeidsbøker kan ikke leses; lagre den som .xlsx");
  private static final Remark OTHER_XML =
      new Remark(
          "not well-formed XML, or not a kind of message that can be imported",
          "ikke gyldig XML, eller ikke en meldingstype som kan leses inn");
  private static final Remark OTHER_ENDING =
      new Remark(
          "a table must be a .csv or .xlsx file", "en tabell må være en .csv- eller .xlsx-fil");
  private static final Remark NO_TABLE =
      new Remark("unknown file, as no table has this name", "ingen tabell har dette navnet");
  private static final Remark NO_SHEET =
      new Remark(
          "unknown file, as neither it nor a sheet in it has a table's name",
          "verken filen eller noe ark i den har navnet til en tabell");
  private static final Remark FILE_PASSED_OVER =
      new Remark("unknown file, not imported", "ukjent fil, ikke lest inn");
  private static final Remark SHEET_PASSED_OVER =
      new Remark("unknown sheet, not imported", "ukjent ark, ikke lest inn");

  private final List<ImportExtension> extensions;
  private final Scratch scratch;
  private final Journal journal;
  private final List<Workbook> workbooks = new ArrayList<>();
  private final List<Part> parts = new ArrayList<>();
  private final Map<ImportExtension, List<Path>> claimed = new HashMap<>();
  private final List<Remark> unknown = new ArrayList<>();
  private boolean found;

  DeliveryFiles(List<ImportExtension> extensions, Scratch scratch, Journal journal) {
    this.scratch = scratch;
    this.extensions = extensions;
    this.journal = journal;
  }

  /** Takes a request's files and folders, and tells whether any of it can be imported. */
  boolean add(ImportRequest request) throws IOException {
    List<Path> paths = request.paths();
    found = request.mode() == ImportRequest.Mode.FOUND;
    Set<Path> seen = new HashSet<>();
    for (Path path : paths) {
      for (Path file : files(path)) {
        if (seen.add(file.toRealPath())) {
          sort(file, !found && file.equals(path));
        }
      }
    }
    boolean any = !parts.isEmpty() || !claimed.isEmpty();
    if (!any && !found) {
      String where = paths.stream().map(Path::toString).collect(Collectors.joining(", "));
      throw Failure.usage(
          unknown.isEmpty()
              ? Remark.inEnglish("Nothing to import in " + Names.printable(where))
              : unknown.get(0));
    }
    unknown.forEach(journal::problem);
    return any;
  }

  @Override
  public List<Path> claimedBy(ImportExtension extension) {
    return claimed.getOrDefault(extension, List.of());
  }

  @Override
  public List<Part> open(Transaction transaction) {
    return parts;
  }

  private static List<Path> files(Path path) throws IOException {
    if (Files.isRegularFile(path)) {
      return List.of(path);
    }
    if (!Files.isDirectory(path)) {
      throw Failure.usage(
          (Files.exists(path) ? "Not a file or folder: " : "No such file or folder: ") + path);
    }
    try (Stream<Path> files = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
      return files
          .filter(file -> Files.isRegularFile(file) && !isHidden(path.relativize(file)))
          .sorted()
          .toList();
    }
  }

  /** By way of the URI, æøå survive where no locale is set, as under cron. */
  private static String stem(Path file) {
    return Resources.stem(file.toUri().getPath());
  }

  /** Hidden files, Office's lock files, and what macOS adds to an archive. */
  private static boolean isHidden(Path relative) {
    return StreamSupport.stream(relative.spliterator(), false)
        .map(Path::toString)
        .anyMatch(name -> name.startsWith(".") || name.startsWith("~$") || name.equals("__MACOSX"));
  }

  private void sort(Path file, boolean named) throws IOException {
    String label = Names.printable(file.toString());
    if (!Files.isReadable(file)) {
      throw Failure.usage("Permission denied: " + label);
    }
    String stem = stem(file);
    String ending =
        file.toString().substring(file.toString().lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    Optional<ExtractTable> table = Names.table(stem);
    if (table.isPresent() && TEXT.contains(ending)) {
      List<String> columns = table.get().allFields().stream().map(Field::name).toList();
      parts.add(new Part(table.get(), new CsvSheet(file, columns)));
    } else if (ending.equals("xlsx") || ending.equals("xlsm")) {
      addWorkbook(file, table, label);
    } else if (isClaimed(file)) {
      return;
    } else if (OTHER_SPREADSHEETS.contains(ending)) {
      unknown.add(OTHER_SPREADSHEET.about(label));
    } else if (ending.equals("xml")) {
      unknown.add(OTHER_XML.about(label));
    } else if (table.isPresent()) {
      unknown.add(OTHER_ENDING.about(label));
    } else if (named || ending.equals("csv") || ending.equals("tsv")) {
      unknown.add(Names.withTableHint(NO_TABLE.about(label), stem));
    } else {
      journal.notice(Names.withTableHint(FILE_PASSED_OVER.about(label), stem));
    }
  }

  /** Sheets with a table's name are those tables; if there are none, the file's name tells. */
  private void addWorkbook(Path file, Optional<ExtractTable> namedAs, String label) {
    Workbook workbook;
    try {
      workbook = Workbook.open(file, scratch);
    } catch (Failure unreadable) {
      if (!found || namedAs.isPresent()) {
        throw unreadable;
      }
      unknown.add(unreadable.remark());
      return;
    }
    workbooks.add(workbook);
    Map<String, Sheet> others = new LinkedHashMap<>();
    int before = parts.size();
    workbook
        .sheets()
        .forEach(
            (name, sheet) ->
                Names.table(name)
                    .ifPresentOrElse(
                        table -> parts.add(new Part(table, sheet)), () -> others.put(name, sheet)));
    others.keySet().removeAll(ExtractTemplate.OWN_SHEETS);
    if (parts.size() == before && namedAs.isEmpty()) {
      unknown.add(Names.withTableHint(NO_SHEET.about(label), stem(file)));
      return;
    }
    if (parts.size() == before) {
      // A table that is too long for one sheet goes on in the next.
      List<Sheet> matching =
          others.values().stream()
              .filter(sheet -> TableReader.hasHeader(namedAs.orElseThrow(), sheet))
              .toList();
      List<Sheet> taken =
          matching.isEmpty() ? workbook.sheets().values().stream().limit(1).toList() : matching;
      taken.forEach(sheet -> parts.add(new Part(namedAs.orElseThrow(), sheet)));
      others.values().removeAll(taken);
    }
    others.forEach(
        (name, sheet) ->
            journal.notice(Names.withTableHint(SHEET_PASSED_OVER.about(sheet.label()), name)));
  }

  @Override
  public void close() throws IOException {
    for (Workbook workbook : workbooks) {
      workbook.close();
    }
  }

  private boolean isClaimed(Path file) throws IOException {
    for (ImportExtension extension : extensions) {
      if (extension.claims(file)) {
        claimed.computeIfAbsent(extension, first -> new ArrayList<>()).add(file);
        return true;
      }
    }
    return false;
  }
}
