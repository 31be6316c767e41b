package no.helserapport.portal.leader;

import java.time.DateTimeException;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import no.helserapport.portal.web.MenuReports;
import no.helserapport.portal.web.OrganisationChart;
import no.helserapport.portal.web.Refusal;
import no.helserapport.portal.web.Visitor;
import no.helserapport.support.Oslo;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.UriComponentsBuilder;

/**
 * What the leader's page shows. All of it is in the address, and none of it is about a patient. The
 * public methods are for the template.
 *
 * @param period a preset's key, which follows the calendar, or two months as 2026-01_2026-06
 */
record LeaderChoice(
    @Nullable String unit, @Nullable String sector, String period, @Nullable String indicator) {
  static final String PATH = "/nokkeltall";
  static final String MUNICIPAL = "PLO";
  static final String DEFAULT_PERIOD = "hittil";

  /** A period to choose, or a sector or unit to go to. */
  record Option(String label, String address, boolean current) {}

  private static final List<Map.Entry<String, String>> PRESETS =
      List.of(
          Map.entry("maned", "Siste måned"),
          Map.entry("kvartal", "Siste tre måneder"),
          Map.entry(DEFAULT_PERIOD, "Hittil i år"),
          Map.entry("ar", "Siste tolv måneder"),
          Map.entry("ifjor", "I fjor"));

  private static final List<Map.Entry<String, String>> SECTORS =
      List.of(
          Map.entry("PHV", "Voksne"),
          Map.entry("BUP", "Barn og unge"),
          Map.entry("TSB", "Rus"),
          Map.entry(MUNICIPAL, "Pleie og omsorg"));

  /** A unit with nothing but municipal care has that sector chosen. */
  static LeaderChoice of(
      Visitor visitor,
      @Nullable String unit,
      @Nullable String sector,
      String period,
      @Nullable String indicator) {
    boolean onlyMunicipal = sectorsBeneath(visitor, unit).equals(List.of(MUNICIPAL));
    return new LeaderChoice(unit, onlyMunicipal ? MUNICIPAL : sector, period, indicator);
  }

  /** What a leader gets on logging in. */
  static LeaderChoice first(Visitor visitor) {
    return of(visitor, visitor.unit(), null, DEFAULT_PERIOD, null);
  }

  static List<String> sectorsBeneath(Visitor visitor, @Nullable String top) {
    return visitor.reportUnits().stream()
        .filter(unit -> visitor.organisation().covers(top, unit.id()))
        .map(OrganisationChart.Unit::sector)
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  String report() {
    return MUNICIPAL.equals(sector) ? MenuReports.MUNICIPAL : MenuReports.SPECIALIST;
  }

  /** The report's options. */
  Map<String, String> options() {
    List<YearMonth> months = months();
    Map<String, String> options = new LinkedHashMap<>();
    options.put("from", months.get(0).atDay(1).toString());
    options.put("to", months.get(1).atEndOfMonth().toString());
    if (unit != null) {
      options.put("unit", unit);
    }
    if (sector != null && !sector.equals(MUNICIPAL)) {
      options.put("sektor", sector);
    }
    if (indicator != null) {
      options.put("indikator", indicator);
    }
    return options;
  }

  public List<Option> presets() {
    return PRESETS.stream()
        .map(
            preset ->
                new Option(
                    preset.getValue(),
                    new LeaderChoice(unit, sector, preset.getKey(), indicator).address(),
                    preset.getKey().equals(period)))
        .toList();
  }

  /** The sectors that the unit has, where there is a choice. */
  List<Option> sectors(List<String> present) {
    List<Map.Entry<String, String>> found =
        SECTORS.stream().filter(each -> present.contains(each.getKey())).toList();
    if (found.size() < 2) {
      return List.of();
    }
    return Stream.concat(
            Stream.of(option("Hele spesialisthelsetjenesten", null)),
            found.stream().map(each -> option(each.getValue(), each.getKey())))
        .toList();
  }

  public String ofUnit(@Nullable String other) {
    return new LeaderChoice(other, sector, period, indicator).address();
  }

  public String ofIndicator(@Nullable String other) {
    return new LeaderChoice(unit, sector, period, other).address();
  }

  String address() {
    Map<String, String> values = new LinkedHashMap<>();
    values.put("enhet", Objects.toString(unit, ""));
    values.put("sektor", Objects.toString(sector, ""));
    values.put("periode", period.equals(DEFAULT_PERIOD) ? "" : period);
    values.put("tall", Objects.toString(indicator, ""));
    values.values().removeIf(String::isEmpty);
    UriComponentsBuilder address = UriComponentsBuilder.fromPath(PATH);
    values.keySet().forEach(name -> address.queryParam(name, "{" + name + "}"));
    return address.encode().buildAndExpand(values).toUriString();
  }

  private Option option(String label, @Nullable String other) {
    boolean sameReport = MUNICIPAL.equals(other) == MUNICIPAL.equals(sector);
    return new Option(
        label,
        new LeaderChoice(unit, other, period, sameReport ? indicator : null).address(),
        Objects.equals(other, sector));
  }

  private List<YearMonth> months() {
    YearMonth now = YearMonth.now(Oslo.ZONE);
    YearMonth last = now.minusMonths(1);
    return switch (period) {
      case "maned" -> List.of(last, last);
      case "kvartal" -> List.of(last.minusMonths(2), last);
      case DEFAULT_PERIOD -> List.of(last.withMonth(1), last);
      case "ar" -> List.of(last.minusMonths(11), last);
      case "ifjor" -> List.of(now.minusYears(1).withMonth(1), now.minusYears(1).withMonth(12));
      default -> given();
    };
  }

  private List<YearMonth> given() {
    if (!period.matches("20\\d\\d-\\d\\d_20\\d\\d-\\d\\d")) {
      throw Refusal.notFound();
    }
    try {
      return Stream.of(period.split("_")).map(YearMonth::parse).sorted().toList();
    } catch (DateTimeException noSuchMonth) {
      throw Refusal.notFound();
    }
  }
}
