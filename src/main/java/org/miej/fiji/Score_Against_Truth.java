package org.miej.fiji;

import ij.ImagePlus;
import ij.WindowManager;
import ij.measure.ResultsTable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.miej.command.image.CarriedMaps;
import org.miej.correct.MapSpec;
import org.miej.fiji.ui.Form;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.result.Result;
import org.miej.run.pass.AbsorbanceCube;
import org.miej.run.pass.OptionSpectra;
import org.miej.simulate.Scorer;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Cube;

/**
 * Plugins > MieJ > Simulation > Score Against Truth...: a row of the Results table for the selected
 * stack.
 */
public final class Score_Against_Truth extends MenuCommand {
  private static final Option<String> TRUTH =
      Option.name(
          "truth",
          "Pure spectra",
          "The title of the open stack of pure spectra; auto is NAME-pure for NAME or NAME-corrected.",
          "auto");

  public Score_Against_Truth() {
    super("Score Against Truth...", List.of(TRUTH));
  }

  @Override
  protected Form form(Call call) {
    call.info();
    ImagePlus image = call.image();

    return Form.of(
            "Scores "
                + image.getTitle()
                + ". An error of 0 is perfect. Chemistry is 1 if the differences between spectra are recovered, and 0 if they are lost.",
            options())
        .suggesting(TRUTH, CorrectionForm.stacksLike(image));
  }

  @Override
  protected void check(Settings settings, Call call) {
    truth(settings, call);
  }

  @Override
  protected void run(Settings settings, Call call) {
    ImagePlus truth = truth(settings, call);
    Map<String, Number> figures = new LinkedHashMap<>();
    try (Result found = call.result();
        Result pure = CarriedMaps.of(truth, call::log)) {
      Cube spectra =
          OptionSpectra.of(TRUTH, settings, call::log).absorbance(pure.spectra(), truth.getTitle());
      Cube corrected = AbsorbanceCube.of(found.spectra());
      figures.putAll(call.await("Scoring", () -> Scorer.score(spectra, corrected)).figures());
      for (MapSpec spec : pure.maps().keySet()) {
        float[] known = pure.map(spec).orElseThrow();
        found
            .map(spec)
            .ifPresent(map -> figures.put(spec.name() + "_error", Scorer.mapError(known, map)));
      }
    }
    ResultsTable table = call.addRow(call.image().getTitle());
    figures.forEach((name, value) -> table.addValue(name, value.doubleValue()));
  }

  private static ImagePlus truth(Settings settings, Call call) {
    if (!settings.isDefault(TRUTH)) {
      return call.image(settings.get(TRUTH));
    }
    String name = call.image().getTitle().replaceFirst("-corrected(-old\\d+)?$", "");
    ImagePlus truth = WindowManager.getImage(name + Simulate_Cells.PURE);
    if (truth == null) {
      throw new BadInputException(
          "No stack '"
              + name
              + Simulate_Cells.PURE
              + "' is open. Open the pure spectra, and give their title with the option 'truth'.");
    }
    return truth;
  }
}
