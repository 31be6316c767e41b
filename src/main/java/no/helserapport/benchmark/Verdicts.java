package no.helserapport.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import no.helserapport.support.Resources;

/** Sets the figures beside their baselines and targets, as a Markdown table. */
final class Verdicts {
  /** Ten times the rows may take twelve times as long. */
  private static final double GROWTH = 1.2;

  /** The targets in seconds for reports and the leader's page hold up to about a million rows. */
  private static final double REPORT_ROWS = 1_100_000;

  private static final List<String> PAGES =
      List.of(
          Measurements.PAGE_AFTER_START, Measurements.PAGE_AFTER_IMPORT, Measurements.PAGE_AGAIN);

  private final StringBuilder table = new StringBuilder();

  /** Takes the figures of each size, smallest first, and those that have no size. */
  Verdicts(List<Measurements> bySize, List<Measurements> ofOnePatient, Measurements other) {
    table.append(
        "| Rows | Work | Time | Baseline | Target | Result |\n|---:|---|---:|---|---|---|\n");
    for (Measurements size : bySize) {
      addImports(size);
      addExports(size);
      addReports(size, size.equals(bySize.get(0)));
    }
    bySize.stream().skip(1).forEach(size -> addGrowth(size, bySize.get(0), ""));
    ofOnePatient.stream()
        .skip(1)
        .forEach(
            size -> addGrowth(size, ofOnePatient.get(0), ", when one patient has all the rows"));
    addFixed(other);
  }

  String markdown(boolean byLauncher) {
    return "%s%nHelserapport %s, Java %s in a 256 MB heap, %d cores, %s %s. Whole commands were started by %s.%n"
        .formatted(
            table,
            Resources.version(),
            Runtime.version().feature(),
            Runtime.getRuntime().availableProcessors(),
            System.getProperty("os.name"),
            System.getProperty("os.arch"),
            byLauncher ? "the launcher" : "Java alone, without the launcher's class archives");
  }

  private void addImports(Measurements size) {
    if (size.has(Measurements.COPY)) {
      against(size, Measurements.IMPORT, "COPY", size.get(Measurements.COPY), 1.5);
    }
    against(size, Measurements.IMPORT_AGAIN, "first import", size.get(Measurements.IMPORT), 1);
    against(
        size,
        Measurements.TEN_ROWS,
        Measurements.TEN_ROWS_BASELINE,
        size.get(Measurements.TEN_ROWS_BASELINE),
        1.3);
    against(size, Measurements.CHECK, "first import", size.get(Measurements.IMPORT), 1);
  }

  private void addExports(Measurements size) {
    addExport(size, Measurements.export(XmlBaseline.NPR_ORD));
    double lint = size.get(Measurements.MESSAGE_LINT);
    double copy = size.get(Measurements.MESSAGE_COPY);
    against(
        size,
        Measurements.MESSAGE,
        "xmllint " + seconds(lint) + " + COPY " + seconds(copy) + " =",
        lint + copy,
        2);
    withoutTarget(size, Measurements.EXPORT_ALL);
    addExport(size, Measurements.export(XmlBaseline.KPR_IPL));
  }

  private void addExport(Measurements size, String name) {
    double query = size.get(name + Measurements.XML_QUERY);
    double lint = size.get(name + Measurements.XML_LINT);
    against(
        size,
        name,
        "xmlelement " + seconds(query) + " + xmllint " + seconds(lint) + " =",
        query + lint,
        1);
  }

  private void addReports(Measurements size, boolean smallest) {
    boolean limited = size.get(Measurements.ROWS) <= REPORT_ROWS;
    for (String report : size.reports()) {
      if (limited) {
        within(size, report, 1);
      } else if (smallest) {
        withoutTarget(size, report);
      }
      if (report.endsWith(Measurements.ROUNDED)) {
        against(
            size,
            report,
            "exact figures",
            size.get(report.replace(Measurements.ROUNDED, Measurements.EXACT)),
            1.3);
      }
    }
    for (String page : PAGES) {
      if (limited && !page.equals(Measurements.PAGE_AFTER_START)) {
        within(size, page, 0.5);
      } else {
        withoutTarget(size, page);
      }
    }
    within(size, Measurements.START_UP, 1.5);
  }

  private void addGrowth(Measurements size, Measurements smallest, String circumstance) {
    double factor = GROWTH * size.get(Measurements.ROWS) / smallest.get(Measurements.ROWS);
    List<String> work =
        new ArrayList<>(
            List.of(
                Measurements.IMPORT,
                Measurements.IMPORT_AGAIN,
                Measurements.CHECK,
                Measurements.export(XmlBaseline.NPR_ORD),
                Measurements.MESSAGE,
                Measurements.EXPORT_ALL,
                Measurements.export(XmlBaseline.KPR_IPL),
                Measurements.PACKET,
                Measurements.PAGE_AFTER_IMPORT));
    work.addAll(size.reports());
    work.removeIf(name -> !size.has(name));
    for (String name : work) {
      relative(
          rows(size),
          name + circumstance,
          size.get(name),
          "at " + rows(smallest) + " rows",
          smallest.get(name),
          factor);
    }
  }

  private void addFixed(Measurements other) {
    if (other.has(Measurements.PACKET)) {
      fixed(
          "",
          Measurements.PACKET
              + " of "
              + count(other.get(Measurements.DECISIONS))
              + " decisions, as PDF",
          other.get(Measurements.PACKET),
          15);
    }
    within(other, Measurements.HELP, 0.5);
    within(other, Measurements.VERSION, 0.5);
  }

  private void against(
      Measurements size, String work, String baseline, double base, double factor) {
    if (size.has(work)) {
      relative(rows(size), work, size.get(work), baseline, base, factor);
    }
  }

  private void within(Measurements size, String work, double limit) {
    if (size.has(work)) {
      fixed(rows(size), work, size.get(work), limit);
    }
  }

  private void withoutTarget(Measurements size, String work) {
    if (size.has(work)) {
      row(rows(size), work, size.get(work), "", "", "");
    }
  }

  private static String rows(Measurements size) {
    return size.has(Measurements.ROWS) ? count(size.get(Measurements.ROWS)) : "";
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
