package org.miej.numerics;

import java.util.Arrays;

/**
 * Non-negative least squares by Lawson and Hanson's active set (1974, chapter 23), for many short
 * columns that come in groups along the spectrum, each with its shortest first. Serves one thread,
 * and allocates only to grow.
 *
 * <p>Columns far apart hardly interact, so one sweep of gradients lets a column in from each group
 * that stands out among its neighbours.
 */
public final class NonNegativeFit {
  /** A column comes in if it explains more than this share of the values' length. */
  private static final double TOLERANCE = 1e-5;

  /** The long columns cost most to try, and so wait for one sweep in so many. */
  private static final int LONG_EVERY = 3;

  private static final int MOST_SWEEPS = 200;

  /** A column's values from its first band up to its end, and its state in the fit. */
  private static final class ShortColumn {
    double[] values = new double[0];
    int first;
    int end;
    double inverseNorm;
    double overlap;
    double gradient;
    double amount;
    boolean barred;
  }

  private final int groupSize;
  private final double[] residual;
  private final UpdatableCholesky normal = new UpdatableCholesky();
  private final ShortColumn[] active;
  private final double[] work;
  private ShortColumn[] columns = new ShortColumn[0];
  private int count;

  public NonNegativeFit(int bands, int groupSize) {
    this.groupSize = groupSize;
    residual = new double[bands];
    active = new ShortColumn[bands];
    work = new double[bands];
  }

  public void clear() {
    count = 0;
  }

  /** Adds a column that is zero outside these bands; the caller fills the array from its start. */
  public double[] addColumn(int first, int end) {
    if (count == columns.length) {
      columns = Arrays.copyOf(columns, 2 * count + groupSize);
      for (int i = count; i < columns.length; i++) {
        columns[i] = new ShortColumn();
      }
    }
    ShortColumn column = columns[count++];
    if (column.values.length < end - first) {
      column.values = new double[Math.min(residual.length, 2 * (end - first))];
    }
    column.first = first;
    column.end = end;
    return column.values;
  }

  /** Replaces the values by the closest non-negative sum of the columns. */
  public void replace(double[] values) {
    normal.clear();
    for (int i = 0; i < count; i++) {
      ShortColumn column = columns[i];
      column.inverseNorm = 1 / Math.sqrt(overlap(column, column));
      column.overlap = overlap(column, values);
      column.amount = 0;
      column.barred = false;
    }
    double least = TOLERANCE * Math.sqrt(Doubles.dot(values, values, values.length));
    System.arraycopy(values, 0, residual, 0, residual.length);
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      boolean shortOnesSuffice = sweep % LONG_EVERY > 0 && sweep(least, (groupSize + 1) / 2);
      if (!shortOnesSuffice && !sweep(least, groupSize)) {
        break;
      }
      System.arraycopy(values, 0, residual, 0, residual.length);
      addActive(-1, residual);
    }
    Arrays.fill(values, 0);
    addActive(1, values);
  }

  /** Over the first so many columns of each group. Returns whether any was worth trying. */
  private boolean sweep(double least, int ofGroup) {
    for (int i = 0; i < count; i++) {
      ShortColumn column = columns[i];
      boolean free = i % groupSize < ofGroup && column.amount == 0 && !column.barred;
      column.gradient = free ? overlap(column, residual) * column.inverseNorm : 0;
    }
    boolean tried = false;
    double before = 0;
    for (int group = 0; group < count; group += groupSize) {
      ShortColumn best = steepest(group);
      double after = group + groupSize < count ? steepest(group + groupSize).gradient : 0;
      if (best.gradient > least && best.gradient >= before && best.gradient >= after) {
        admit(best, least);
        tried = true;
      }
      before = best.gradient;
    }
    return tried;
  }

  private ShortColumn steepest(int group) {
    ShortColumn best = columns[group];
    for (int i = group + 1; i < group + groupSize; i++) {
      best = columns[i].gradient > best.gradient ? columns[i] : best;
    }
    return best;
  }

  private void admit(ShortColumn column, double least) {
    int size = normal.size();
    double gradient = column.overlap;
    for (int i = 0; i < size; i++) {
      work[i] = overlap(column, active[i]);
      gradient -= work[i] * active[i].amount;
    }
    // Columns that came in earlier in the sweep may have done this one's work.
    if (gradient * column.inverseNorm <= least / 2) {
      return;
    }
    if (size == active.length || !normal.append(work, overlap(column, column), column.overlap)) {
      column.barred = true;
      return;
    }
    active[size] = column;
    while (!moveToSolution()) {
      dropEmpty();
    }
  }

  /** Moves toward the free solution until an amount is zero; returns whether it got there. */
  private boolean moveToSolution() {
    int size = normal.size();
    normal.solve(work);
    double share = 1;
    int blocking = -1;
    for (int i = 0; i < size; i++) {
      double amount = active[i].amount;
      if (work[i] <= 0 && amount <= share * (amount - work[i])) {
        share = amount > 0 ? amount / (amount - work[i]) : 0;
        blocking = i;
      }
    }
    for (int i = 0; i < size; i++) {
      active[i].amount += share * (work[i] - active[i].amount);
    }
    if (blocking >= 0) {
      active[blocking].amount = 0;
    }
    return blocking < 0;
  }

  private void dropEmpty() {
    for (int i = normal.size() - 1; i >= 0; i--) {
      if (active[i].amount <= 0) {
        active[i].amount = 0;
        System.arraycopy(active, i + 1, active, i, normal.size() - 1 - i);
        normal.remove(i);
      }
    }
  }

  private void addActive(double factor, double[] into) {
    for (int i = 0; i < normal.size(); i++) {
      ShortColumn column = active[i];
      double amount = factor * column.amount;
      for (int band = column.first; band < column.end; band++) {
        into[band] += amount * column.values[band - column.first];
      }
    }
  }

  private static double overlap(ShortColumn column, double[] values) {
    return dot(column.values, 0, values, column.first, column.end - column.first);
  }

  private static double overlap(ShortColumn a, ShortColumn b) {
    int first = Math.max(a.first, b.first);
    return dot(
        a.values, first - a.first, b.values, first - b.first, Math.min(a.end, b.end) - first);
  }

  private static double dot(double[] a, int fromA, double[] b, int fromB, int length) {
    double sum = 0;
    int i = 0;
    for (; i + 4 <= length; i += 4) {
      sum +=
          (a[fromA + i] * b[fromB + i] + a[fromA + i + 1] * b[fromB + i + 1])
              + (a[fromA + i + 2] * b[fromB + i + 2] + a[fromA + i + 3] * b[fromB + i + 3]);
    }
    for (; i < length; i++) {
      sum += a[fromA + i] * b[fromB + i];
    }
    return sum;
  }
}
