package no.helserapport.inbound;

import java.util.List;

/** Reads an ide, which gives each patient number its person number. */
final class IdentityReader implements RecordReader {
  private static final Layout LAYOUT =
      new Layout().reads("pasient", "fid", "personnummer").reads("pasient", "typeID", "id_type");

  @Override
  public Layout layout() {
    return LAYOUT;
  }

  @Override
  public List<String> covered() {
    return List.of();
  }

  @Override
  public List<MessageRow> records(MessageElement element, MessageRow patient) {
    return List.of();
  }

  @Override
  public List<MessageRow> patient(MessageElement element, MessageRow patient) {
    patient.take(element.pass("pasientGUID"));
    return List.of();
  }
}
