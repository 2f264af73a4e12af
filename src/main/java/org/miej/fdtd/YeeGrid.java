package org.miej.fdtd;

/**
 * A Yee grid (Yee 1966). Components 0 to 2 are E and 3 to 5 are H; each is stored as one array for
 * each z, with x fastest.
 *
 * <p>For light polarised along x, the plane x = 0 is an electric mirror and y = 0 a magnetic one.
 * The first lies on nodes and the second between them, so every field on either is zero, and the
 * stepper needs no special case for them.
 */
record YeeGrid(GridLine x, GridLine y, GridLine z, double timeStep) {
  private static final double COURANT = 0.99;
  private static final int GAP = 1;
  private static final int LAYERS_ACROSS = 4;
  private static final int LAYERS_ALONG = 6;
  private static final int LAYERS_FILM = 40;

  static YeeGrid of(Scene scene) {
    return of(scene, 0);
  }

  /** With so much more room in the box, along x and z. */
  static YeeGrid of(Scene scene, double marginUm) {
    SampleShape shape = scene.shape();
    GridLine[] lines = {GridLine.UNIFORM, GridLine.UNIFORM, GridLine.UNIFORM};
    // The finer the mesh, the closer the absorber is to the near field, and the gentler it must be.
    double cellsPerWave = 1e4 / scene.axis().max() / scene.mesh().acrossUm();
    int extra = (int) Math.max(0, 4.5 * Math.log(cellsPerWave / 12));
    double sum = 0;
    for (int axis = shape.isFilm() ? 2 : 0; axis < 3; axis++) {
      double step = scene.mesh().step(axis);
      boolean mirrored = axis < 2 && shape.isMirrored(axis);
      int layers = shape.isFilm() ? LAYERS_FILM : extra + (axis < 2 ? LAYERS_ACROSS : LAYERS_ALONG);
      double halfExtent = shape.halfExtentUm(axis) + (axis == 1 ? 0 : marginUm);
      lines[axis] = GridLine.around(halfExtent, step, axis == 1, mirrored, GAP, layers);
      sum += 1 / (step * step);
    }
    double limit = 1 / Math.sqrt(sum);
    double timeStep = COURANT * limit;
    for (int material = 0; material < scene.media().size(); material++) {
      while (!isStable(scene, material, timeStep, limit)) {
        timeStep *= 0.97;
      }
    }
    return new YeeGrid(lines[0], lines[1], lines[2], timeStep);
  }

  private static boolean isStable(Scene scene, int material, double timeStep, double limit) {
    double permittivity = scene.media().get(material).background();
    for (SteppedPole pole : scene.poles(material, timeStep)) {
      permittivity += pole.highestPermittivity();
    }
    return permittivity > Math.pow(timeStep / limit, 2);
  }

  GridLine line(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  int planeSize() {
    return x.cells() * y.cells();
  }

  double cells() {
    return (double) x.cells() * y.cells() * z.cells();
  }

  /** Whether a component sits half a cell above its node along an axis. */
  static boolean isHalf(int component, int axis) {
    return (component % 3 == axis) == (component < 3);
  }

  double position(int component, int axis, int index) {
    return line(axis).position(index, isHalf(component, axis));
  }

  /** What a time difference makes of an angular frequency. */
  double discrete(double omega) {
    return 2 / timeStep * Math.sin(omega * timeStep / 2);
  }
}
