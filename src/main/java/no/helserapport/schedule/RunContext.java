package no.helserapport.schedule;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import no.helserapport.batch.Installation;
import no.helserapport.store.Access;
import no.helserapport.store.Snapshot;
import no.helserapport.support.Failure;
import no.helserapport.support.Oslo;
import no.helserapport.support.Period;

/** One run as its steps see it. It keeps what came of each piece of work. */
final class RunContext {
  private final Installation installation;
  private final JobFileRuns runs;
  private final Order order;
  private final long id;
  private final Consumer<String> messages;
  private final Map<String, Outcome> doneEarlier;
  private final List<Outcome> outcomes = new ArrayList<>();
  private final List<Failure> failures = new ArrayList<>();
  private final Set<Failure> inOutcomes = new HashSet<>();
  private final Set<String> troubles = new LinkedHashSet<>();
  private int stepNumber;
  private String stepTitle = "";

  /** A piece of work that stands alone. */
  @FunctionalInterface
  interface Piece {
    Outcome run() throws IOException;
  }

  /** A step's work for one unit. */
  @FunctionalInterface
  interface UnitPiece {
    Outcome run(String unit) throws IOException;
  }

  RunContext(Installation installation, Order order, long id, Consumer<String> messages) {
    this.installation = installation;
    this.runs = new JobFileRuns(installation.store());
    this.order = order;
    this.id = id;
    this.messages = messages;
    doneEarlier = runs.partsOfInterruptedTries(order);
  }

  Installation installation() {
    return installation;
  }

  long id() {
    return id;
  }

  Order order() {
    return order;
  }

  Period period() {
    return order.period();
  }

  /** Who the log says did the work. Whoever started the run is not thereby shown what it makes. */
  String user() {
    return "jobb " + order.job().id();
  }

  List<Outcome> outcomes() {
    return outcomes;
  }

  /** Whether one of the outcomes gives this failure's message. */
  boolean hasToldOf(Failure failure) {
    return inOutcomes.contains(failure);
  }

  /** Adds to what the e-mail says. */
  void trouble(String text) {
    troubles.add(text);
  }

  /** What went wrong, in words that are safe to send by e-mail. */
  String troubles() {
    return String.join("\n", troubles);
  }

  /** Runs one step to its end, and then throws its first failure. Gives the number of pieces. */
  int perform(JobStep step) {
    int before = outcomes.size();
    stepTitle = step.title();
    runs.progress(id, stepNumber, stepTitle);
    try {
      step.run(this);
    } catch (RuntimeException e) {
      failures.add(Failure.of(e));
    }
    if (outcomes.stream().skip(before).anyMatch(Outcome::dataErrors)) {
      troubles.add(step.trouble());
    }
    if (!failures.isEmpty()) {
      troubles.add("Steget «" + stepTitle + "» mislyktes.");
      throw failures.get(0);
    }
    stepNumber++;
    runs.progress(id, stepNumber, stepTitle);
    return outcomes.size() - before;
  }

  /** Does a piece of work, unless a try that was killed had finished it. */
  void part(String name, Piece piece) {
    String key = stepNumber + " " + stepTitle + " " + name;
    String label = name.isEmpty() ? stepTitle : stepTitle + " (" + name + ")";
    Outcome outcome = doneEarlier.get(key);
    try {
      if (outcome == null) {
        runs.progress(id, stepNumber, label);
        Outcome own = piece.run();
        outcome = new Outcome(own.dataErrors(), label + ": " + own.text());
      }
      runs.finishPart(id, key, outcome);
    } catch (IOException | RuntimeException e) {
      Failure failure = Failure.of(e);
      failures.add(failure);
      inOutcomes.add(failure);
      outcome =
          Outcome.done(label + " mislyktes. Melding til driftsansvarlig: " + failure.getMessage());
    }
    outcomes.add(outcome);
    messages.accept(outcome.text());
  }

  /** Names a piece of the present step, by the same name in every try at this run. */
  String occasion(String piece) {
    String tries = order.due() == null ? runs.triesByHand(order, id) : order.due().toString();
    return "%s %s %s %s step %d %s"
        .formatted(order.job().id(), tries, period().from(), period().to(), stepNumber, piece);
  }

  /** One unit's failure does not keep the others from getting theirs. */
  void forEachUnit(UnitChoice choice, UnitPiece piece) {
    List<String> units;
    boolean lacksSectors;
    try (Snapshot snapshot = snapshot()) {
      List<String> limit = order.units();
      units = choice.isEverything() && limit != null ? limit : choice.find(snapshot, period());
      if (limit != null) {
        units = units.stream().filter(snapshot.unitsBeneath(limit, period())::contains).toList();
      }
      lacksSectors =
          snapshot
              .jdbc()
              .sql("select count(*) > 0 and count(sektor) = 0 from enhet")
              .query(Boolean.class)
              .single();
    }
    if (units.isEmpty()) {
      part(
          "",
          () ->
              lacksSectors
                  ? new Outcome(
                      true,
                      "ingen enhet har sektor; oppgi den i tabellen enhet, eller 'units' i jobbfilen")
                  : Outcome.done("ingen enheter å gjøre dette for"));
    }
    units.forEach(unit -> part(unit, () -> piece.run(unit)));
  }

  Snapshot snapshot() {
    return installation.store().snapshot(Access.full(user()), Oslo.now());
  }

  /** Progress within a piece, for whoever watches the run. */
  void progress(String line) {
    messages.accept(line);
  }
}
