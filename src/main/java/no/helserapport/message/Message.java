package no.helserapport.message;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One message, named as the columns of {@code ops.melding} are. */
record Message(
    String id,
    String meldingstype,
    Family familie,
    OffsetDateTime tid,
    String forsendelsesstatus,
    @Nullable String dokumentId,
    @Nullable String forelderId,
    @Nullable String samtaleId,
    String kvitteresSom,
    @Nullable String personnummer,
    @Nullable String avsender,
    List<String> avsenderIder,
    @Nullable String mottaker,
    List<String> mottakerIder,
    @Nullable String ansvarlig,
    List<Fact> opplysninger) {

  /** One row of {@code ops.meldingsopplysning}. */
  record Fact(
      String art,
      @Nullable String kodeverk,
      @Nullable String kode,
      @Nullable String verdi,
      @Nullable LocalDate dato,
      @Nullable LocalDate tilDato) {

    static Fact dated(String art, String kode, LocalDate dato) {
      return new Fact(art, null, kode, null, dato, null);
    }

    static Fact valued(String art, String kode, String verdi) {
      return new Fact(art, null, kode, verdi, null, null);
    }
  }
}
