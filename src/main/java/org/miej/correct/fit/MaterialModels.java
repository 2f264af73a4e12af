package org.miej.correct.fit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.miej.correct.name.MaterialLibrary;
import org.miej.correct.scatter.exact.prior.Basis;
import org.miej.correct.scatter.exact.prior.Model;
import org.miej.correct.scatter.exact.scatterer.Scatterers;
import org.miej.correct.scatter.exact.solver.Strategy;
import org.miej.numerics.Parallel;
import org.miej.optics.Instrument;
import org.miej.optics.LossTables;
import org.miej.spectra.Material;

/**
 * The library, and an exact model for each solid in it. Each model is built when it is first asked
 * for, so an image of cells alone pays for none. Threads may share it.
 */
public final class MaterialModels {
  final MaterialLibrary library;

  private final Basis usual;
  private final LossTables tables;
  private final List<Scatterers.Entry> scatterers;
  private final int mostSteps;
  private final Map<Integer, Strategy> built = new HashMap<>();

  MaterialModels(
      MaterialLibrary library,
      Basis usual,
      Instrument instrument,
      List<Scatterers.Entry> scatterers,
      int mostSteps) {
    this.library = library;
    this.usual = usual;
    this.scatterers = scatterers;
    this.mostSteps = mostSteps;
    // It is a worker that asks, whose fellows are busy.
    tables = new LossTables(instrument, Parallel.SERIAL);
  }

  /** Whether the material at this place of the library is one substance. */
  boolean isSolid(int place) {
    return library.materials().get(place).origin() == Material.Origin.PURE;
  }

  synchronized Strategy strategy(int place) {
    return built.computeIfAbsent(place, this::build);
  }

  private Strategy build(int place) {
    Basis basis = usual.around(library.materials().get(place));
    return Strategy.of(
        Model.general(basis, Scatterers.create(scatterers, tables, basis, true)), mostSteps);
  }
}
