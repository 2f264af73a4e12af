package org.miej.numerics;

import org.jspecify.annotations.Nullable;

/**
 * Weighted least squares by modified Gram-Schmidt, which is stable in single precision where the
 * normal equations are not. Columns are added one by one and taken off from the end, so those that
 * never change are dealt with once. Bands of weight zero get the fitted model's residual too.
 */
public final class LinearFit {
  /** A column with less than this share of its length left is rounding noise. */
  private static final double DEPENDENT = 1e-5;

  private final Rows rows;
  private final float @Nullable [] squaredWeights;
  private final RowList orthogonal;
  private final RowList weighted;
  private final double[] inverseSquaredNorms;

  /** How much of each earlier orthogonal column a column held: a unit triangular matrix. */
  private final double[][] shares;

  private final double[] coefficients;

  public LinearFit(Rows rows, float @Nullable [] squaredWeights, int mostColumns) {
    this.rows = rows;
    this.squaredWeights = squaredWeights;
    orthogonal = new RowList(rows);
    weighted = squaredWeights == null ? orthogonal : new RowList(rows);
    inverseSquaredNorms = new double[mostColumns];
    shares = new double[mostColumns][mostColumns];
    coefficients = new double[mostColumns];
  }

  public int size() {
    return orthogonal.size();
  }

  /** Keeps only the first so many columns. */
  public void truncate(int columns) {
    orthogonal.truncate(columns);
    weighted.truncate(columns);
  }

  /**
   * Adds a column, and returns the share of its length that the earlier ones cannot mimic. If that
   * is 0, the column's coefficient is always 0.
   */
  public double add(float[] column) {
    int index = size();
    float[] remainder = orthogonal.append();
    double explained = project(column, index, remainder, shares[index]);
    if (squaredWeights != null) {
      rows.multiply(remainder, squaredWeights, weighted.append());
    }
    double left = rows.dot(remainder, weighted.get(index));
    double share = Math.sqrt(left / (left + explained));
    inverseSquaredNorms[index] = share > DEPENDENT ? 1 / left : 0;
    return share > DEPENDENT ? share : 0;
  }

  public void addAll(float[][] columns) {
    for (float[] column : columns) {
      add(column);
    }
  }

  /** Fits the values, and leaves what the columns do not explain. */
  public void solve(float[] values, float[] residual) {
    project(values, size(), residual, coefficients);
    for (int column = size() - 1; column > 0; column--) {
      for (int earlier = 0; earlier < column; earlier++) {
        coefficients[earlier] -= shares[column][earlier] * coefficients[column];
      }
    }
  }

  /** A column's coefficient in the last solution. */
  public double coefficient(int column) {
    return coefficients[column];
  }

  /** Takes the first columns out of the values, and returns the squared length taken out. */
  private double project(float[] values, int columns, float[] remainder, double[] taken) {
    rows.copy(values, remainder);
    double explained = 0;
    for (int column = 0; column < columns; column++) {
      taken[column] = 0;
      if (inverseSquaredNorms[column] > 0) {
        double overlap = rows.dot(remainder, weighted.get(column));
        float share = (float) (overlap * inverseSquaredNorms[column]);
        rows.add(-share, orthogonal.get(column), remainder);
        taken[column] = share;
        explained += share * overlap;
      }
    }
    return explained;
  }
}
