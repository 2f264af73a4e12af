package org.miej.run.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.miej.correct.Corrector;
import org.miej.correct.MapSpec;
import org.miej.correct.Method;
import org.miej.correct.Picture;
import org.miej.correct.Problem;
import org.miej.numerics.Parallel;
import org.miej.option.Option;

/** Takes from each spectrum the mean of its tile and margin, so a wrong tile or pixel shows. */
public final class TiledMethod implements Method {
  final List<Integer> fits = new CopyOnWriteArrayList<>();
  private final int side;
  private final int failingTile;
  Problem problem;

  public TiledMethod(int side, int failingTile) {
    this.side = side;
    this.failingTile = failingTile;
  }

  @Override
  public String name() {
    return "tiled";
  }

  @Override
  public String summary() {
    return "Takes away the mean of a tile.";
  }

  @Override
  public List<String> citations() {
    return List.of();
  }

  @Override
  public List<Option<?>> options() {
    return List.of();
  }

  @Override
  public Corrector prepare(Problem given) {
    problem = given;
    return new Tile(given.host().picture().orElseThrow(), -1, -1, Double.NaN);
  }

  private final class Tile implements Corrector {
    private final Picture picture;
    private final int column;
    private final int row;
    private final double mean;

    Tile(Picture picture, int column, int row, double mean) {
      this.picture = picture;
      this.column = column;
      this.row = row;
      this.mean = mean;
    }

    @Override
    public List<MapSpec> maps() {
      return List.of(MapSpec.ALPHA0);
    }

    @Override
    public int tileSide() {
      return side;
    }

    @Override
    public Corrector forTile(int x, int y, Parallel threads) {
      fits.add(100 * y + x);
      if (100 * y + x == failingTile) {
        throw new ArithmeticException();
      }
      int left = Math.max(0, x * side - 2);
      int top = Math.max(0, y * side - 2);
      int width = Math.min(picture.width(), (x + 1) * side + 2) - left;
      double[] sums = new double[Math.min(picture.height(), (y + 1) * side + 2) - top];
      threads.inParallel(
          sums.length,
          line -> {
            double[][] spectra = new double[width][problem.axis().size()];
            boolean[] valid = new boolean[width];
            picture.read(left, top + line, width, spectra, valid);
            sums[line] =
                IntStream.range(0, width)
                    .filter(i -> valid[i])
                    .mapToDouble(i -> spectra[i][0])
                    .sum();
          });
      return new Tile(picture, x, y, Arrays.stream(sums).sum() / sums.length / width);
    }

    @Override
    public boolean isEmpty(int pixel) {
      return pixel % 11 == 0;
    }

    @Override
    public Worker newWorker() {
      return block -> {
        for (int i = 0; i < block.count(); i++) {
          int pixel = block.pixel(i);
          assertThat(List.of(pixel % picture.width() / side, pixel / picture.width() / side))
              .containsExactly(column, row);
          double[] measured = block.measured(i);
          Arrays.setAll(block.corrected(i), band -> measured[band] - mean);
          block.map(MapSpec.ALPHA0)[i] = pixel;
          if (block.wantsResiduals()) {
            Arrays.setAll(block.deviation(i), band -> 0.002 + 0.05 * Math.abs(measured[band]));
          }
        }
      };
    }
  }
}
