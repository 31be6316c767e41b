package no.helserapport.message;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The message standards that can be imported, and the namespaces of their versions. */
enum Family {
  PLO(
      "po/(Pasientlogistikk|HelseopplysningerVedSoknad|Innleggelsesrapport|TverrfagligEpikrise"
          + "|OrienteringOmTjenestetilbud|(Overforing)?MedisinskeOpplysninger|Konsultasjon"
          + "|HelseopplysningerTilLege|MeldingFravar)/(2009-06-30|2012-04-01)"),
  HENVISNING("henvisning/(2005-07-08|2012-02-15|2017-01-31|2017-11-30)"),
  EPIKRISE("epikrise/(2006-09-23|2012-02-15)"),
  TILBAKEMELDING("reply/2003-10-10"),
  DIALOG("dialog/(2006-10-11|2013-01-23)"),
  TJENESTEOVERSIKT("tjenesteoversikt"),
  REKVISISJON("rekvisisjon/[\\d-]+"),
  SVARRAPPORT("labsvar/[\\d-]+");

  private final Pattern namespaces;

  Family(String ending) {
    this.namespaces = Pattern.compile("http://(www\\.kith|ehelse)\\.no/xmlstds/" + ending);
  }

  static Optional<Family> of(String namespace) {
    return Stream.of(values())
        .filter(family -> family.namespaces.matcher(namespace).matches())
        .findFirst();
  }

  /** Whether it goes from the requester of a service to its provider, and not the other way. */
  boolean isSentToProvider() {
    return this == HENVISNING || this == REKVISISJON;
  }
}
