package no.helserapport.npr;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import no.helserapport.delivery.content.MessageKind;
import no.helserapport.delivery.content.PatientRows;
import no.helserapport.delivery.content.Registry;
import no.helserapport.delivery.selection.ExportRequest;
import no.helserapport.delivery.selection.MessageMapping;
import no.helserapport.delivery.selection.Sender;
import no.helserapport.site.Settings;
import no.helserapport.support.Failure;

/**
 * Norsk pasientregister: activity, the situation at the start of rusbehandling, coercion and
 * pathways.
 */
public final class Npr implements Registry {
  private final Settings settings;
  private final String version;
  private final boolean cumulative;

  public Npr(Settings settings, ExportRequest request) {
    if (request.versions().size() > 1) {
      throw Failure.usage(
          "NPR's messages have one version between them; give one --message-version");
    }
    this.settings = settings;
    this.cumulative = request.period().from().equals(request.period().to().withDayOfYear(1));
    this.version =
        request.versions().stream().findFirst().orElse(settings.text("npr.message-version"));
  }

  /** KPR's identity message, which has the format of NPR's. */
  public static MessageKind kprIdentities(Settings settings, String version) {
    return new NprMessage(
        MessageMapping.read("ide").withPrefix("KPR_"), version, settings, units -> Npr::identity);
  }

  @Override
  public List<MessageKind> messages() {
    return List.of(
        new NprMessage(
            MessageMapping.read("npr-ord"),
            version,
            settings,
            units -> new Activity(units)::patient),
        new NprMessage(
            MessageMapping.read("npr-sbs"),
            version,
            settings,
            units -> new Situations(units)::patient),
        new NprMessage(
            MessageMapping.read("npr-vtk"),
            version,
            settings,
            units -> new Decisions(units)::patient),
        new NprMessage(
            MessageMapping.read("npr-pak"),
            version,
            settings,
            units -> new Pathways(units)::patient),
        new NprMessage(
            MessageMapping.read("ide").withPrefix("NPR_"),
            version,
            settings,
            units -> Npr::identity));
  }

  @Override
  public Map<String, String> constants() {
    return Map.of("fh_numbers", String.valueOf(settings.flag("npr.fh-numbers")));
  }

  @Override
  public List<String> examine(Sender sender) {
    boolean getsFeedback =
        NprMessage.contacts(sender, "NPR_").stream()
            .anyMatch(contact -> Set.of("1", "15").contains(contact.typeKontaktperson));
    List<String> notes = new ArrayList<>();
    if (!getsFeedback) {
      notes.add("No contact person has type 1 or 15, so nobody will get the registry's feedback");
    }
    if (!cumulative) {
      notes.add("NPR's deliveries are cumulative from 1 January of one year, and this one is not");
    }
    return notes;
  }

  @Override
  public boolean sharesSerial() {
    return false;
  }

  private static Object identity(PatientRows rows) {
    NprXml.PasientIdent ident = rows.patient().fill(new NprXml.PasientIdent());
    ident.pid = rows.number();
    return ident;
  }
}
