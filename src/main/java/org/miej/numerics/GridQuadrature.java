package org.miej.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Stands a few weighted values in for a grid of parameter values. Immutable.
 *
 * <p>Principal components depend on the curves only through the sum of their outer products over
 * the grid. Gauss's rule for that sum (Golub and Welsch 1969) is exact to degree {@code 2g - 1}
 * with {@code g} nodes, so fewer than half of the curves give the same components.
 */
public final class GridQuadrature {
  private static final int MOST_NODES = 100;

  /**
   * The weighted values that stand for the grid.
   *
   * @param amplitudes the roots of the weights, by which the curves are multiplied
   * @param remainder what the rule leaves of {@code exp(rate x)} is this times the rate to the
   *     power of the number of nodes
   */
  public record Rule(double[] nodes, double[] amplitudes, double remainder) {}

  private final List<Rule> rules = new ArrayList<>();
  private final double largest;

  public GridQuadrature(double[] grid) {
    int count = grid.length;
    largest = Doubles.max(grid);
    int most = Math.min(count, MOST_NODES);
    Tridiagonal recurrence = new Tridiagonal(most);
    double[][] polynomials = new double[most + 1][count];
    Arrays.fill(polynomials[0], 1 / Math.sqrt(count));
    double remainder = 1;
    for (int size = 1; size <= most && remainder > 0; size++) {
      double[] next = Doubles.product(grid, polynomials[size - 1]);
      polynomials[size] = next;
      recurrence.diagonal[size - 1] = Doubles.dot(next, polynomials[size - 1], count);
      double length = Doubles.orthonormalise(next, polynomials, size, count);
      recurrence.beside[size - 1] = length;
      remainder *= length > 1e-10 * largest ? length / size : 0;
      rules.add(rule(recurrence, size, count, remainder));
    }
  }

  private static Rule rule(Tridiagonal recurrence, int size, int count, double remainder) {
    recurrence.decompose(size, 1);
    double[] nodes = new double[size];
    double[] amplitudes = new double[size];
    for (int i = 0; i < size; i++) {
      nodes[i] = recurrence.value(i);
      amplitudes[i] = Math.sqrt(count) * Math.abs(recurrence.vector(i)[0]);
    }
    return new Rule(nodes, amplitudes, remainder);
  }

  public double largest() {
    return largest;
  }

  /**
   * The shortest rule that holds {@code exp(z x)} within the tolerance, for {@code |z| <= rate}.
   */
  public Rule rule(double rate, double tolerance) {
    double power = 1;
    for (int i = 0; i < rules.size(); i++) {
      power *= rate;
      if (rules.get(i).remainder * power <= tolerance) {
        return rules.get(i);
      }
    }
    return rules.get(rules.size() - 1);
  }
}
