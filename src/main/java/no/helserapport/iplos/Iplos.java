package no.helserapport.iplos;

import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import no.helserapport.delivery.ExportRequest;
import no.helserapport.delivery.Mapping;
import no.helserapport.delivery.Message;
import no.helserapport.delivery.Registry;
import no.helserapport.delivery.Sender;
import no.helserapport.site.Settings;
import no.helserapport.store.QueryText;
import no.helserapport.support.Failure;
import no.helserapport.support.Period;

/** Kommunalt pasient- og brukerregister: a municipality's service users and their services. */
public final class Iplos implements Registry {
  private static final String IPL_VERSION = "\\d{1,4}\\.\\d{1,4}";

  private final Settings settings;
  private final Period period;
  private final List<Message> messages;

  /**
   * A version of two numbers is KPR_IPL's, and one of three is KPR_IDE's.
   *
   * @param identities makes KPR_IDE in a version
   */
  public Iplos(Settings settings, ExportRequest request, Function<String, Message> identities) {
    this.settings = settings;
    this.period = request.period();
    Map<Boolean, List<String>> versions =
        request.versions().stream()
            .collect(Collectors.partitioningBy(version -> version.matches(IPL_VERSION)));
    String ipl =
        atMostOne(
            "KPR_IPL",
            versions.getOrDefault(true, List.of()),
            settings.text("iplos.message-version", "3.5"));
    String ide =
        atMostOne(
            "KPR_IDE",
            versions.getOrDefault(false, List.of()),
            settings.text("iplos.ide-version", "53.1.2"));
    this.messages =
        List.of(new IplosMessage(Mapping.read("kpr-ipl"), ipl, settings), identities.apply(ide));
  }

  private static String atMostOne(String type, List<String> given, String otherwise) {
    if (given.size() > 1) {
      throw Failure.usage(
          "--message-version gives %s both %s; choose one"
              .formatted(type, String.join(" and ", given)));
    }
    return given.isEmpty() ? otherwise : given.get(0);
  }

  @Override
  public List<Message> messages() {
    return messages;
  }

  @Override
  public Map<String, String> constants() {
    LocalDate ageDay =
        switch (settings.text("iplos.age-day", "period-end")) {
          case "period-end" -> period.to();
          case "period-start" -> period.from();
          case "year-end" -> period.to().with(TemporalAdjusters.lastDayOfYear());
          default ->
              throw Failure.usage(
                  "The setting iplos.age-day must be period-end, period-start or year-end");
        };
    return Map.of(
        "fh_numbers", String.valueOf(settings.flag("iplos.fh-numbers")),
        "age_day", QueryText.constant(ageDay.toString(), "date"));
  }

  @Override
  public List<String> examine(Sender sender) {
    IplosMessage.municipality(sender);
    IplosMessage.contacts(sender);
    return List.of();
  }

  @Override
  public boolean sharesSerial() {
    return true;
  }
}
