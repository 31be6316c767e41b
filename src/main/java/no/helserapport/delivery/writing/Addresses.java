package no.helserapport.delivery.writing;

import java.util.Objects;
import java.util.Optional;
import no.helserapport.delivery.selection.ExportRequest;
import no.helserapport.delivery.selection.Sender;
import no.helserapport.site.Settings;
import no.helserapport.store.Snapshot;
import no.helserapport.support.Failure;
import no.helserapport.support.Sql;
import org.jspecify.annotations.Nullable;

/**
 * Who a message is from and to, each as an organisation and its service (HIS 1046 ch. 4.14.2.1).
 */
record Addresses(Party sender, Party receiver) {
  /** An address. It has one level when there is no HER-id for the service. */
  record Party(
      String name,
      @Nullable String herId,
      @Nullable String orgnr,
      String service,
      @Nullable String serviceHerId) {}

  /**
   * The organisation is the highest unit with a number, and the service the highest that has the
   * sending unit's HER-id. An address is today's.
   */
  private static final String SENDER =
      """
      select v.navn, v.her_id, v.orgnr, nullif(e.her_id, v.her_id),
        coalesce((select o.navn from enhet_tre t join enhet o on o.id = t.over_id
                  where t.enhet_id = e.id and o.her_id = nullif(e.her_id, v.her_id)
                  order by t.avstand desc limit 1), e.navn)
      from enhet e join enhet_tre opp on opp.enhet_id = e.id join enhet v on v.id = opp.over_id
      where e.id = %s
      order by v.orgnr is null, opp.avstand desc limit 1
      """;

  static Addresses of(Settings settings, Snapshot snapshot, ExportRequest request, Sender sender) {
    ForUnit own = new ForUnit(settings, request);
    Party from =
        snapshot
            .rows(
                SENDER.formatted(Sql.literal(sender.unitId())),
                row ->
                    new Party(
                        own.text("sender-name", row.getString(1)),
                        own.optional("sender-her-id", row.getString(2)),
                        Objects.requireNonNullElse(row.getString(3), sender.orgnr()),
                        own.text("sender-service-name", row.getString(5)),
                        own.optional("sender-service-her-id", row.getString(4))))
            .get(0);
    boolean production = request.has(ExportRequest.Choice.PRODUCTION);
    return new Addresses(
        from,
        new Party(
            own.text("receiver-name"),
            own.text("receiver-her-id"),
            null,
            production ? "Produksjon" : "Validering",
            own.text(production ? "production-her-id" : "validation-her-id")));
  }

  /** What the sender's address lacks, if anything. */
  Optional<String> note(String registry) {
    if (sender.herId() == null && sender.serviceHerId() == null) {
      return Optional.of(
          "The unit has no her_id, so the envelope names the sender by organisation number alone");
    }
    return sender.serviceHerId() != null
        ? Optional.empty()
        : Optional.of(
            "The sender's address has one level, and should have two: set %s.sender-service-her-id to the HER-id of the service that sends"
                .formatted(registry));
  }

  /** A registry's setting, which one for the sending unit goes before. */
  private record ForUnit(Settings settings, ExportRequest request) {
    String text(String name) {
      return find(name).orElseGet(() -> settings.text(request.registry() + "." + name));
    }

    String text(String name, String otherwise) {
      return find(name).orElse(otherwise);
    }

    @Nullable String optional(String name, @Nullable String otherwise) {
      return find(name).orElse(otherwise);
    }

    private Optional<String> find(String name) {
      String key = request.registry() + "." + name;
      Optional<String> value =
          settings.find(key + "." + request.unit()).or(() -> settings.find(key));
      if (name.endsWith("her-id") && !value.orElse("0").matches("[0-9]+")) {
        throw Failure.usage("The setting " + key + " must be a HER-id, which is digits only");
      }
      return value;
    }
  }
}
