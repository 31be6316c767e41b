package no.helserapport.portal.web;

/** The ids of the reports that belong under a menu entry of their own. */
public final class MenuReports {
  public static final String SPECIALIST = "lederoversikt";
  public static final String MUNICIPAL = "lederoversikt-omsorg";
  public static final String CHECKPOINTS = "kontrollpunkter";
  public static final String PATIENTS = "pasientsok";
  public static final String TIMELINE = "tidslinje";

  private MenuReports() {}
}
