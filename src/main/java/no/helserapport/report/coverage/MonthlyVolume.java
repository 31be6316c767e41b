package no.helserapport.report.coverage;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToLongFunction;
import no.helserapport.support.Period;
import org.jspecify.annotations.Nullable;

/** What one source has delivered of one table, month by month, and what that says of its reach. */
record MonthlyVolume(String table, String source, List<MonthlyVolume.Month> months) {
  /** When so many records were to be expected and none came, it was not just quiet. */
  static final int TELLING = 30;

  private static final int SOME = 10;
  private static final int MANY = 30;
  private static final int VERY_MANY = 100;

  /** Tables that get new rows evenly through the year, so that a thin month stands out. */
  private static final Set<String> STEADY =
      Set.of("episode", "henvisning", "soknad", "vedtak", "rettslig_grunnlag");

  /** The rows that began in a month, and of them those in the selected units. */
  record Month(
      YearMonth month, long rows, long selected, Period days, @Nullable LocalDate firstEnd) {}

  /** Whether there are enough rows, over enough time, to know what is usual. */
  boolean isLarge() {
    return months.size() >= 3 && rows(months) >= MANY;
  }

  /**
   * From the first row to the last. A first extract brings along the old stays and referrals that
   * are still open, and a stopped one leaves bookings behind; such thin ends are not covered.
   */
  DeliveredDays own() {
    List<Month> kept =
        STEADY.contains(table) && usual(Month::rows) >= SOME ? withoutThinEnds() : months;
    LocalDate first = kept.get(0).days().from();
    LocalDate last =
        kept.stream().map(month -> month.days().to()).max(Comparator.naturalOrder()).orElseThrow();
    if (table.equals("tjeneste")
        && months.stream().filter(month -> month.firstEnd() != null).mapToLong(Month::rows).sum()
            >= 10L * MANY) {
      // A service runs for years, so only those that ended show where the extract begins.
      LocalDate ended =
          months.stream()
              .map(Month::firstEnd)
              .filter(Objects::nonNull)
              .min(Comparator.naturalOrder())
              .orElseThrow()
              .withDayOfMonth(1);
      first = ended.isAfter(first) && ended.isBefore(last) ? ended : first;
    }
    List<Period> spans = new ArrayList<>();
    boolean showsHoles = table.equals("episode") && usual(Month::rows) >= MANY;
    for (int i = 1; showsHoles && i < kept.size(); i++) {
      Month before = kept.get(i - 1);
      if (before.rows() >= MANY && isAfterSilence(kept.get(i), before)) {
        spans.add(new Period(first, before.month().atEndOfMonth()));
        first = kept.get(i).month().atDay(1);
      }
    }
    spans.add(new Period(first, last));
    return DeliveredDays.of(
        spans, rows(kept) / (double) Math.max(MANY, DeliveredDays.days(spans.get(0).from(), last)));
  }

  /** The months in which the selected units have nothing, though they usually have many rows. */
  List<YearMonth> silentInSelection() {
    boolean busy = table.equals("episode") && usual(Month::selected) >= MANY;
    long full = usual(Month::rows) / 2;
    return months.stream()
        .filter(month -> busy && month.selected() == 0 && month.rows() >= full)
        .map(Month::month)
        .toList();
  }

  private List<Month> withoutThinEnds() {
    long thin = usual(Month::rows) / 5;
    // A small unit may have delivered for years before the large ones joined.
    long thinForSelection = Math.max(3, usual(Month::selected) / 5);
    int from = 0;
    while (months.get(from).rows() < thin && months.get(from).selected() < thinForSelection) {
      from++;
    }
    int to = months.size() - 1;
    while (to > from
        && months.get(to).rows() < thin
        && months.get(to).selected() < thinForSelection) {
      to--;
    }
    // With few rows a month may be thin by chance, so there only those that stand apart are left
    // out.
    boolean few = usual(Month::rows) < VERY_MANY;
    while (few && from > 0 && !isAfterSilence(months.get(from), months.get(from - 1))) {
      from--;
    }
    // The month under way is thin too.
    int most = few ? months.size() - 1 : Math.min(months.size() - 1, to + 1);
    while (to < most && !isAfterSilence(months.get(to + 1), months.get(to))) {
      to++;
    }
    return months.subList(from, to + 1);
  }

  private static boolean isAfterSilence(Month month, Month before) {
    return month.month().isAfter(before.month().plusMonths(1));
  }

  /** The size of the month that the middle row lies in, when the months are ordered by size. */
  private long usual(ToLongFunction<Month> size) {
    long[] sizes = months.stream().mapToLong(size).sorted().toArray();
    long left = Arrays.stream(sizes).sum() / 2;
    int i = 0;
    while (i < sizes.length - 1 && left >= sizes[i]) {
      left -= sizes[i++];
    }
    return sizes[i];
  }

  private static long rows(List<Month> months) {
    return months.stream().mapToLong(Month::rows).sum();
  }
}
