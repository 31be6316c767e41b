package no.helserapport.inbound;

import java.util.List;
import no.helserapport.support.Remark;

/** Turns one kind of message's elements into rows. An instance serves one institution's part. */
interface RecordReader {
  Layout layout();

  /** The tables whose reports can rely on the message for its whole period. */
  List<String> covered();

  /** The records in one of a patient's elements; none when the element is unknown. */
  List<MessageRow> records(MessageElement element, MessageRow patient);

  /** Fills in the patient from their own element, and gives any records that waited for it. */
  default List<MessageRow> patient(MessageElement element, MessageRow patient) {
    element.pass("pasientGUID");
    return List.of();
  }

  /** What the user should know of how the message was read. */
  default List<Remark> notes() {
    return List.of();
  }

  static RecordReader of(Head head) {
    return switch (head.kind) {
      case "ord" -> new ActivityReader();
      case "pak" -> new PathwayReader(head);
      case "vtk" -> new DecisionReader();
      case "sbs" -> new SituationReader();
      case Head.IDE -> new IdentityReader();
      default -> new IplosReader(head);
    };
  }
}
