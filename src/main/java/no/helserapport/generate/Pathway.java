package no.helserapport.generate;

/** The kinds of care that a patient comes for, each with its own ages and diagnoses. */
enum Pathway {
  ADULT(
      "320",
      38,
      "F32.1:14 F33.1:12 F41.1:10 F43.1:11 F43.2:9 F40.1:6 F90.0:10 F60.3:6 F31.3:4 F42.2:3 F50.0:2 F41.0:5"),
  ACUTE(
      "320",
      50,
      "F20.0:22 F25.0:6 F23.1:6 F31.2:10 F32.2:12 F33.3:5 F60.3:12 F19.5:9 F43.0:8 F22.0:4"),
  CHILD("310", 52, "F90.0:24 F84.0:8 F93.0:8 F32.1:10 F43.1:8 F50.0:5 F95.2:4 F40.1:7 F91.3:4"),
  ADDICTION("360", 68, "F10.2:36 F11.2:22 F12.2:14 F15.2:10 F13.2:6 F19.2:9 F14.2:3"),
  MUNICIPAL("", 41, "P70:18 K77:10 T90:12 R95:9 K90:9 L75:6 P76:9 K86:12 L89:7 N87:3 P72:4");

  private final String fagomrade;
  private final int percentMen;
  private final String diagnoses;

  Pathway(String fagomrade, int percentMen, String diagnoses) {
    this.fagomrade = fagomrade;
    this.percentMen = percentMen;
    this.diagnoses = diagnoses;
  }

  String fagomrade() {
    return fagomrade;
  }

  boolean drawMale(Dice dice) {
    return dice.percent(percentMen);
  }

  String drawDiagnosis(Dice dice) {
    return dice.pick(diagnoses);
  }

  /** The age on the extract's last day, which is up to three years after care began. */
  int drawAge(Dice dice) {
    return switch (this) {
      case CHILD -> dice.between(9, 17);
      case MUNICIPAL ->
          dice.percent(62) ? Math.max(67, 101 - dice.around(17, 0.4)) : dice.between(9, 66);
      default -> Math.min(89, 20 + dice.around(16, 0.7));
    };
  }
}
