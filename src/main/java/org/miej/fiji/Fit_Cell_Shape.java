package org.miej.fiji;

import ij.ImagePlus;
import ij.measure.ResultsTable;
import java.util.List;
import java.util.Objects;
import org.miej.command.CorrectScattering;
import org.miej.command.ResultImages;
import org.miej.correct.MapSpec;
import org.miej.correct.network.Network;
import org.miej.correct.network.ShapeMaps;
import org.miej.fdtd.library.ShapeRun;
import org.miej.fiji.explore.Spot;
import org.miej.fiji.ui.Form;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.run.Job;
import org.miej.spectra.BadInputException;

/** Plugins > MieJ > Wave Physics > Fit Cell Shape... */
public final class Fit_Cell_Shape extends MenuCommand {
  private static final Option<String> FIT =
      Option.choice(
          "fit",
          "Fit",
          "The selection's mean spectrum or a table's spectra, for a list of solutions; or each pixel, for maps. auto makes maps of an image with no selection.",
          "auto",
          "list",
          "maps");

  private static final List<Option<?>> BASIC = List.of(FIT, Network.MODEL, ShapeRun.NA);

  public Fit_Cell_Shape() {
    super("Fit Cell Shape...", Option.join(BASIC, ShapeRun.OPTIONS));
  }

  @Override
  protected Form form(Call call) {
    call.info();
    return Form.of(
        "Finds the ellipsoid that, in the focus of the beam, gives a spectrum. The built-in model knows only simulated protein at NA 0.6. For such ellipsoids, thickness and k come within 2%; for other cells the thickness can be 70% off, so read its range.",
        BASIC, options());
  }

  @Override
  protected void run(Settings settings, Call call) {
    ImagePlus image = call.image();
    boolean few = call.info().table() || call.info().pixels() == 1;
    String fit = settings.get(FIT);
    Settings own = settings.only(ShapeRun.OPTIONS);
    if (fit.equals("maps") || (fit.equals("auto") && !few && image.getRoi() == null)) {
      ResultImages result =
          CorrectScattering.correct(image, ShapeRun.asCorrection(own, true), call.monitor());
      for (MapSpec spec : result.report().maps()) {
        if (ShapeMaps.ALL.contains(spec)
            || spec.equals(MapSpec.REASON)
            || spec.equals(MapSpec.STATUS)) {
          call.show(Objects.requireNonNull(result.maps().get(spec.name())));
        }
      }
      result.report().warnings().forEach(warning -> call.log(image.getTitle() + ": " + warning));
      return;
    }
    if (!few && image.getRoi() == null) {
      throw new BadInputException(
          "There is no selection. Select the middle of a cell, or give the option 'fit' as maps.");
    }
    try (Job job = CorrectScattering.job(image, ShapeRun.asCorrection(own, false))) {
      ShapeRun run = new ShapeRun(job, call.monitor());
      if (image.getRoi() == null) {
        add(run.solutions(call.monitor()), call);
      } else {
        Spot spot = Spot.of(image);
        add(run.solutions(spot.name(), spot.spectrum(job.cube())), call);
      }
    }
  }

  private static void add(List<List<Object>> rows, Call call) {
    for (List<Object> row : rows) {
      ResultsTable table = call.addRow(String.valueOf(row.get(0)));
      for (int column = 1; column < row.size(); column++) {
        table.addValue(ShapeRun.COLUMNS.get(column), ((Number) row.get(column)).doubleValue());
      }
    }
  }
}
