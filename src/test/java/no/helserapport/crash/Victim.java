package no.helserapport.crash;

/** What a test kills. */
enum Victim {
  PROGRAM,
  SERVER
}
