package org.miej.fiji;

import java.util.List;
import org.miej.fiji.ui.Charts;
import org.miej.fiji.ui.Form;
import org.miej.optics.InstrumentOptions;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.sphere.MieCalculator;
import org.miej.sphere.SphereOptions;

/** Plugins > MieJ > Wave Physics > Mie Calculator... */
public final class Mie_Calculator extends MenuCommand {
  private static final List<Option<?>> BASIC =
      List.of(
          MieCalculator.RADIUS,
          MieCalculator.N0,
          MieCalculator.MATERIAL,
          MieCalculator.K,
          InstrumentOptions.MICROSCOPE,
          InstrumentOptions.NA,
          MieCalculator.FILL,
          MieCalculator.RANGE);

  public Mie_Calculator() {
    super("Mie Calculator...", MieCalculator.OPTIONS);
  }

  @Override
  protected Form form(Call call) {
    return Form.of(
        "Plots a sphere's extinction and the absorbance that a microscope records, by exact Mie theory and by van de Hulst's approximation.",
        BASIC,
        withoutMode(options()));
  }

  /** A sphere has only one mode, so a dialog offers no other. */
  static List<Option<?>> withoutMode(List<Option<?>> options) {
    return options.stream().filter(option -> !option.equals(InstrumentOptions.MODE)).toList();
  }

  @Override
  protected void check(Settings settings, Call call) {
    SphereOptions.checkInstrument(settings);
  }

  @Override
  protected void run(Settings settings, Call call) {
    call.await("Calculating", () -> MieCalculator.charts(settings))
        .forEach(chart -> call.show(Charts.plot("mie", chart)));
  }
}
