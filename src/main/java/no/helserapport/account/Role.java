package no.helserapport.account;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import no.helserapport.store.Access;
import org.jspecify.annotations.Nullable;

/** What a user is in the portal. A report's header names its audience by these words. */
public enum Role {
  REGISTRY("Registeransvarlig"),
  /** I6.114 prescribes the label. */
  COMMISSION("Kontrollkommisjonsbruker"),
  LEADER("Leder"),
  CASEWORKER("Saksbehandler"),
  ADMINISTRATOR("Administrator");

  private final String label;

  Role(String label) {
    this.label = label;
  }

  public static Optional<Role> of(String word) {
    return Arrays.stream(values()).filter(role -> role.word().equals(word)).findFirst();
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String label() {
    return label;
  }

  public boolean seesPatients() {
    return this != LEADER && this != ADMINISTRATOR;
  }

  /** Whether a grant may add reports to the role's own. The commission's never may (I6.117). */
  public boolean canBeExtended() {
    return this != COMMISSION && this != ADMINISTRATOR;
  }

  /** What the role sees of these unit subtrees; null is every unit. */
  public Access access(String user, @Nullable List<String> units) {
    return access(user, units, null);
  }

  Access access(String user, @Nullable List<String> units, @Nullable List<String> patients) {
    // For an administrator the views hold no patient's rows at all, not even to count.
    List<String> visible = this == ADMINISTRATOR ? List.of() : patients;
    return new Access(
        user, units, visible, seesPatients(), this == COMMISSION, this == COMMISSION, word());
  }
}
