package org.miej.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.miej.run.Job;
import org.miej.run.Scenes;
import org.miej.run.plan.Plan;
import org.miej.spectra.Cube;
import org.miej.spectra.CubeInfo;
import org.miej.spectra.Monitor;

class PlanCacheIT {
  private record Input(Cube cube, CountDownLatch open) implements Cube {
    @Override
    public CubeInfo info() {
      return cube.info();
    }

    @Override
    public void read(int firstPixel, int count, float[][] into) {
      cube.read(firstPixel, count, into);
    }

    @Override
    public void close() {
      open.countDown();
    }
  }

  private final List<CountDownLatch> inputs = new ArrayList<>();

  private Plan prepare() {
    CountDownLatch open = new CountDownLatch(1);
    inputs.add(open);
    return Plan.prepare(
        new Job(new Input(Scenes.cells(2, 2), open), Scenes.quick()), Monitor.SILENT);
  }

  @Test
  void tasksShareAPlanUntilAnotherRunComesAndNoneUsesIt() throws IOException {
    PlanCache cache = new PlanCache(Duration.ofDays(1));
    cache.use("a", this::prepare, plan -> {});
    cache.use("a", this::prepare, plan -> cache.use("b", this::prepare, other -> {}));
    assertThat(inputs).extracting(CountDownLatch::getCount).containsExactly(1L, 1L);
    cache.use("c", this::prepare, plan -> {});
    assertThat(inputs).extracting(CountDownLatch::getCount).containsExactly(0L, 0L, 1L);
  }

  @Test
  void anIdlePlanIsClosed() throws Exception {
    new PlanCache(Duration.ZERO).use("a", this::prepare, plan -> {});
    assertThat(inputs.get(0).await(5, TimeUnit.MINUTES)).isTrue();
  }
}
