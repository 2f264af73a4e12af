package org.miej.correct.scatter.image;

import java.util.Arrays;
import java.util.function.Consumer;
import org.miej.correct.basis.Basis;
import org.miej.numerics.ComplexPlane;
import org.miej.numerics.Doubles;
import org.miej.numerics.Exponential;
import org.miej.numerics.Planes;
import org.miej.numerics.Vectors;
import org.miej.optics.image.ImageGrid;

/**
 * A {@link Screen} as one vector, and its prior. The amount is free in each cell of the grid, but
 * smooth and not negative. The logarithm of the ratio is interpolated between nodes about a living
 * cell's width apart.
 */
final class ScreenUnknowns {
  /** The deviation of the amount's Laplacian in 1/um, over a square micrometre. */
  private static final double CURVATURE = 0.05;

  /** How far below zero the amount may go over a square micrometre. */
  private static final double NEGATIVE_AMOUNT = 0.01;

  /** Dried protein has an index near 1.4 and k near 0.2 at amide I. */
  private static final double TYPICAL_RATIO = 2;

  /** The ratio is a property of the matter, and changes from cell to cell. */
  private static final double RATIO_SPACING_UM = 10;

  /** Of its logarithm, for each node alone, and between neighbouring nodes. */
  private static final double RATIO_DEVIATION = 0.12;

  private static final double RATIO_STEP = 0.06;

  /** The deviations of the defocus and of its drift. */
  private static final double DEFOCUS_UM = 5;

  private static final double DRIFT_UM = 3;

  /** The first guess is blurred by this much. */
  private static final double FIRST_BLUR_UM = 1.5;

  private static final float FOCUS_UNIT_UM = 5;

  /**
   * Half the cost's usual curvature in a cell's amount, over the precision of its light; and those
   * in the ratio and the focus over that, for a squared amount of 1. Set by the speed of the
   * descent.
   */
  private static final double AMOUNT_SLOPES = 0.2;

  private static final double RATIO_SLOPES = 0.6;
  private static final double FOCUS_SLOPES = 0.4;
  private static final double DRIFT_SLOPES = 0.12;

  private final ImageGrid grid;
  private final int cells;
  private final int nodes;
  private final int firstNode;
  private final int focus;
  private final double typicalRatio;
  private final double ratioDeviation;

  /** A node a row, and its share of each cell along one axis. */
  private final float[][] shares;

  private final float[][] sharesByCell;

  ScreenUnknowns(ImageGrid grid, Basis basis) {
    this.grid = grid;
    cells = grid.cells();
    nodes = (int) Math.ceil(grid.sideUm() / RATIO_SPACING_UM) + 1;
    firstNode = cells * cells;
    focus = firstNode + nodes * nodes;
    typicalRatio = basis.hasAmide() ? TYPICAL_RATIO : 2 * TYPICAL_RATIO;
    ratioDeviation = basis.hasAmide() ? RATIO_DEVIATION : 3 * RATIO_DEVIATION;
    shares = new float[nodes][cells];
    for (int node = 0; node < nodes; node++) {
      for (int cell = 0; cell < cells; cell++) {
        shares[node][cell] =
            (float) Math.max(0, 1 - Math.abs((cell + 0.5) * (nodes - 1) / cells - node));
      }
    }
    sharesByCell = Vectors.transposed(shares);
  }

  /** Starts from an amount for each pixel, in focus. */
  float[] start(float[] amount) {
    float[] point = new float[focus + 2];
    int side = grid.cellsAPixel();
    for (int i = 0; i < firstNode; i++) {
      point[i] = amount[i / cells / side * grid.pixels() + i % cells / side];
    }
    System.arraycopy(
        Planes.blurred(Arrays.copyOf(point, firstNode), FIRST_BLUR_UM / grid.cellUm()),
        0,
        point,
        0,
        firstNode);
    return point;
  }

  void setDefocus(float[] point, double defocusUm) {
    point[focus] = (float) (defocusUm / FOCUS_UNIT_UM);
  }

  private float[][] amount(float[] point) {
    float[][] amount = new float[cells][];
    Arrays.setAll(amount, row -> Arrays.copyOfRange(point, row * cells, (row + 1) * cells));
    return amount;
  }

  Screen screen(float[] point) {
    float[][] across = new float[nodes][cells];
    for (int row = 0; row < nodes; row++) {
      int from = firstNode + row * nodes;
      Vectors.addCombination(
          across[row], cells, shares, Arrays.copyOfRange(point, from, from + nodes), nodes);
    }
    float[][] ratio = new float[cells][cells];
    for (int row = 0; row < cells; row++) {
      Vectors.addCombination(ratio[row], cells, across, sharesByCell[row], nodes);
      Exponential.inPlace(ratio[row], new float[cells], cells);
      Vectors.scale(ratio[row], (float) typicalRatio);
    }
    return new Screen(
        grid, amount(point), ratio, FOCUS_UNIT_UM * point[focus], FOCUS_UNIT_UM * point[focus + 1]);
  }

  /**
   * Fills the gradient from the slopes in a screen's parts; that in the ratio is by its logarithm.
   */
  void gradient(Screen slopes, float[] into) {
    for (int row = 0; row < cells; row++) {
      System.arraycopy(slopes.amount()[row], 0, into, row * cells, cells);
    }
    sumAtNodes(slopes.ratio(), into);
    into[focus] = (float) (FOCUS_UNIT_UM * slopes.defocusUm());
    into[focus + 1] = (float) (FOCUS_UNIT_UM * slopes.driftUm());
  }

