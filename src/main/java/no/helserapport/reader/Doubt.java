package no.helserapport.reader;

import no.helserapport.support.Remark;

/** Something about a cell that was read all the same, and that the user is told of. */
enum Doubt {
  WITHOUT_CLOCK(
      "have no time of day, and are read as 00:00", "mangler klokkeslett, og er lest som 00:00"),
  PLACEHOLDER(
      "are placeholder dates for 'unknown' or 'no end', such as 1900-01-01 and 9999-12-31, and are read as empty",
      "står for «ukjent» eller «uten slutt», som 01.01.1900 og 31.12.9999, og er lest som tomme"),
  SERIAL(
      "are bare numbers, read as a spreadsheet's serial dates",
      "er bare tall, og er lest som datoer fra et regneark"),
  NULL_WORD(
      "are a program's word for no value, such as NA or (null), and are read as empty",
      "er et programs ord for manglende verdi, som NA eller (null), og er lest som tomme"),
  DECIMAL_ID(
      "are ids written as decimal numbers, such as 101.0, and are read without the decimals",
      "er id-er skrevet som desimaltall, som 101.0, og er lest uten desimalene"),
  GARBLED(
      "look garbled by a wrong encoding before they came here, as Ã¸ or ? for ø, and are kept as they are",
      "ser ut til å være ødelagt av feil tegnsett før de kom hit, som Ã¸ eller ? for ø, og er beholdt slik"),
  CONTROL(
      "hold control characters, which are read as spaces",
      "har kontrolltegn, som er lest som mellomrom");

  private final String english;
  private final String bokmal;

  Doubt(String english, String bokmal) {
    this.english = english;
    this.bokmal = bokmal;
  }

  /** The note on so many cells of a column; {@code years} may be empty. */
  Remark about(String sheet, String column, long cells, long firstLine, String years) {
    return new Remark(
        "%s, column %s: %d value(s) %s%s; the first is on line %d"
            .formatted(
                sheet, column, cells, english, years.isEmpty() ? "" : " in " + years, firstLine),
        "%s, kolonne %s: %d verdi(er) %s%s; den første står på linje %d"
            .formatted(
                sheet, column, cells, bokmal, years.isEmpty() ? "" : " i " + years, firstLine));
  }
}
