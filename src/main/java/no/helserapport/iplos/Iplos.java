package no.helserapport.iplos;

import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import no.helserapport.delivery.content.MessageKind;
import no.helserapport.delivery.content.Registry;
import no.helserapport.delivery.selection.ExportRequest;
import no.helserapport.delivery.selection.MessageMapping;
import no.helserapport.delivery.selection.Sender;
import no.helserapport.site.Settings;
import no.helserapport.store.QueryText;
import no.helserapport.support.Failure;
import no.helserapport.support.Period;
import org.jspecify.annotations.Nullable;

/** Kommunalt pasient- og brukerregister: a municipality's service users and their services. */
public final class Iplos implements Registry {
  private static final String IPL_VERSION = "\\d{1,4}\\.\\d{1,4}";

  private final Settings settings;
  private final Period period;
  private final Edition edition;
  private final List<MessageKind> messages;

  /**
   * A version of two numbers is KPR_IPL's, and one of three is KPR_IDE's.
   *
   * @param identities makes KPR_IDE in a version
   * @param importedDistrict the bydel that the unit had in an imported IPLOS file
   */
  public Iplos(
      Settings settings,
      ExportRequest request,
      Function<String, MessageKind> identities,
      @Nullable String importedDistrict) {
    this.settings = settings;
    this.period = request.period();
    Map<Boolean, List<String>> versions =
        request.versions().stream()
            .collect(Collectors.partitioningBy(version -> version.matches(IPL_VERSION)));
    String ipl =
        atMostOne(
            "KPR_IPL",
            versions.getOrDefault(true, List.of()),
            settings.text("iplos.message-version"));
    String ide =
        atMostOne(
            "KPR_IDE", versions.getOrDefault(false, List.of()), settings.text("iplos.ide-version"));
    this.edition = Edition.of(ipl);
    this.messages =
        List.of(
            new IplosMessage(MessageMapping.read("kpr-ipl"), ipl, settings, importedDistrict),
            identities.apply(ide));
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
  public List<MessageKind> messages() {
    return messages;
  }

  @Override
  public Map<String, String> constants() {
    LocalDate ageDay =
        switch (settings.text("iplos.age-day")) {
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
    List<String> notes = new ArrayList<>();
    int year = period.to().getYear();
    if (!period.equals(new Period(LocalDate.of(year, 1, 1), LocalDate.of(year, 12, 31)))) {
      notes.add(
          "Warning: IPLOS takes one whole calendar year, and its intake refuses a file for any other period, such as %s to %s"
              .formatted(period.from(), period.to()));
    }
    if (!IplosMessage.granted(settings).equals(IplosMessage.GRANTED)) {
      notes.add(
          "Warning: the setting iplos.granted-code makes tjVedtak 1 for a grant, which the registry reads as a refusal; remove it");
    }
    return notes;
  }

  @Override
  public Set<String> raisedRules() {
    return edition == Edition.V3_5
        ? Set.of("iplos-uten-fodselsdato", "iplos-uten-kjonn", "iplos-ukjent-verdi")
        : Set.of();
  }

  @Override
  public boolean sharesSerial() {
    return true;
  }
}