  /** Gives each node its shares of a picture on the cells. */
  private void sumAtNodes(float[][] picture, float[] into) {
    for (int row = 0; row < nodes; row++) {
      float[] across = new float[cells];
      Vectors.addCombination(across, cells, picture, shares[row], cells);
      for (int node = 0; node < nodes; node++) {
        into[firstNode + row * nodes + node] = Vectors.dot(across, shares[node], cells);
      }
    }
  }

  /**
   * Divides gradients by a guess at the curvature near this point, which halves the steps that a
   * descent needs. Fine detail of the amount is far stiffer than coarse, by its prior alone.
   *
   * @param precision of a pixel's light, summed over the bins
   */
  Consumer<float[]> preconditioner(float[] point, double precision, double stiffness) {
    double ofLight = AMOUNT_SLOPES * precision / Math.pow(grid.cellsAPixel(), 2);
    double[] bend = Doubles.of(cells, i -> 2 - 2 * Math.cos(2 * Math.PI * i / cells));
    float weight = bendWeight(stiffness);
    float[][] gains = new float[cells][];
    Arrays.setAll(
        gains,
        y ->
            Vectors.toFloats(
                cells, x -> 1 / (ofLight + weight * Math.pow(bend[x] + bend[y], 2)) / firstNode));
    float[][] squares = amount(point);
    Arrays.stream(squares).forEach(row -> Vectors.multiply(row, row, (float) ofLight, row));
    float[] others = new float[point.length];
    sumAtNodes(squares, others);
    double total = Vectors.sum(others);
    for (int i = firstNode; i < focus; i++) {
      others[i] =
          (float)
              (RATIO_SLOPES * others[i]
                  + Math.pow(ratioDeviation, -2)
                  + 4 * Math.pow(RATIO_STEP, -2));
    }
    others[focus] = (float) (FOCUS_SLOPES * total + 1);
    others[focus + 1] = (float) (DRIFT_SLOPES * total + 1);
    ComplexPlane plane = new ComplexPlane(cells);
    return gradient -> {
      filter(gradient, gains, plane);
      for (int i = firstNode; i < gradient.length; i++) {
        gradient[i] /= others[i];
      }
    };
  }

  private void filter(float[] amount, float[][] gains, ComplexPlane plane) {
    plane.clear();
    for (int row = 0; row < cells; row++) {
      System.arraycopy(amount, row * cells, plane.re[row], 0, cells);
    }
    plane.forward();
    for (int row = 0; row < cells; row++) {
      Vectors.multiply(plane.re[row], gains[row], 1, plane.re[row]);
      Vectors.multiply(plane.im[row], gains[row], 1, plane.im[row]);
    }
    plane.backward();
    for (int row = 0; row < cells; row++) {
      System.arraycopy(plane.re[row], 0, amount, row * cells, cells);
    }
  }

  private float bendWeight(double stiffness) {
    return (float) Math.pow(CURVATURE / stiffness * grid.cellUm(), -2);
  }

  /** Minus twice the logarithm of the prior. Adds its gradient. */
  double prior(float[] point, float[] gradient, double stiffness) {
    double cost = roughness(point, gradient, stiffness);
    double negative = Math.pow(grid.cellUm() / NEGATIVE_AMOUNT, 2);
    for (int i = 0; i < firstNode; i++) {
      cost += point[i] < 0 ? pull(point, gradient, i, 0, negative) : 0;
    }
    double alone = Math.pow(ratioDeviation, -2);
    double together = Math.pow(RATIO_STEP, -2);
    for (int i = firstNode; i < focus; i++) {
      cost += pull(point, gradient, i, 0, alone);
      cost += (i - firstNode) % nodes > 0 ? tie(point, gradient, i, i - 1, together) : 0;
      cost += i - nodes >= firstNode ? tie(point, gradient, i, i - nodes, together) : 0;
    }
    return cost
        + pull(point, gradient, focus, 0, Math.pow(FOCUS_UNIT_UM / DEFOCUS_UM, 2))
        + pull(point, gradient, focus + 1, 0, Math.pow(FOCUS_UNIT_UM / DRIFT_UM, 2));
  }

  /** The squared Laplacian of the amount, summed over the area. */
  private double roughness(float[] point, float[] gradient, double stiffness) {
    float weight = bendWeight(stiffness);
    double cost = 0;
    for (int row = 0; row < firstNode; row += cells) {
      int above = (row + firstNode - cells) % firstNode;
      int below = (row + cells) % firstNode;
      for (int x = 0; x < cells; x++) {
        int left = row + (x == 0 ? cells : x) - 1;
        int right = row + (x == cells - 1 ? 0 : x + 1);
        float bend =
            point[left] + point[right] + point[above + x] + point[below + x] - 4 * point[row + x];
        float slope = 2 * weight * bend;
        cost += weight * bend * bend;
        gradient[left] += slope;
        gradient[right] += slope;
        gradient[above + x] += slope;
        gradient[below + x] += slope;
        gradient[row + x] -= 4 * slope;
      }
    }
    return cost;
  }

  private static double pull(float[] point, float[] gradient, int i, float toward, double weight) {
    float gap = point[i] - toward;
    gradient[i] += (float) (2 * weight * gap);
    return weight * gap * gap;
  }

  private static double tie(float[] point, float[] gradient, int i, int j, double weight) {
    pull(point, gradient, j, point[i], weight);
    return pull(point, gradient, i, point[j], weight);
  }
}
