package no.helserapport.cli;

import java.io.InputStream;
import java.io.PrintStream;
import java.util.Map;

/** A command's surroundings: results go to {@code out}, progress and messages to {@code err}. */
public record Console(
    Map<String, String> environment, InputStream in, PrintStream out, PrintStream err) {}
