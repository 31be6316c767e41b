package no.helserapport.reader;

/** Why a row is rejected: in English for the command line, and in bokmål for findings. */
public enum Cause {
  MISSING("a required value is missing", "en påkrevd verdi mangler"),
  NOT_A_DATE("not a date such as 2026-12-31 or 31.12.2026", "ikke en dato"),
  NOT_A_TIME("not a time such as 2026-12-31T23:30 or 31.12.2026 23:30", "ikke et tidspunkt"),
  IMPOSSIBLE_DATE("no such date or time exists", "datoen eller klokkeslettet finnes ikke"),
  AMBIGUOUS_DATE(
      "the order of day and month is ambiguous; write 2026-12-31 or 31.12.2026",
      "rekkefølgen på dag og måned er tvetydig"),
  AMBIGUOUS_CENTURY(
      "the century is ambiguous; write the year with four digits", "århundret er tvetydig"),
  BARE_NUMBER(
      "a bare number that is ambiguous as a date: a spreadsheet's serial number, another program's, or ddmmyy; write 2026-12-31",
      "tallet er tvetydig som dato, fordi det kan være dager fra et regneark eller et annet program, eller ddmmåå"),
  PLACEHOLDER(
      "a required date is a placeholder for 'unknown' or 'no end'",
      "en påkrevd dato står for «ukjent» eller «uten slutt»"),
  SKIPPED_TIME(
      "the clock change to summer time skips this local time; add an offset such as +01:00",
      "klokkeslettet finnes ikke, fordi klokka ble stilt fram til sommertid"),
  REPEATED_TIME(
      "ambiguous, as the clock change from summer time repeats this local time; add +02:00 or +01:00",
      "klokkeslettet er tvetydig, fordi klokka ble stilt tilbake fra sommertid"),
  NOT_A_NUMBER("not a number", "ikke et tall"),
  NOT_WHOLE("not a whole number", "ikke et heltall"),
  AMBIGUOUS_NUMBER(
      "ambiguous, as the separator may mark decimals or thousands",
      "tallet er tvetydig, fordi skilletegnet kan stå for desimaler eller tusen"),
  OUT_OF_RANGE("the number is too large", "tallet er for stort"),
  SCIENTIFIC(
      "digits are lost to a spreadsheet's scientific notation (E+); format the column as text and export it again",
      "sifre er gått tapt fordi et regneark har skrevet tallet med eksponent"),
  SPREADSHEET_ERROR(
      "the cell holds a spreadsheet's error value", "cellen har en feilverdi fra et regneark"),
  NOT_YES_OR_NO("not ja or nei", "verken ja eller nei"),
  NOT_A_CHOICE(
      "not one of the words that the column allows", "ikke et av ordene som kolonnen tillater"),
  SEVERAL_CODES("several codes where one is allowed", "flere koder der bare én er tillatt"),
  TOO_LONG("the value is longer than the limit", "verdien er lengre enn grensen"),
  CONTROL_CHARACTER("the value holds a control character", "verdien har et kontrolltegn"),
  TOO_MANY_CELLS(
      "the row has more cells than the header; a text may hold the separator without quotation marks",
      "raden har flere celler enn overskriften"),
  TOO_FEW_CELLS(
      "the row has fewer cells than the header; it may be cut short or broken over two lines",
      "raden har færre celler enn overskriften"),
  BROKEN_ROW(
      "a line break in text without quotation marks has broken the row over several lines",
      "et linjeskift i tekst uten anførselstegn har delt raden"),
  STRAY_QUOTE(
      "stray quotation marks make one text of several rows; quote each text that holds such a mark, and double the mark",
      "løse anførselstegn gjør flere rader til én tekst"),
  PERSON_NUMBER_AS_ID(
      "a person number is used as a patient's id, which appears in findings and logs (K6.18)",
      "et fødselsnummer er brukt som pasientens id (K6.18)"),
  CONFLICT(
      "the delivery has another, different row with the same id and revision",
      "leveransen har en annen rad med samme id og revisjon"),
  OTHER_SOURCE(
      "another source owns this id; name that source with --source, or give this one a prefix",
      "en annen kilde eier denne id-en");

  private final String english;
  private final String norwegian;

  Cause(String english, String norwegian) {
    this.english = english;
    this.norwegian = norwegian;
  }

  public String english() {
    return english;
  }

  public String norwegian() {
    return norwegian;
  }
}
