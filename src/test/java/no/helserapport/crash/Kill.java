package no.helserapport.crash;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Where a victim is killed: at the command's n-th write, or at a backup's n-th table. */
record Kill(Victim victim, long point) {

  /** In order, and evenly spread. Unless more are asked for, the victims take turns at one kill. */
  static List<Kill> spread(Work work, long points) {
    double shift = Double.parseDouble(System.getProperty("crash.shift", "0"));
    List<Kill> kills = new ArrayList<>();
    for (Victim victim : Victim.values()) {
      int inTurn = work.ordinal() % 2 == victim.ordinal() ? 1 : 0;
      int wanted =
          Integer.getInteger("crash.points." + victim, Integer.getInteger("crash.points", inTurn));
      long count = Math.min(points, wanted);
      // The two victims die at different points.
      double early = (shift + (victim == Victim.SERVER ? 0.3 : 0.05)) % 1;
      for (long n = 1; n <= count; n++) {
        kills.add(new Kill(victim, (long) Math.ceil(points * (n - early) / count)));
      }
    }
    kills.sort(Comparator.comparing(Kill::point));
    return kills;
  }

  static long count(List<Kill> kills, Victim victim) {
    return kills.stream().filter(kill -> kill.victim == victim).count();
  }
}
