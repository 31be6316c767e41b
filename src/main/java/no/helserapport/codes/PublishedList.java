package no.helserapport.codes;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import no.helserapport.reader.Icd10;
import no.helserapport.support.Oslo;
import no.helserapport.support.Resources;
import org.jspecify.annotations.Nullable;

/**
 * ICD-10, ICPC-2 or the municipalities, as their publishers give them.
 *
 * @param day when the list was whole: the year in the file's name, else today
 */
record PublishedList(String list, LocalDate day, List<Version> versions) {
  private static final String ASKED_FROM = "validFromInRequestedRange";
  private static final String ASKED_TO = "validToInRequestedRange";
  private static final Pattern YEAR = Pattern.compile("(?<!\\d)20\\d\\d(?!\\d)");
  private static final Pattern MUNICIPALITIES =
      Pattern.compile("(?<!\\d)(131|3402)(?!\\d)|kommune");

  /** Empty for a list that no column uses, and for Klass's list of changes. */
  static Optional<PublishedList> read(Path file) throws IOException {
    List<CodeFile.Line> entries =
        PublishedFile.entries(file).stream().filter(line -> line.optional("code") != null).toList();
    String name = Resources.stem(file.toString()).toLowerCase(Locale.ROOT);
    String list = identify(name, entries.stream().map(line -> line.required("code")).toList());
    if (list == null) {
      return Optional.empty();
    }
    // Klass cuts its dates to the range that was asked for, so the outermost are not the codes'
    // own.
    LocalDate first = dates(entries, ASKED_FROM).min(Comparator.naturalOrder()).orElse(null);
    LocalDate last =
        dates(entries, ASKED_TO).count() < entries.size()
            ? null
            : dates(entries, ASKED_TO).max(Comparator.naturalOrder()).orElse(null);
    Matcher year = YEAR.matcher(name);
    LocalDate named =
        year.find() ? LocalDate.of(Integer.parseInt(year.group()), 1, 1) : Oslo.today();
    return Optional.of(
        new PublishedList(
            list,
            Objects.requireNonNullElse(first, named),
            entries.stream().map(entry -> version(list, entry, first, last)).toList()));
  }

  boolean isDated() {
    return versions.stream().anyMatch(version -> version.from() != null || version.to() != null);
  }

  /** The files do not say which list they hold, so the name tells, or else the codes. */
  private static @Nullable String identify(String name, List<String> codes) {
    if (codes.isEmpty()) {
      return null;
    }
    if (codes.stream().allMatch(code -> code.matches("\\d{4}"))) {
      return MUNICIPALITIES.matcher(name).find() || codes.containsAll(List.of("0301", "1103"))
          ? "3402"
          : null;
    }
    if (name.contains("icpc")) {
      return "ICPC-2";
    }
    if (name.contains("icd") || codes.contains("F200") || codes.contains("F20.0")) {
      return Icd10.LIST;
    }
    return codes.containsAll(List.of("A01", "P76", "Z29")) ? "ICPC-2" : null;
  }

  /** Klass gives the first day on which a code no longer holds. */
  private static Version version(
      String list, CodeFile.Line entry, @Nullable LocalDate first, @Nullable LocalDate last) {
    LocalDate from = firstOf(unless(entry.date(ASKED_FROM), first), entry.date("validFrom"));
    LocalDate after =
        firstOf(
            unless(entry.date(ASKED_TO), last),
            firstOf(entry.date("validTo"), entry.date("validToExclusive")));
    if (from != null && after != null && !after.isAfter(from)) {
      throw entry.mistake("the code ends before it starts");
    }
    String text =
        Objects.requireNonNullElse(firstOf(entry.optional("text"), entry.optional("name")), "");
    return new Version(
        list, entry.required("code"), text, from, after == null ? null : after.minusDays(1));
  }

  private static Stream<LocalDate> dates(List<CodeFile.Line> entries, String column) {
    return entries.stream().flatMap(entry -> Stream.ofNullable(entry.date(column)));
  }

  private static @Nullable LocalDate unless(@Nullable LocalDate date, @Nullable LocalDate bound) {
    return Objects.equals(date, bound) ? null : date;
  }

  private static <T> @Nullable T firstOf(@Nullable T first, @Nullable T second) {
    return first == null ? second : first;
  }
}
