package org.miej.spark;

import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.miej.run.plan.Plan;

/**
 * An executor's plans, so that its tasks share one first pass. No executor hears that a run has
 * ended: a plan's input is closed once it has lain idle, or when another run's task comes.
 */
final class PlanCache {
  /** What a task does with its plan. */
  interface Task {
    void run(Plan plan) throws IOException;
  }

  private static final class Entry {
    final Plan plan;
    int users;
    long uses;

    Entry(Plan plan) {
      this.plan = plan;
    }
  }

  private final Map<String, Entry> entries = new HashMap<>();
  private final Duration idle;

  PlanCache(Duration idle) {
    this.idle = idle;
  }

  /** Runs the task with the plan of this run, which is prepared unless it is at hand. */
  void use(String run, Supplier<Plan> prepare, Task task) throws IOException {
    Entry entry = borrow(run, prepare);
    try {
      task.run(entry.plan);
    } finally {
      giveBack(run, entry);
    }
  }

  private synchronized Entry borrow(String run, Supplier<Plan> prepare) {
    for (String other : List.copyOf(entries.keySet())) {
      if (!other.equals(run)) {
        closeIfUnused(other);
      }
    }
    Entry entry = entries.computeIfAbsent(run, key -> new Entry(prepare.get()));
    entry.users++;
    return entry;
  }

  private synchronized void giveBack(String run, Entry entry) {
    entry.users--;
    long uses = ++entry.uses;
    // The timer holds only the name, so that it keeps no closed plan in memory.
    CompletableFuture.delayedExecutor(idle.toMillis(), TimeUnit.MILLISECONDS)
        .execute(() -> expire(run, uses));
  }

  private synchronized void expire(String run, long uses) {
    Entry entry = entries.get(run);
    if (entry != null && entry.uses == uses) {
      closeIfUnused(run);
    }
  }

  private void closeIfUnused(String run) {
    Entry entry = entries.get(run);
    if (entry != null && entry.users == 0) {
      entries.remove(run);
      entry.plan.job().close();
    }
  }
}
