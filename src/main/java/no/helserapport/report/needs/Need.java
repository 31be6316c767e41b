package no.helserapport.report.needs;

import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;

/**
 * What must have been delivered for something to be other than empty. It is built as it is asked
 * about, so the many columns of a view that nothing reads cost nothing.
 */
public abstract class Need {
  /** Met whatever is delivered. */
  public static final Need NOTHING = of(probe -> Optional.empty());

  /** Met by no delivery, as for a constant 0. That is the query's doing, so nothing is to blame. */
  static final Need IMPOSSIBLE = of(probe -> Optional.of(Set.of()));

  /** A table of the extract, or one of its columns. */
  public record Item(String table, @Nullable String column) {}

  private Need() {}

  public static Need of(Item item) {
    return of(probe -> probe.missing.test(item) ? Optional.of(Set.of(item)) : Optional.empty());
  }

  private static Need of(Function<Probe, Optional<Set<Item>>> unmet) {
    return new Need() {
      @Override
      Optional<Set<Item>> unmet(Probe probe) {
        return unmet.apply(probe);
      }
    };
  }

  public static Need all(Need... needs) {
    return all(List.of(needs));
  }

  public static Need all(List<Need> needs) {
    return of(
        probe -> {
          Set<Item> causes = new LinkedHashSet<>();
          for (Need need : needs) {
            Optional<Set<Item>> unmet = probe.ask(need);
            if (unmet.isPresent() && unmet.get().isEmpty()) {
              return unmet;
            }
            unmet.ifPresent(causes::addAll);
          }
          return causes.isEmpty() ? Optional.empty() : Optional.of(causes);
        });
  }

  static Need any(List<Need> needs) {
    return of(
        probe -> {
          Set<Item> causes = new LinkedHashSet<>();
          for (Need need : needs) {
            Optional<Set<Item>> unmet = probe.ask(need);
            if (unmet.isEmpty()) {
              return unmet;
            }
            causes.addAll(unmet.get());
          }
          return Optional.of(causes);
        });
  }

  static Need later(Supplier<Need> need) {
    Supplier<Need> once = SingletonSupplier.of(need);
    return of(probe -> probe.ask(once.get()));
  }

  /** Those of the missing items that leave it unmet; none when it can do without them. */
  public Set<Item> lacks(Predicate<Item> missing) {
    return new Probe(missing).ask(this).orElse(Set.of());
  }

  /** Present when it is not met, with the causes. */
  abstract Optional<Set<Item>> unmet(Probe probe);

  private static final class Probe {
    private final Predicate<Item> missing;
    private final IdentityHashMap<Need, Optional<Set<Item>>> answers = new IdentityHashMap<>();

    Probe(Predicate<Item> missing) {
      this.missing = missing;
    }

    Optional<Set<Item>> ask(Need need) {
      if (!answers.containsKey(need)) {
        // A need that leads back to itself, as in a recursive query, is taken as met.
        answers.put(need, Optional.empty());
        answers.put(need, need.unmet(this));
      }
      return answers.getOrDefault(need, Optional.empty());
    }
  }
}
