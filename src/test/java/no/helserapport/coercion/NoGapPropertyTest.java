package no.helserapport.coercion;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import no.helserapport.testing.TestSite;
import org.junit.jupiter.api.Test;

/**
 * For a random history, delivered with random delays, every record and checkpoint is new in exactly
 * one of the consecutive packets. {@code -Dseed=N} tries another history.
 */
class NoGapPropertyTest {
  private static final YearMonth FIRST = YearMonth.of(2026, 7);
  private static final int MONTHS = 3;
  private static final int PATIENTS = 30;
  private static final Map<String, String> HEADERS =
      Map.of(
          "vedtak",
          "id;pasient_id;enhet_id;vedtakstype;vedtatt_tid;iverksatt_tid;opphort_tid;gyldig_til_tid",
          "gjennomforing",
          "id;vedtak_id;start_tid;slutt_tid;legemiddel",
          "klage",
          "id;vedtak_id;framsatt_tid;klagestatus");

  private record Delivered(String table, String id, LocalDate day, String cells) {}

  private final Random random = new Random(Long.getLong("seed", 15));
  private final List<Delivered> history = new ArrayList<>();

  @Test
  void everythingIsNewInExactlyOnePacket() {
    Cases people = new Cases();
    for (int p = 0; p < PATIENTS; p++) {
      people.patient("p" + p, "rettslig_grunnlag LP3.2 fra_tid=2026-07-01T00:00");
      for (int d = 0; d < 3; d++) {
        decide("p" + p, "v" + p + "-" + d);
      }
    }
    List<String> records = new ArrayList<>();
    List<String> points = new ArrayList<>();
    Set<String> found = new HashSet<>();
    try (TestSite site = people.imported()) {
      LocalDate delivered = LocalDate.MIN;
      for (int m = 0; m < MONTHS; m++) {
        YearMonth month = FIRST.plusMonths(m);
        if (m == 1) {
          delivered = deliver(site, delivered, month.atDay(25));
          Packet.of(site, month, delivered, "--unit HF");
        }
        if (m == 2) {
          delivered = deliver(site, delivered, month.atDay(20));
          Packet.of(site, month.minusMonths(1), delivered, "--unit HF");
        }
        LocalDate made = month.plusMonths(1).atDay(2 + random.nextInt(5));
        delivered = deliver(site, delivered, m == MONTHS - 1 ? LocalDate.MAX : made);
        Packet packet = Packet.of(site, month, made, "--unit HF");
        records.addAll(packet.rows(Packet.NEW, "tabell", "rad_id"));
        packet.rows(Packet.POINTS, "ny", "regel", "rad_id", "brudd_fra").stream()
            .filter(point -> point.startsWith("true "))
            .forEach(point -> points.add(point.substring("true ".length())));
        if (m == MONTHS - 1) {
          String all = "report kontrollpunkter --format json --as-of " + made + "T05:00";
          found.addAll(
              new Packet(site.run(all.split(" ")).json())
                  .rows(null, "regel", "rad_id", "brudd_fra"));
        }
      }
    }

    assertThat(records.stream().filter(record -> !record.startsWith("rettslig_grunnlag")))
        .containsExactlyInAnyOrderElementsOf(
            history.stream().map(row -> row.table() + " " + row.id()).toList());
    assertThat(found).hasSizeGreaterThan(PATIENTS);
    assertThat(points).doesNotHaveDuplicates().containsAll(found);
  }

  private void decide(String patient, String id) {
    LocalDateTime start = FIRST.atDay(1).atStartOfDay().plusHours(1 + random.nextInt(24 * 58));
    String type = List.of("T11", "T21", "S01", "B21").get(random.nextInt(4));
    boolean restraint = type.startsWith("T");
    Object end = restraint ? start.plusMinutes(30 + random.nextInt(720)) : "";
    Object valid = restraint ? "" : start.plusDays(14);
    add(
        "vedtak",
        id,
        start,
        patient,
        "A",
        type,
        start.plusHours(random.nextInt(30)),
        start,
        end,
        valid);
    for (int g = 0; !restraint && g < 3; g++) {
      LocalDateTime at = start.plusHours(random.nextInt(24 * 30));
      boolean dose = type.equals("B21");
      add(
          "gjennomforing",
          id + "g" + g,
          at,
          id,
          at,
          dose ? "" : at.plusHours(9),
          dose ? "Depot" : "");
    }
    if (random.nextInt(3) == 0) {
      LocalDateTime at = start.plusDays(random.nextInt(30));
      add("klage", id + "k", at, id, at, "KIB");
    }
  }

  /** Each row has its own delay, so a log entry can come before its decision. */
  private void add(String table, String id, LocalDateTime at, Object... cells) {
    int delay = random.nextBoolean() ? random.nextInt(2) : random.nextInt(70);
    String line = String.join(";", List.of(cells).stream().map(String::valueOf).toList());
    history.add(new Delivered(table, id, at.toLocalDate().plusDays(delay), line));
  }

  private LocalDate deliver(TestSite site, LocalDate from, LocalDate until) {
    Map<String, String> files = new TreeMap<>(HEADERS);
    history.stream()
        .filter(row -> !row.day().isBefore(from) && row.day().isBefore(until))
        .forEach(
            row -> files.merge(row.table(), "\n" + row.id() + ";" + row.cells(), String::concat));
    List<String> delivery = new ArrayList<>();
    files.forEach((table, text) -> delivery.addAll(List.of(table, text + "\n")));
    site.deliver(delivery.toArray(String[]::new)).exits(0);
    return until;
  }
}
