package org.miej.correct.name;

import java.util.List;
import org.miej.spectra.Material;

/**
 * Ranks a library's materials for one spectrum at a time, and names the best if it is both good and
 * clearly ahead. It belongs to one thread.
 */
public final class LibrarySearch {
  /** Unlike substances score up to about this with each other. */
  private static final double LEAST_SCORE = 0.52;

  /** What the best lacks of a score of 1, over what the runner-up lacks. */
  private static final double MOST_SHORTFALL = 0.8;

  /** A biological material that is less like the whole spectrum is only one part of it. */
  private static final double LEAST_LIKENESS = 0.85;

  private final MaterialLibrary library;
  private final List<Material> materials;
  private final List<String> names;
  private final float[][] scratch;
  private final double[] scores;
  private final int[] ranking;
  private int number;

  public LibrarySearch(MaterialLibrary library) {
    this.library = library;
    materials = library.materials();
    names = Material.numbered(materials);
    scratch = library.newScratch();
    scores = new double[materials.size()];
    ranking = new int[scores.length];
  }

  /** For a corrected spectrum on the network's grid. */
  public void search(double[] onGrid) {
    library.compare(onGrid, scratch, scores);
    for (int place = 0; place < ranking.length; place++) {
      int rank = place;
      for (; rank > 0 && scores[ranking[rank - 1]] < scores[place]; rank--) {
        ranking[rank] = ranking[rank - 1];
      }
      ranking[rank] = place;
    }
    int best = ranking[0];
    int rank = 1;
    while (rank < ranking.length && isAkin(ranking[rank], best)) {
      rank++;
    }
    double runnerUp = rank < ranking.length ? scores[ranking[rank]] : 0;
    boolean sure = scores[best] > LEAST_SCORE && 1 - scores[best] < MOST_SHORTFALL * (1 - runnerUp);
    boolean mixed = isBiological(best) && library.likeness(best, onGrid) < LEAST_LIKENESS;
    number = sure ? names.indexOf(mixed ? Material.MIXTURE : materials.get(best).name()) + 1 : 0;
  }

  /** Of the last spectrum's name, as {@link Material#numbered} counts from 1; 0 for none. */
  public int number() {
    return number;
  }

  /** The place in the library of the material that has this rank, from 0. */
  public int ranked(int rank) {
    return ranking[rank];
  }

  /** Whether the last spectrum may be of the material at this place. */
  public boolean allows(int place) {
    return number == 0 || isAkin(place, ranking[0]);
  }

  /** Whether the material at this place is one substance. */
  public boolean isSolid(int place) {
    return materials.get(place).origin() == Material.Origin.PURE;
  }

  /** Two forms of one material, or two biological ones, which always occur together. */
  private boolean isAkin(int one, int other) {
    return materials.get(one).name().equals(materials.get(other).name())
        || (isBiological(one) && isBiological(other));
  }

  private boolean isBiological(int place) {
    return materials.get(place).origin() == Material.Origin.BIOLOGICAL;
  }
}
