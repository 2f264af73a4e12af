package org.miej.correct.fit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.miej.correct.scatter.exact.ExactFit;
import org.miej.correct.scatter.exact.Model;
import org.miej.correct.scatter.learnt.Answer;
import org.miej.correct.scatter.learnt.NetworkInput;
import org.miej.correct.scatter.learnt.ScatterNetwork;
import org.miej.numerics.Parallel;
import org.miej.numerics.Vectors;
import org.miej.optics.Instrument;

/** What the exact model makes of a sample of spectra under each of some optics. */
final class Survey {
  /** In the choice of optics, no one spectrum counts for more than this cost. */
  private static final double MOST_OPTICS_VOTE = 40;

  /** Spectra that are asked: the mean of so many is sure to a few units of cost. */
  static final int SAMPLE = 32;

  /** The cost by which spectra must on average prefer other optics than the usual ones. */
  private static final double OPTICS_LEAD = 5;

  /** With more whole particles than this among its pixels, an image shows no diffraction. */
  private static final double WHOLE_PARTICLE_SHARE = 0.6;

  /** Dry cells stay below these odds. */
  private static final double WET_ODDS = 0.1;

  private static final int TASKS = 4;

  private record Finding(double cost, boolean exact, boolean wholeParticle) {}

  private final double[][] sample;
  private final Answer[] answers;
  private final Function<Instrument, Model> models;
  private final Parallel threads;
  private final Map<Instrument, Finding[]> findings = new HashMap<>();

  Survey(
      double[][] sample, NetworkInput input, Function<Instrument, Model> models, Parallel threads) {
    this.models = models;
    this.threads = threads;
    this.sample = sample;
    answers = new ScatterNetwork(input).ask(sample, sample.length);
  }

  /** The first is the usual one, and stays unless the spectra clearly fit another. */
  Instrument choose(List<Instrument> optics) {
    Instrument best = optics.get(0);
    if (Arrays.stream(answers).noneMatch(ExactFit::mayHold)) {
      // No fit would be kept, so the other optics need no tables.
      return best;
    }
    double bestGain = OPTICS_LEAD;
    for (Instrument other : optics.subList(1, optics.size())) {
      double gain = gain(under(optics.get(0)), under(other));
      if (gain > bestGain) {
        bestGain = gain;
        best = other;
      }
      // Spectra that do not tell a cone from axial light cannot tell one cone from another.
      if (other.isAxial() && !(gain < -OPTICS_LEAD)) {
        break;
      }
    }
    return best;
  }

  /** Whether most spectra are those of a whole particle, as with an aperture wider than a cell. */
  boolean showsWholeParticles(Instrument instrument) {
    return Arrays.stream(under(instrument)).filter(Finding::wholeParticle).count()
        > WHOLE_PARTICLE_SHARE * sample.length;
  }

  /** Whether the network suspects liquid water in more than one spectrum in ten. */
  boolean showsWater() {
    return 10
            * Arrays.stream(answers).filter(one -> one.get(Answer.Fact.WET_ODDS) > WET_ODDS).count()
        > sample.length;
  }

  /** Whether the exact model explains no more than one spectrum in ten. */
  boolean isHardlyExact(Instrument instrument) {
    return 10 * Arrays.stream(under(instrument)).filter(Finding::exact).count() < sample.length;
  }

  /** A spectrum that neither explains says nothing of the light. */
  private static double gain(Finding[] usual, Finding[] other) {
    return IntStream.range(0, usual.length)
        .filter(i -> usual[i].exact || other[i].exact)
        .mapToDouble(i -> usual[i].cost - other[i].cost)
        .filter(Double::isFinite)
        .map(vote -> Vectors.clamp(vote, -MOST_OPTICS_VOTE, MOST_OPTICS_VOTE))
        .average()
        .orElse(0);
  }

  private Finding[] under(Instrument instrument) {
    return findings.computeIfAbsent(instrument, key -> fit(models.apply(key)));
  }

  private Finding[] fit(Model model) {
    Finding[] found = new Finding[sample.length];
    threads.inParallel(
        TASKS,
        task -> {
          ExactFit exact = new ExactFit(model);
          for (int i = task; i < found.length; i += TASKS) {
            exact.fit(model.kinds.get(0), sample[i], answers[i]);
            found[i] =
                new Finding(exact.fit.cost, exact.isExact(answers[i]), exact.isWholeParticle());
          }
        });
    return found;
  }
}
