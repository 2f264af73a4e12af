package org.miej.correct.fit;

import java.util.LinkedHashMap;
import java.util.Map;
import org.miej.correct.Problem;

/** The tables for one objective. The last few are kept, since a preview asks again and again. */
record Tables(LossTable spheres, LossTable domes) {
  private static final int MOST_KEPT = 2;
  private static final Map<Double, Tables> RECENT = new LinkedHashMap<>(8, 1, true);

  static Tables of(double numericalAperture, Problem.Host host) {
    synchronized (RECENT) {
      Tables kept = RECENT.get(numericalAperture);
      if (kept != null) {
        return kept;
      }
    }
    Tables tables =
        new Tables(
            SphereLoss.table(numericalAperture, host), DomeLoss.table(numericalAperture, host));
    if (tables.spheres.isComplete() && tables.domes.isComplete()) {
      synchronized (RECENT) {
        RECENT.put(numericalAperture, tables);
        if (RECENT.size() > MOST_KEPT) {
          RECENT.remove(RECENT.keySet().iterator().next());
        }
      }
    }
    return tables;
  }
}
