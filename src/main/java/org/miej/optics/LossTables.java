package org.miej.optics;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.miej.numerics.Parallel;

/** The tables for one instrument, each built when it is first asked for. Threads may share it. */
public final class LossTables {
  private static final int MOST_KEPT = 8;

  /** The last few are kept, since a preview asks again and again. */
  private static final Map<List<Object>, LossTable> RECENT = new LinkedHashMap<>(8, 1, true);

  private final Instrument instrument;
  private final Parallel threads;
  private final Map<String, LossTable> own = new ConcurrentHashMap<>();

  public LossTables(Instrument instrument, Parallel threads) {
    this.instrument = instrument;
    this.threads = threads;
  }

  public Instrument instrument() {
    return instrument;
  }

  public LossTable spheres() {
    return table("spheres", SphereLoss::table);
  }

  public LossTable cylinders() {
    return table("cylinders", CylinderLoss::table);
  }

  public LossTable mirrors() {
    return table("mirrors", MirrorLoss::table);
  }

  private LossTable table(String name, BiFunction<Instrument, Parallel, LossTable> builder) {
    LossTable table = own.get(name);
    return table != null ? table : own.computeIfAbsent(name, key -> recentOrNew(key, builder));
  }

  private LossTable recentOrNew(String name, BiFunction<Instrument, Parallel, LossTable> builder) {
    List<Object> key = List.of(name, instrument);
    synchronized (RECENT) {
      LossTable kept = RECENT.get(key);
      if (kept != null) {
        return kept;
      }
    }
    LossTable table = builder.apply(instrument, threads);
    synchronized (RECENT) {
      if (table.isComplete() && RECENT.put(key, table) == null && RECENT.size() > MOST_KEPT) {
        RECENT.remove(RECENT.keySet().iterator().next());
      }
    }
    return table;
  }
}
