package org.miej.correct.scatter.exact;

import java.util.List;
import java.util.function.Predicate;
import org.miej.correct.basis.Basis;
import org.miej.correct.basis.Prior;
import org.miej.correct.scatter.exact.scatterer.Scatterer;
import org.miej.correct.scatter.exact.scatterer.Scatterer.Parameter;
import org.miej.numerics.Vectors;

/**
 * All that the threads of an {@link ExactFit} share: a prior, laid out for its steps. Immutable.
 */
public final class Model {
  /** The first steps, on wide bins, use so many components; the others count as noise. */
  private static final int COARSE_RANK = 36;

  /** The last steps use so many: finer detail is the measurement's to give. */
  private static final int FINE_RANK = 64;

  /** A scatterer, how often it occurs, and with what parameters. */
  public record Kind(Scatterer scatterer, double share, List<Parameter> parameters) {
    static Kind general(Scatterer scatterer) {
      return new Kind(scatterer, scatterer.share(), scatterer.parameters());
    }
  }

  public final Basis basis;
  public final Prior chemistry;
  public final List<Kind> kinds;

  /** The slope of the logarithm of the pure spectrum's peak in each score. */
  public final float[] peakByScore;

  final PriorFile.Source source;
  final int mostSteps;
  final Design coarse;
  final Design fine;

  private Model(Prior chemistry, List<Kind> kinds, PriorFile.Source source, int mostSteps) {
    this.chemistry = chemistry;
    this.kinds = kinds;
    this.source = source;
    this.mostSteps = mostSteps;
    basis = chemistry.basis;
    coarse = new Design(chemistry, basis.coarseBins, basis.coarse, COARSE_RANK);
    fine = Design.fine(chemistry, FINE_RANK);
    peakByScore =
        Vectors.toFloats(
            chemistry.count, c -> fine.k[c][basis.peakBin] / fine.meanK[basis.peakBin]);
  }

  /** The model before anything is learnt. */
  public static Model general(Prior chemistry, List<Scatterer> scatterers, int mostSteps) {
    List<Kind> kinds = scatterers.stream().map(Kind::general).toList();
    return new Model(chemistry, kinds, PriorFile.Source.NONE, mostSteps);
  }

  Model with(Prior otherChemistry, List<Kind> otherKinds, PriorFile.Source otherSource) {
    return new Model(otherChemistry, otherKinds, otherSource, mostSteps);
  }

  /** The first whose scatterer passes a test. */
  public Kind kind(Predicate<Scatterer> test) {
    return kinds.stream().filter(kind -> test.test(kind.scatterer)).findFirst().orElseThrow();
  }

  /** How many spectra the prior was learnt from; 0 for the general one. */
  public int learntFrom() {
    return source.spectra();
  }
}
