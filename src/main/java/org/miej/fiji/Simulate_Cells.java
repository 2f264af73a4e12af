package org.miej.fiji;

import ij.ImagePlus;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.miej.command.image.CarriedMaps;
import org.miej.command.image.Stacks;
import org.miej.correct.MapSpec;
import org.miej.fiji.ui.Form;
import org.miej.optics.InstrumentOptions;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.result.Report;
import org.miej.result.Result;
import org.miej.run.pass.OptionSpectra;
import org.miej.simulate.Simulation;
import org.miej.simulate.Simulator;
import org.miej.spectra.ProteinReference;
import org.miej.spectra.Spectrum;

/**
 * Plugins > MieJ > Simulation > Simulate Cells... The true maps go with the stack of pure spectra.
 */
public final class Simulate_Cells extends MenuCommand {
  static final String PURE = "-pure";

  private static final String TITLE = "simulated";
  private static final List<Option<?>> BASIC =
      List.of(
          Simulator.KIND,
          Simulator.WIDTH,
          Simulator.HEIGHT,
          InstrumentOptions.NA,
          Simulator.NOISE,
          Simulator.SEED);
  private static final List<MapSpec> TRUE_MAPS =
      List.of(MapSpec.ALPHA0, MapSpec.GAMMA, MapSpec.RADIUS, MapSpec.INDEX);

  public Simulate_Cells() {
    super("Simulate Cells...", Simulator.OPTIONS);
  }

  @Override
  protected Form form(Call call) {
    return Form.of(
        "Opens what a microscope would record, and the pure spectra behind it. Correct the first, then use Score Against Truth...",
        BASIC,
        options());
  }

  @Override
  protected void run(Settings settings, Call call) {
    Spectrum reference =
        settings
            .get(Simulator.REFERENCE)
            .map(OptionSpectra.of(Simulator.REFERENCE, settings, call::log)::only)
            .orElseGet(ProteinReference::spectrum);
    Simulation simulation =
        call.await("Simulating", () -> Simulator.simulate(settings, reference, call.monitor()));
    Map<MapSpec, float[]> maps = new LinkedHashMap<>();
    TRUE_MAPS.forEach(spec -> maps.compute(spec, (key, old) -> simulation.maps().get(key.name())));
    ImagePlus pure = Stacks.of(simulation.pure(), TITLE + PURE);
    CarriedMaps.attach(pure, new Result(simulation.pure(), maps, Report.ofInput("")));
    call.show(Stacks.of(simulation.measured(), TITLE));
    call.show(pure);
  }
}
