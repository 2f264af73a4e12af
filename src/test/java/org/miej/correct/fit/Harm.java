package org.miej.correct.fit;

/** Ways to record a spectrum that involve no Mie scatter, and that a correction must not worsen. */
enum Harm {
  FILM("A film", (pure, wavenumber, draws) -> thickness(draws) * pure),
  PARABOLA(
      "A large parabolic baseline",
      (pure, wavenumber, draws) -> {
        double t = (wavenumber - 2500) / 1500;
        return thickness(draws) * pure
            + (draws[1] - 0.5)
            + (draws[2] - 0.5) * t
            + (draws[3] - 0.5) * t * t;
      }),
  WAVES(
      "A wavy baseline",
      (pure, wavenumber, draws) ->
          thickness(draws) * pure
              + 0.05 * draws[1] * Math.sin(wavenumber / (200 + 300 * draws[2]) + 6 * draws[3])),
  CARBON_DIOXIDE(
      "Carbon dioxide",
      (pure, wavenumber, draws) ->
          thickness(draws) * pure
              + 0.4 * (draws[1] - 0.5) * (bell(wavenumber, 2362) + 0.8 * bell(wavenumber, 2338))),
  STRAY_LIGHT(
      "Bands saturated by stray light",
      (pure, wavenumber, draws) ->
          -Math.log10(0.02 + 0.98 * Math.pow(10, -1.5 * (1 + draws[0]) * pure))),
  CLIPPED(
      "Bands cut off flat", (pure, wavenumber, draws) -> 2 * Math.min(pure, 0.6 + 0.25 * draws[0]));

  final String label;
  private final Trial.Distortion distortion;

  Harm(String label, Trial.Distortion distortion) {
    this.label = label;
    this.distortion = distortion;
  }

  Trial of(Trial chemistry) {
    return chemistry.recordedAs(distortion);
  }

  private static double thickness(double[] draws) {
    return 0.1 + 0.3 * draws[0];
  }

  private static double bell(double wavenumber, double centre) {
    return Math.exp(-Math.pow((wavenumber - centre) / 13, 2));
  }
}
