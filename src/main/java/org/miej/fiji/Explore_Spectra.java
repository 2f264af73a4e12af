package org.miej.fiji;

import ij.IJ;
import ij.ImagePlus;
import ij.measure.ResultsTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.miej.command.CorrectScattering;
import org.miej.correct.MapSpec;
import org.miej.correct.Reason;
import org.miej.correct.Status;
import org.miej.fiji.explore.Explorer;
import org.miej.fiji.explore.Spot;
import org.miej.fiji.ui.Charts;
import org.miej.fiji.ui.Form;
import org.miej.fiji.ui.MacroRecording;
import org.miej.fiji.ui.Swing;
import org.miej.numerics.Doubles;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.run.CorrectionOptions;
import org.miej.run.Job;
import org.miej.run.plan.Plan;
import org.miej.run.plan.Preview;
import org.miej.run.plan.Previews;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Spectrum;

/** Plugins > MieJ > Explore Spectra... Where the image has no window, it makes a plot and a row. */
public final class Explore_Spectra extends MenuCommand {
  private static final Option<Optional<Integer>> X = coordinate("x", "column");
  private static final Option<Optional<Integer>> Y = coordinate("y", "row");

  public Explore_Spectra() {
    super("Explore Spectra...", Option.join(CorrectionOptions.ALL, List.of(X, Y)));
  }

  private static Option<Optional<Integer>> coordinate(String key, String what) {
    String help = "The " + what + " of the first pixel shown, from 0; auto takes the selection.";
    return Option.integer(key, key, help, 0, 0, Integer.MAX_VALUE).or("auto");
  }

  @Override
  protected Form form(Call call) {
    call.info();
    return CorrectionForm.of(call.image(), List.of());
  }

  /** It has no dialog, and starts from the settings of the last correction. */
  @Override
  protected Settings ask(Form form, Call call) {
    return new Correct_Scattering().remembered().only(options());
  }

  @Override
  protected void run(Settings settings, Call call) {
    ImagePlus image = call.image();
    CorrectionOptions.check(settings);
    Spot spot = spot(settings, image);
    if (!call.isInteractive()) {
      report(settings, spot, call);
    }
    if (image.getWindow() != null) {
      Form form = form(call);
      Swing.call(
          () -> Explorer.open(image, form, settings, spot, chosen -> correct(chosen, image)));
    }
  }

  private static Spot spot(Settings settings, ImagePlus image) {
    if (settings.isDefault(X) && settings.isDefault(Y)) {
      return Spot.of(image);
    }
    int x = settings.get(X).orElse(-1);
    int y = settings.get(Y).orElse(-1);
    if (x < 0 || y < 0 || x >= image.getWidth() || y >= image.getHeight()) {
      throw new BadInputException(
          "Give both the option 'x', below "
              + image.getWidth()
              + ", and the option 'y', below "
              + image.getHeight()
              + ".");
    }
    return Spot.pixel(image, x, y);
  }

  private static void report(Settings settings, Spot spot, Call call) {
    ImagePlus image = call.image();
    Preview preview;
    boolean halo;
    try (Job job = CorrectScattering.job(image, settings)) {
      Previews previews = new Previews(Plan.prepare(job, call.monitor()));
      if (previews.needsFit(spot.pixels())) {
        call.monitor().progress("Fitting", 0, 0);
      }
      preview = previews.of(spot.pixels(), () -> spot.spectrum(job.cube()), call.monitor());
      halo =
          previews.plan().isTiled()
              && spot.pixels().length == 1
              && previews.isMasked(spot.pixels()[0], call.monitor());
      if (previews.plan().isTiled() && spot.pixels().length > 1) {
        call.log(
            image.getTitle()
                + " is fitted as a whole. Shown: "
                + spot.asMeanOf(preview.results()).name()
                + ".");
      }
    }
    ResultsTable table = call.addRow(image.getTitle() + ":" + spot.name());
    preview.values().forEach((spec, value) -> table.addValue(spec.name(), value));
    if (halo) {
      // The row must not pass as trusted what the fit itself takes for empty.
      table.addValue(MapSpec.REASON.name(), Reason.MASKED.code());
      table.addValue(MapSpec.STATUS.name(), Status.MASKED.code());
    }
    if (image.getWindow() == null) {
      call.show(Charts.spectra(image.getTitle() + "-explored", "Absorbance", curves(preview)));
      // The lines that follow in a recording expect the stack to be selected still.
      call.afterwards(() -> IJ.selectWindow(image.getID()));
    }
  }

  private static List<Spectrum> curves(Preview preview) {
    List<Spectrum> curves =
        new ArrayList<>(
            List.of(
                curve("Measured", preview, preview.raw()),
                curve("Fitted scatter", preview, preview.scatter()),
                curve("Corrected", preview, preview.corrected()),
                curve("Reference", preview, preview.reference())));
    if (Preview.isKnown(preview.residual())) {
      curves.add(curve("Residual", preview, preview.residual()));
    }
    if (Preview.isKnown(preview.curves().baseline())) {
      curves.add(curve("Baseline", preview, preview.curves().baseline()));
    }
    return curves;
  }

  private static Spectrum curve(String name, Preview preview, float[] values) {
    return new Spectrum(name, preview.axis(), Doubles.of(values));
  }

  private static void correct(Settings settings, ImagePlus image) {
    Runnable task =
        () -> {
          IJ.selectWindow(image.getID());
          if (image.getRoi() != null) {
            image.deleteRoi();
            MacroRecording.record("Select None", "", true);
          }
          new Correct_Scattering().runAsUser(settings, image);
        };
    new Thread(task, "MieJ correction").start();
  }
}
