package org.miej.correct.scatter.exact.prior;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.miej.correct.scatter.exact.scatterer.Scatterer;
import org.miej.correct.scatter.exact.scatterer.Scatterer.Parameter;

/** A basis, the scatterers and a prior: all that a fit needs beside the spectrum. Immutable. */
public final class Model {
  public final Basis basis;
  public final List<Scatterer> scatterers;
  public final Prior prior;
  public final Components components;
  public final ErrorBars errorBars;

  private Model(Basis basis, List<Scatterer> scatterers, Prior prior) {
    this.basis = basis;
    this.scatterers = scatterers;
    this.prior = prior;
    components = new Components(basis, prior);
    errorBars = new ErrorBars(basis, components);
  }

  /** The model before anything is learnt. */
  public static Model general(Basis basis, List<Scatterer> scatterers) {
    return new Model(basis, scatterers, Prior.general(basis, occurrences(scatterers)));
  }

  private static List<Prior.Occurrence> occurrences(List<Scatterer> scatterers) {
    return scatterers.stream()
        .map(one -> new Prior.Occurrence(one.share(), one.parameters()))
        .toList();
  }

  /** This model with just some of its scatterers. */
  public Model only(Predicate<Scatterer> wanted) {
    int[] kept =
        IntStream.range(0, scatterers.size()).filter(i -> wanted.test(scatterers.get(i))).toArray();
    return new Model(
        basis,
        Arrays.stream(kept).mapToObj(scatterers::get).toList(),
        new Prior(
            prior.mean(),
            prior.covariance(),
            Arrays.stream(kept).mapToObj(prior.kinds()::get).toList(),
            prior.typical(),
            prior.high(),
            prior.spectra()));
  }

  public Model with(Prior newPrior) {
    return new Model(basis, scatterers, newPrior);
  }

  public List<Parameter> parameters(int scatterer) {
    return prior.kinds().get(scatterer).parameters();
  }
}
