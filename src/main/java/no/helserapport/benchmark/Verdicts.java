package no.helserapport.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import no.helserapport.support.Resources;

/** Sets the figures beside their baselines and targets, as a Markdown table. */
final class Verdicts {
  /** Ten times the rows may take twelve times as long. */
  private static final double GROWTH = 1.2;

  /** The one-second target for reports holds up to about a million rows. */
  private static final double REPORT_ROWS = 1_100_000;

  private final List<Figures> bySize;
  private final Figures other;
  private final StringBuilder table = new StringBuilder();

  Verdicts(List<Figures> bySize, Figures other) {
    this.bySize = bySize;
    this.other = other;
    table.append(
        "| Rows | Work | Time | Baseline | Target | Result |\n|---:|---|---:|---|---|---|\n");
    bySize.forEach(this::addSize);
    bySize.stream().skip(1).forEach(this::addGrowth);
    addFixed();
  }

  String markdown() {
    return "%s%nHelserapport %s, Java %s in a 256 MB heap, %d cores, %s %s.%n"
        .formatted(
            table,
            Resources.version(),
            Runtime.version().feature(),
            Runtime.getRuntime().availableProcessors(),
            System.getProperty("os.name"),
            System.getProperty("os.arch"));
  }

  private void addSize(Figures size) {
    String rows = count(size.get(Figures.ROWS));
    double first = size.get(Figures.IMPORT);
    double query = size.get(Figures.XML_QUERY);
    double lint = size.get(Figures.XML_LINT);
    relative(rows, Figures.IMPORT, first, "COPY", size.get(Figures.COPY), 2);
    relative(rows, Figures.IMPORT_AGAIN, size.get(Figures.IMPORT_AGAIN), "first import", first, 1);
    relative(rows, Figures.CHECK, size.get(Figures.CHECK), "first import", first, 1);
    relative(
        rows,
        Figures.EXPORT,
        size.get(Figures.EXPORT),
        "xmlelement " + seconds(query) + " + xmllint " + seconds(lint) + " =",
        query + lint,
        1.5);
    row(rows, Figures.EXPORT_ALL, size.get(Figures.EXPORT_ALL), "", "", "");
    if (size.get(Figures.ROWS) <= REPORT_ROWS) {
      size.reports().forEach(report -> fixed(rows, report, size.get(report), 1));
    } else if (size.equals(bySize.get(0))) {
      size.reports().forEach(report -> row(rows, report, size.get(report), "", "", ""));
    }
    fixed(rows, Figures.START_UP, size.get(Figures.START_UP), 3);
  }

  private void addGrowth(Figures size) {
    Figures smallest = bySize.get(0);
    double factor = GROWTH * size.get(Figures.ROWS) / smallest.get(Figures.ROWS);
    List<String> work =
        new ArrayList<>(
            List.of(
                Figures.IMPORT,
                Figures.IMPORT_AGAIN,
                Figures.CHECK,
                Figures.EXPORT,
                Figures.EXPORT_ALL));
    work.addAll(size.reports());
    for (String name : work) {
      relative(
          count(size.get(Figures.ROWS)),
          name,
          size.get(name),
          "at " + count(smallest.get(Figures.ROWS)) + " rows",
          smallest.get(name),
          factor);
    }
  }

  private void addFixed() {
    fixed(
        "",
        "The commission's packet of " + count(other.get(Figures.DECISIONS)) + " decisions, as PDF",
        other.get(Figures.PACKET),
        15);
    fixed("", Figures.HELP, other.get(Figures.HELP), 0.5);
    fixed("", Figures.VERSION, other.get(Figures.VERSION), 0.5);
  }

  private void relative(
      String rows, String work, double time, String baseline, double base, double factor) {
    String ratio =
        Double.isNaN(time / base) ? "" : String.format(Locale.ROOT, " (%.2f x)", time / base);
    row(
        rows,
        work,
        time,
        baseline + " " + seconds(base),
        String.format(Locale.ROOT, "%.1f x", factor),
        verdict(time, factor * base) + ratio);
  }

  private void fixed(String rows, String work, double time, double limit) {
    row(rows, work, time, "", String.format(Locale.ROOT, "%.1f s", limit), verdict(time, limit));
  }

  private void row(
      String rows, String work, double time, String baseline, String target, String result) {
    table
        .append("| ")
        .append(String.join(" | ", rows, work, seconds(time), baseline, target, result))
        .append(" |\n");
  }

  private static String verdict(double time, double limit) {
    if (Double.isNaN(time) || Double.isNaN(limit)) {
      return "**not measured**";
    }
    return time <= limit ? "met" : "**missed**";
  }

  private static String seconds(double time) {
    return Double.isNaN(time) ? "?" : String.format(Locale.ROOT, "%.2f s", time);
  }

  private static String count(double number) {
    return String.format(Locale.ROOT, "%,.0f", number);
  }
}
