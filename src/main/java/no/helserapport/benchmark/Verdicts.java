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
      List.of(Figures.PAGE_AFTER_START, Figures.PAGE_AFTER_IMPORT, Figures.PAGE_AGAIN);

  private final StringBuilder table = new StringBuilder();

  /** Takes the figures of each size, smallest first, and those that have no size. */
  Verdicts(List<Figures> bySize, List<Figures> ofOnePatient, Figures other) {
    table.append(
        "| Rows | Work | Time | Baseline | Target | Result |\n|---:|---|---:|---|---|---|\n");
    for (Figures size : bySize) {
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

  private void addImports(Figures size) {
    if (size.has(Figures.COPY)) {
      against(size, Figures.IMPORT, "COPY", size.get(Figures.COPY), 1.5);
    }
    against(size, Figures.IMPORT_AGAIN, "first import", size.get(Figures.IMPORT), 1);
    against(
        size,
        Figures.TEN_ROWS,
        Figures.TEN_ROWS_BASELINE,
        size.get(Figures.TEN_ROWS_BASELINE),
        1.3);
    against(size, Figures.CHECK, "first import", size.get(Figures.IMPORT), 1);
  }

  private void addExports(Figures size) {
    addExport(size, Figures.export(XmlBaseline.NPR_ORD));
    double lint = size.get(Figures.MESSAGE_LINT);
    double copy = size.get(Figures.MESSAGE_COPY);
    against(
        size,
        Figures.MESSAGE,
        "xmllint " + seconds(lint) + " + COPY " + seconds(copy) + " =",
        lint + copy,
        2);
    withoutTarget(size, Figures.EXPORT_ALL);
    addExport(size, Figures.export(XmlBaseline.KPR_IPL));
  }

  private void addExport(Figures size, String name) {
    double query = size.get(name + Figures.XML_QUERY);
    double lint = size.get(name + Figures.XML_LINT);
    against(
        size,
        name,
        "xmlelement " + seconds(query) + " + xmllint " + seconds(lint) + " =",
        query + lint,
        1);
  }

  private void addReports(Figures size, boolean smallest) {
    boolean limited = size.get(Figures.ROWS) <= REPORT_ROWS;
    for (String report : size.reports()) {
      if (limited) {
        within(size, report, 1);
      } else if (smallest) {
        withoutTarget(size, report);
      }
      if (report.endsWith(Figures.ROUNDED)) {
        against(
            size,
            report,
            "exact figures",
            size.get(report.replace(Figures.ROUNDED, Figures.EXACT)),
            1.3);
      }
    }
    for (String page : PAGES) {
      if (limited && !page.equals(Figures.PAGE_AFTER_START)) {
        within(size, page, 0.5);
      } else {
        withoutTarget(size, page);
      }
    }
    within(size, Figures.START_UP, 1.5);
  }

  private void addGrowth(Figures size, Figures smallest, String circumstance) {
    double factor = GROWTH * size.get(Figures.ROWS) / smallest.get(Figures.ROWS);
    List<String> work =
        new ArrayList<>(
            List.of(
                Figures.IMPORT,
                Figures.IMPORT_AGAIN,
                Figures.CHECK,
                Figures.export(XmlBaseline.NPR_ORD),
                Figures.MESSAGE,
                Figures.EXPORT_ALL,
                Figures.export(XmlBaseline.KPR_IPL),
                Figures.PACKET,
                Figures.PAGE_AFTER_IMPORT));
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

  private void addFixed(Figures other) {
    if (other.has(Figures.PACKET)) {
      fixed(
          "",
          Figures.PACKET + " of " + count(other.get(Figures.DECISIONS)) + " decisions, as PDF",
          other.get(Figures.PACKET),
          15);
    }
    within(other, Figures.HELP, 0.5);
    within(other, Figures.VERSION, 0.5);
  }

  private void against(Figures size, String work, String baseline, double base, double factor) {
    if (size.has(work)) {
      relative(rows(size), work, size.get(work), baseline, base, factor);
    }
  }

  private void within(Figures size, String work, double limit) {
    if (size.has(work)) {
      fixed(rows(size), work, size.get(work), limit);
    }
  }

  private void withoutTarget(Figures size, String work) {
    if (size.has(work)) {
      row(rows(size), work, size.get(work), "", "", "");
    }
  }

  private static String rows(Figures size) {
    return size.has(Figures.ROWS) ? count(size.get(Figures.ROWS)) : "";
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
