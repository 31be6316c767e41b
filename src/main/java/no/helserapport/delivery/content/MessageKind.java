package no.helserapport.delivery.content;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import no.helserapport.delivery.selection.MessageMapping;
import no.helserapport.delivery.selection.Sender;
import no.helserapport.support.Period;
import org.jspecify.annotations.Nullable;

/** One kind of message: which records it holds, and the JAXB objects that they become. */
public interface MessageKind {
  /** The element of a frame that the patients take the place of. */
  String PATIENTS = "Pasienter";

  MessageMapping mapping();

  String version();

  String namespace();

  /** The text of the program's own schema for this version. */
  String ownSchema();

  /** Starts one file. */
  Content begin(Header header);

  /**
   * The objects of one file, whose classes are JAXB root elements without a namespace.
   *
   * @param frame the message with an empty {@link #PATIENTS} element
   */
  record Content(Object frame, Function<PatientRows, Object> patient) {}

  /**
   * What a message says before its first patient.
   *
   * @param units the sender's units and all others that a record names; only for NPR
   */
  record Header(Sender sender, Period period, LocalDate madeOn, int serial, List<Unit> units) {}

  /** A unit as it was at the end of the period, with what it inherits and its number at NPR. */
  record Unit(
      String id,
      String number,
      String name,
      @Nullable String orgnr,
      @Nullable String reshId,
      @Nullable String nace,
      @Nullable String departmentCode,
      String isfRefund) {}
}
