package org.miej.fdtd;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.spectra.BadInputException;
import org.miej.spectra.ProteinReference;
import org.miej.spectra.Range;
import org.miej.spectra.Spectrum;

/** The materials that the options describe. */
public final class Materials {
  private Materials() {}

  /**
   * One material for each label.
   *
   * @param read gives the spectra in a file
   */
  public static List<DispersiveMaterial> of(
      Settings settings, int labels, Function<Path, List<Spectrum>> read) {
    List<DispersiveMaterial> materials = new ArrayList<>();
    Optional<List<Complex>> constants = settings.get(MicroscopeOptions.INDEX);
    if (constants.isPresent()) {
      for (Option<?> option :
          List.of(MicroscopeOptions.MATERIAL, MicroscopeOptions.PEAK_K, MicroscopeOptions.N0)) {
        if (!settings.isDefault(option)) {
          throw new BadInputException(
              "The option 'index' describes the whole material. Leave out either it or the option '"
                  + option.key()
                  + "'.");
        }
      }
      List<Complex> indices = constants.get();
      for (int label = 0; label < labels; label++) {
        Complex index = indices.get(place(MicroscopeOptions.INDEX, indices.size(), label, labels));
        materials.add(DispersiveMaterial.constant(index.getReal(), index.getImaginary()));
      }
      return materials;
    }
    List<Spectrum> spectra =
        settings
            .get(MicroscopeOptions.MATERIAL)
            .map(read)
            .orElseGet(() -> List.of(ProteinReference.spectrum()));
    double[] n0 = settings.get(MicroscopeOptions.N0);
    double[] k = settings.get(MicroscopeOptions.PEAK_K);
    for (int label = 0; label < labels; label++) {
      Spectrum bands =
          spectra.get(place(MicroscopeOptions.MATERIAL, spectra.size(), label, labels));
      Range range = settings.get(MicroscopeOptions.RANGE).span();
      if (!bands.covers(range)) {
        throw new BadInputException(
            "The material '%s' is known from %s, not over %s. Narrow the option 'range', or give another material."
                .formatted(bands.name(), bands.axis().range(), range));
      }
      materials.add(
          DispersiveMaterial.ofBands(
              bands,
              n0[place(MicroscopeOptions.N0, n0.length, label, labels)],
              k[place(MicroscopeOptions.PEAK_K, k.length, label, labels)],
              settings.isDefault(MicroscopeOptions.FILM)
                  ? DispersiveMaterial.USUAL_POLES
                  : DispersiveMaterial.FILM_POLES));
    }
    return materials;
  }

  private static int place(Option<?> option, int given, int label, int labels) {
    if (given != 1 && given != labels) {
      throw new BadInputException(
          "The option '%s' gives %s materials, but the sample has %s. Give one, or one for each label of a stack."
              .formatted(option.key(), given, labels));
    }
    return given == 1 ? 0 : label;
  }
}
