package org.miej.correct.clean;

import org.miej.correct.Corrector;
import org.miej.correct.Problem;
import org.miej.correct.Reason;
import org.miej.numerics.Parallel;

/** A corrector whose spectra lose their noise as a last step. Its maps and statuses stay. */
public final class Denoising implements Wrapping {
  private final Corrector inner;
  private final Denoiser denoiser;

  private Denoising(Corrector inner, Denoiser denoiser) {
    this.inner = inner;
    this.denoiser = denoiser;
  }

  public static Corrector after(Corrector inner, Problem problem) {
    return new Denoising(inner, new Denoiser(problem.axis().step(), problem.observed()));
  }

  @Override
  public Worker newWorker() {
    Worker worker = inner.newWorker();
    return block -> {
      worker.correct(block);
      for (int spectrum = 0; spectrum < block.count(); spectrum++) {
        // Such a spectrum is promised back as it was measured.
        if (block.reason(spectrum) != Reason.UNLIKE_EXAMPLES) {
          denoiser.apply(block.corrected(spectrum));
        }
      }
    };
  }

  @Override
  public Corrector forTile(int column, int row, Parallel threads) {
    return new Denoising(inner.forTile(column, row, threads), denoiser);
  }

  @Override
  public Corrector inner() {
    return inner;
  }
}
