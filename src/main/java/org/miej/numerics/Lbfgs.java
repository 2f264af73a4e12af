package org.miej.numerics;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.function.Consumer;

/** Descent on many unknowns by the limited-memory method of Liu and Nocedal (1989). */
public final class Lbfgs {
  private static final int MEMORY = 8;

  /** A smooth function. */
  public interface Cost {
    /** The value at a point; fills the gradient there. */
    double at(float[] point, float[] gradient);
  }

  private record Secant(float[] move, float[] turn, double product, double squaredTurn) {}

  private Lbfgs() {}

  /**
   * Moves the point downhill with so many evaluations, and returns the cost there.
   *
   * @param precondition divides a gradient, in place, by a guess at the curvature, of any size
   * @param firstMove how far the unknown with the steepest slope goes in the first step
   */
  public static double descend(
      Cost cost, Consumer<float[]> precondition, float[] point, int evaluations, double firstMove) {
    int size = point.length;
    float[] gradient = new float[size];
    float[] next = new float[size];
    double value = cost.at(point, gradient);
    Deque<Secant> secants = new ArrayDeque<>();
    float[] move = direction(gradient, precondition, secants, firstMove);
    for (int used = 1; used < evaluations; used++) {
      float[] trial = point.clone();
      Vectors.add(trial, size, 1, move);
      double reached = cost.at(trial, next);
      if (!(reached < value)) {
        Vectors.scale(move, 0.3f);
        continue;
      }
      float[] turn = next.clone();
      Vectors.add(turn, size, -1, gradient);
      double product = Vectors.dot(move, turn, size);
      if (product > 0) {
        float[] scaled = turn.clone();
        precondition.accept(scaled);
        secants.addFirst(new Secant(move, turn, product, Vectors.dot(turn, scaled, size)));
      }
      if (secants.size() > MEMORY) {
        secants.removeLast();
      }
      System.arraycopy(trial, 0, point, 0, size);
      System.arraycopy(next, 0, gradient, 0, size);
      value = reached;
      move = direction(gradient, precondition, secants, firstMove);
    }
    return value;
  }

  private static float[] direction(
      float[] gradient, Consumer<float[]> precondition, Deque<Secant> secants, double firstMove) {
    int size = gradient.length;
    float[] move = gradient.clone();
    double[] shares = new double[secants.size()];
    int i = 0;
    for (Secant secant : secants) {
      shares[i] = Vectors.dot(secant.move, move, size) / secant.product;
      Vectors.add(move, size, (float) -shares[i++], secant.turn);
    }
    precondition.accept(move);
    Secant last = secants.peekFirst();
    float steepest = 1e-20f;
    for (int j = 0; last == null && j < size; j++) {
      steepest = Math.max(steepest, Math.abs(move[j]));
    }
    Vectors.scale(
        move, (float) (last == null ? firstMove / steepest : last.product / last.squaredTurn));
    for (Iterator<Secant> older = secants.descendingIterator(); older.hasNext(); ) {
      Secant secant = older.next();
      Vectors.add(
          move,
          size,
          (float) (shares[--i] - Vectors.dot(secant.turn, move, size) / secant.product),
          secant.move);
    }
    Vectors.scale(move, -1);
    return move;
  }
}
