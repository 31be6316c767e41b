package no.helserapport.portal.security;

import java.util.Arrays;
import java.util.Optional;

/** What the login page can have to say, chosen by a word in its address. */
enum LoginNotice {
  WRONG("feil", "Feil brukernavn eller passord. Etter fem feil på rad stenges kontoen en stund."),
  THROTTLED("vent", "For mange mislykkede forsøk fra denne maskinen. Vent ti minutter."),
  NO_GRANT("uten-rolle", "Du har ingen gyldig rolle. Be en administrator om tilgang."),
  PROVIDER(
      "ekstern",
      "Innloggingen hos identitetsleverandøren lyktes ikke, eller du har ingen konto her."),
  ENDED("avsluttet", "Økten er avsluttet. Logg inn på nytt."),
  LOGGED_OUT("ute", "Du er logget ut.");

  private final String word;
  private final String text;

  LoginNotice(String word, String text) {
    this.word = word;
    this.text = text;
  }

  static Optional<LoginNotice> of(String word) {
    return Arrays.stream(values()).filter(notice -> notice.word.equals(word)).findFirst();
  }

  String address() {
    return AccountPages.LOGIN + "?melding=" + word;
  }

  String text() {
    return text;
  }

  boolean isProblem() {
    return this != ENDED && this != LOGGED_OUT;
  }
}
