package org.miej.run.plan;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.miej.correct.Corrector;
import org.miej.correct.Reason;
import org.miej.numerics.Parallel;
import org.miej.run.Threads;
import org.miej.spectra.Monitor;

/** Corrects a stretch of pixels tile by tile, holding one tile's fit at a time. Used once. */
final class TiledRun {
  /** Short enough to share a tile evenly among many threads, and to hear a cancel soon. */
  private static final int PIXELS_A_PIECE = 32;

  /** Consecutive pixels of one row of one tile. */
  private record Piece(int slot, int first, int count) {}

  private final Plan plan;
  private final Tiling tiling;
  private final int first;
  private final int end;
  private final Monitor monitor;
  private final Threads threads;
  private final int piecesATile;

  private long done;
  private long shown;
  private double nanosAFit = 3e9;

  TiledRun(Plan plan, Tiling tiling, int first, int end, Monitor monitor) {
    this.plan = plan;
    this.tiling = tiling;
    this.first = first;
    this.end = end;
    this.monitor = monitor;
    threads = Threads.of(plan.job().settings());
    piecesATile = (Math.min(tiling.side(), tiling.width()) - 1) / PIXELS_A_PIECE + 1;
    done = first;
    shown = first;
  }

  void run(ResultSink sink, @Nullable Path scratch) throws IOException {
    ResultBlock block = plan.newBlock(PIXELS_A_PIECE);
    int slots = Math.min(tiling.side(), tiling.height()) * tiling.columns() * piecesATile;
    try (Stripe stripe = new Stripe(slots, block.mostBytes(), scratch)) {
      for (int row = first / tiling.stripePixels();
          (long) row * tiling.stripePixels() < end;
          row++) {
        List<Piece> all = new ArrayList<>();
        for (int column = 0; column < tiling.columns(); column++) {
          List<Piece> pieces = pieces(column, row);
          all.addAll(pieces);
          correctTile(pieces, stripe);
        }
        all.sort(Comparator.comparingInt(Piece::first));
        for (Piece piece : all) {
          if (isWanted(piece)) {
            stripe.get(piece.slot(), block);
          } else {
            block.reset(piece.first(), piece.count());
            for (int i = 0; i < piece.count(); i++) {
              block.blank(i, Reason.MASKED);
            }
          }
          sink.accept(block);
        }
      }
    }
  }

  private List<Piece> pieces(int column, int row) {
    int left = column * tiling.side();
    int right = Math.min(tiling.width(), left + tiling.side());
    int top = row * tiling.side();
    List<Piece> pieces = new ArrayList<>();
    for (int y = top; y < Math.min(tiling.height(), top + tiling.side()); y++) {
      int slot = ((y - top) * tiling.columns() + column) * piecesATile;
      for (int x = left; x < right; x += PIXELS_A_PIECE) {
        int from = Math.max(first, y * tiling.width() + x);
        int to = Math.min(end, y * tiling.width() + Math.min(right, x + PIXELS_A_PIECE));
        if (from < to) {
          pieces.add(new Piece(slot, from, to - from));
        }
        slot++;
      }
    }
    return pieces;
  }

  private boolean isWanted(Piece piece) {
    return plan.hasCandidate(piece.first(), piece.count());
  }

  /** The fit counts for the first half of a tile's progress, and its pixels for the second. */
  private void correctTile(List<Piece> pieces, Stripe stripe) {
    monitor.stopIfCancelled();
    int pixels = pieces.stream().mapToInt(Piece::count).sum();
    List<Piece> wanted = pieces.stream().filter(this::isWanted).toList();
    if (!wanted.isEmpty()) {
      List<Corrector> fitted = fit(tiling.tileOf(wanted.get(0).first()), pixels / 2.0);
      Mask mask = plan.maskOf(fitted);
      AtomicInteger next = new AtomicInteger();
      AtomicInteger finished = new AtomicInteger();
      threads.forEach(
          Math.min(threads.count(), wanted.size()),
          monitor,
          thread -> {
            PixelCorrector corrector = plan.newCorrector(fitted, PIXELS_A_PIECE, false);
            ResultBlock block = plan.newBlock(PIXELS_A_PIECE);
            float[][] raw = new float[PIXELS_A_PIECE][plan.job().cube().info().bands()];
            try {
              for (int i = next.getAndIncrement(); i < wanted.size(); i = next.getAndIncrement()) {
                monitor.stopIfCancelled();
                Piece piece = wanted.get(i);
                block.reset(piece.first(), piece.count());
                plan.job().cube().read(piece.first(), piece.count(), raw);
                corrector.correct(raw, plan::isCandidate, mask, block);
                stripe.put(piece.slot(), block);
                show(pixels * (0.5 + 0.5 * finished.incrementAndGet() / (wanted.size() + 1)));
              }
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            } finally {
              // After a failure this sends the other threads home.
              next.set(wanted.size());
            }
          });
    }
    show(pixels);
    done += pixels;
  }

  /** A fit does not say how far it is, so its progress follows the time that the last one took. */
  private List<Corrector> fit(int tile, double share) {
    long start = System.nanoTime();
    Parallel watched =
        (count, task) ->
            threads.forEach(
                count,
                monitor,
                i -> {
                  task.accept(i);
                  show(share * Math.tanh((System.nanoTime() - start) / nanosAFit));
                });
    List<Corrector> fitted = plan.fit(tile, watched);
    nanosAFit = Math.max(1, System.nanoTime() - start);
    return fitted;
  }

  private synchronized void show(double pixelsOfTile) {
    long reached = done + (long) pixelsOfTile;
    if (reached > shown) {
      shown = reached;
      monitor.progress("Correcting", reached, (long) tiling.width() * tiling.height());
    }
  }
}
