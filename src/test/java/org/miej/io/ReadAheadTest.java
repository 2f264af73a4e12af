package org.miej.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.miej.io.binary.ReadAhead;
import org.miej.spectra.Axis;
import org.miej.spectra.CubeInfo;

class ReadAheadTest {
  private final AtomicInteger reads = new AtomicInteger();
  private final AtomicInteger pixelsRead = new AtomicInteger();
  private final ReadAhead ahead =
      new ReadAhead(
          CubeInfo.image(1000, 100, Axis.of(1000, 1100)),
          (first, count, into) -> {
            reads.incrementAndGet();
            pixelsRead.addAndGet(count);
            IntStream.range(0, count).forEach(i -> Arrays.fill(into[i], first + i));
          });

  private void assertReads(int first, int count) {
    float[][] block = new float[count][2];
    ahead.read(first, count, block);
    assertThat(IntStream.range(0, count).filter(i -> block[i][1] != first + i)).isEmpty();
  }

  @Test
  void shortReadsInOrderShareLongOnes() {
    IntStream.range(0, 1000).forEach(i -> assertReads(92_000 + 8 * i, 8));
    assertThat(reads.get()).isLessThan(12);
  }

  @Test
  void scatteredReadsFetchNothingMore() {
    IntStream.range(0, 100).forEach(i -> assertReads(997 * i, 8));
    assertThat(pixelsRead.get()).isEqualTo(800);
  }

  @Test
  void threadsGetTheirOwnPixels() {
    AtomicInteger next = new AtomicInteger();
    IntStream.range(0, 3000).parallel().forEach(i -> assertReads(next.getAndAdd(33), 33));
  }
}
