package org.miej.correct.emsc;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.miej.correct.Block;
import org.miej.correct.Corrector;
import org.miej.correct.MapSpec;
import org.miej.correct.Settled;
import org.miej.correct.Status;
import org.miej.numerics.LinearFit;
import org.miej.numerics.Rows;

/** An EMSC model with no Mie curves, in which only the fringes differ from pixel to pixel. */
record PlainModel(LinearModel linear, Fringes.@Nullable SearchRegion search) implements Corrector {
  @Override
  public List<MapSpec> maps() {
    return search == null
        ? linear.maps()
        : linear.maps(MapSpec.FRINGE_AMPLITUDE, MapSpec.FRINGE_PERIOD);
  }

  @Override
  public Settled settled() {
    return Settled.NOTHING.noting("polynomial", Integer.toString(linear.polynomialOrder()));
  }

  @Override
  public List<String> warnings() {
    return linear.warnings();
  }

  @Override
  public Worker newWorker() {
    Rows rows = new Rows(linear.bands());
    PixelFit pixel = new PixelFit(linear, rows);
    LinearFit fit = linear.newFit(rows, Fringes.COLUMNS + 1);
    fit.add(linear.reference());
    Fringes fringes = search == null ? null : new Fringes(search, linear, rows);
    return block -> {
      for (int spectrum = 0; spectrum < block.count(); spectrum++) {
        correct(block, spectrum, pixel, fit, fringes);
      }
    };
  }

  private void correct(
      Block block, int spectrum, PixelFit pixel, LinearFit fit, @Nullable Fringes fringes) {
    pixel.load(block.measured(spectrum));
    int first = linear.fixedColumns() + 1;
    if (fringes != null) {
      fringes.find(pixel.measured());
      fit.truncate(first);
      fringes.addTo(fit);
    }
    pixel.solve(fit, linear.reference(), null);
    if (fringes != null) {
      block.map(MapSpec.FRINGE_AMPLITUDE)[spectrum] =
          pixel.unit() * Math.hypot(fit.coefficient(first), fit.coefficient(first + 1));
      block.map(MapSpec.FRINGE_PERIOD)[spectrum] = fringes.period();
    }
    pixel.store(block, spectrum, Status.CORRECTED);
  }
}
