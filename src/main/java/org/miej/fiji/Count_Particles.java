package org.miej.fiji;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import org.miej.fiji.ui.Form;
import org.miej.option.Settings;
import org.miej.report.Palette;
import org.miej.result.Result;
import org.miej.result.particle.Microparticle;
import org.miej.result.particle.ParticleList;
import org.miej.spectra.BadInputException;
import org.miej.study.Region;

/**
 * Plugins > MieJ > Count Particles: a row of the Results table for each, and its outline and number
 * on the image.
 */
public final class Count_Particles extends MenuCommand {
  public Count_Particles() {
    super("Count Particles", List.of());
  }

  @Override
  protected Form form(Call call) {
    call.info();
    return Form.of("", options());
  }

  @Override
  protected void run(Settings settings, Call call) {
    ImagePlus image = call.image();
    try (Result result = call.result()) {
      ParticleList particles =
          result
              .particles()
              .orElseThrow(
                  () ->
                      new BadInputException(
                          "'%s' has no named materials. Run Correct Scattering on the measured image, with the method mie-fit and the reference auto, and select the corrected stack."
                              .formatted(image.getTitle())));
      particles.warning().ifPresent(call::log);
      list(particles, call);
      List<String> names = result.report().materialNames();
      List<Roi> outlines = new ArrayList<>();
      for (Microparticle particle : particles.all()) {
        Region region = new Region(Integer.toString(particle.number()), particle.pixels());
        Color colour = new Color(Palette.material(names.indexOf(particle.material())));
        outlines.add(Outlines.of(region, image.getWidth(), colour));
      }
      Outlines.show(outlines, image);
    }
  }

  private static void list(ParticleList particles, Call call) {
    ResultsTable table = call.results();
    if (particles.all().isEmpty()) {
      call.log(call.image().getTitle() + ": no particle was found.");
    }
    for (Microparticle particle : particles.all()) {
      call.addRow(call.image().getTitle() + ":" + particle.number());
      Call.fill(table, particles.titles(), ParticleList.cells(particle));
    }
  }
}
