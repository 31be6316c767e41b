package no.helserapport.suppress;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;

/**
 * A reader who works out what he can by linear programming, which shares nothing with the product's
 * method. Each figure is a sum of unknowns that are not negative.
 */
public final class Deduction {
  private static final double TOLERANCE = 1e-4;
  private static final double CEILING = 1e6;

  private final Map<Object, Integer> unknowns = new HashMap<>();
  private final List<Fact> facts = new ArrayList<>();

  private record Fact(Collection<?> terms, Relationship relation, double value) {}

  public void shown(Collection<?> terms, double value) {
    learn(new Fact(terms, Relationship.EQ, value));
  }

  /** A hidden count is at least 1, since zeros are shown. */
  public void hidden(Collection<?> terms, double atLeast) {
    learn(new Fact(terms, Relationship.GEQ, atLeast));
  }

  /** Whether only one value of this sum agrees with all that is known. */
  public boolean determines(Collection<?> terms) {
    return extreme(terms, GoalType.MAXIMIZE) - extreme(terms, GoalType.MINIMIZE) < TOLERANCE;
  }

  private void learn(Fact fact) {
    fact.terms().forEach(term -> unknowns.putIfAbsent(term, unknowns.size()));
    facts.add(fact);
  }

  private double extreme(Collection<?> terms, GoalType goal) {
    List<LinearConstraint> constraints = new ArrayList<>();
    facts.forEach(
        fact ->
            constraints.add(
                new LinearConstraint(vector(fact.terms()), fact.relation(), fact.value())));
    constraints.add(new LinearConstraint(vector(terms), Relationship.LEQ, CEILING));
    return new SimplexSolver()
        .optimize(
            new MaxIter(100_000),
            new LinearObjectiveFunction(vector(terms), 0),
            new LinearConstraintSet(constraints),
            goal,
            new NonNegativeConstraint(true),
            PivotSelectionRule.BLAND)
        .getValue();
  }

  private double[] vector(Collection<?> terms) {
    double[] vector = new double[unknowns.size()];
    terms.forEach(term -> vector[unknowns.get(term)]++);
    return vector;
  }
}
