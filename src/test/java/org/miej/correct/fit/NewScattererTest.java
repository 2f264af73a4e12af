package org.miej.correct.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.miej.FixedHost;
import org.miej.correct.Corrector;
import org.miej.correct.scatter.exact.scatterer.Response;
import org.miej.correct.scatter.exact.scatterer.Scatterer;
import org.miej.correct.scatter.exact.scatterer.Scatterers;
import org.miej.correct.scatter.learnt.Answer;
import org.miej.optics.Instrument;
import org.miej.optics.KramersKronig;
import org.miej.spectra.Axis;
import org.scijava.plugin.Parameter;

/** A scatterer is one class and one line, as docs/architecture.md says. */
class NewScattererTest {
  /** Absorption with a share of the dispersion mixed in, as from a reflecting surface. */
  private static final class Glossy implements Scatterer {
    @Override
    public String name() {
      return "glossy";
    }

    @Override
    public double share() {
      return 0.1;
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.logOf(0.2, 2, 1e-6, 10));
    }

    @Override
    public void start(Answer answer, float logFactor, float[] parameters) {}

    @Override
    public void evaluate(float[] parameters, Response response) {
      for (int i = 0; i < response.k.length; i++) {
        response.byK[i] = (float) Math.exp(parameters[0] + response.logWavenumber[i]) / 1655;
        response.byDn[i] = -2 * response.byK[i];
        response.value[i] = response.byK[i] * response.k[i] + response.byDn[i] * response.dn[i];
        response.byParameter[0][i] = response.value[i];
      }
    }
  }

  private static MieFit withGlossy() {
    List<Scatterers.Entry> scatterers = new ArrayList<>(Scatterers.ALL);
    scatterers.add(
        new Scatterers.Entry((tables, basis) -> new Glossy(), Instrument.Mode.TRANSMISSION, true));
    return new MieFit(scatterers);
  }

  @Test
  void aPriorFromBeforeItStillOpens(@TempDir Path folder) throws IOException {
    Trial spheres = Trial.draw("spheres", 0.65, "seed", "30", "count", "12");
    Corrector before = new MieFit().prepare(spheres.problem("prior", "learn"));
    Path file = Files.writeString(folder.resolve("prior.json"), before.prior().orElseThrow());
    Corrector after = withGlossy().prepare(spheres.problem("prior", file.toString()));
    assertThat(after.settled().words())
        .containsAllEntriesOf(before.settled().words())
        .containsEntry("share_glossy", "0.1");
    assertThat(Trial.spectra(FixedHost.correct(after, spheres.measured())))
        .isDeepEqualTo(Trial.spectra(FixedHost.correct(before, spheres.measured())));
  }

  @Test
  void winsTheSpectraThatItExplains() {
    Trial chemistry = Trial.draw("no-scatter", 0.65, "count", "10");
    Axis axis = chemistry.axis();
    double[][] measured = new double[10][axis.size()];
    for (int i = 0; i < measured.length; i++) {
      double[] pure = chemistry.pure()[i];
      double[] k = new double[pure.length];
      Arrays.setAll(k, band -> pure[band] / axis.at(band));
      double[] dn = KramersKronig.of(axis).apply(k);
      Arrays.setAll(measured[i], band -> 0.3 * axis.at(band) * (k[band] - 2 * dn[band]));
    }
    Trial glossy =
        new Trial(axis, chemistry.reference(), 0.65, measured, chemistry.pure(), Map.of());

    Corrector corrector = withGlossy().prepare(glossy.problem("prior", "learn"));

    assertThat(Double.parseDouble(corrector.settled().words().get("share_glossy")))
        .isGreaterThan(0.85);
    assertThat(glossy.score(FixedHost.correct(corrector, measured)).error()).isLessThan(0.03);
  }
}
