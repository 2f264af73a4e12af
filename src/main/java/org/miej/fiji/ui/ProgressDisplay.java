package org.miej.fiji.ui;

import ij.IJ;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.EventQueue;
import javax.swing.BorderFactory;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.miej.run.batch.Summaries;
import org.miej.spectra.Monitor;

/** Shows progress and the time left, and hears Esc. A long run by a user also gets a window. */
public final class ProgressDisplay implements Monitor, AutoCloseable {
  /** Work that ends sooner is not worth a window. */
  private static final long QUIET_NANOS = 600_000_000;

  private static final int SHOWN_EVERY_MS = 200;
  private static final int BAR_STEPS = 1000;

  private final String title;
  private final @Nullable Timer timer;
  private final boolean withWindow;
  private volatile boolean cancelled;
  private volatile boolean closed;
  private @Nullable Controls view;

  private String stage = "";
  private long busySinceNanos;
  private long stageStartNanos;
  private long doneAtStart;
  private long done;
  private long total;

  private record Controls(JDialog window, JLabel text, JProgressBar bar) {}

  public ProgressDisplay(String title, boolean withWindow) {
    this.title = title;
    this.withWindow = withWindow;
    timer = Windows.available() ? new Timer(SHOWN_EVERY_MS, event -> show()) : null;
    if (timer != null) {
      timer.start();
    }
  }

  /** An empty name stands for no work, as while a dialog is open. */
  @Override
  public synchronized void progress(String name, long doneNow, long totalNow) {
    if (stage.isEmpty()) {
      busySinceNanos = System.nanoTime();
    }
    if (!name.equals(stage) || doneNow < done) {
      stage = name;
      stageStartNanos = System.nanoTime();
      doneAtStart = doneNow;
    }
    done = doneNow;
    total = totalNow;
  }

  @Override
  public boolean cancelled() {
    if (IJ.escapePressed()) {
      cancelled = true;
    }
    return cancelled;
  }

  @Override
  public void close() {
    closed = true;
    if (timer != null) {
      timer.stop();
      IJ.showProgress(1);
      IJ.showStatus("");
      EventQueue.invokeLater(
          () -> {
            if (view != null) {
              view.window.dispose();
            }
          });
    }
  }

  private synchronized void show() {
    if (view != null) {
      view.window.setVisible(!closed && !stage.isEmpty());
    }
    if (closed || stage.isEmpty() || System.nanoTime() - busySinceNanos < QUIET_NANOS) {
      return;
    }
    String left = Summaries.timeLeft(stageStartNanos, done - doneAtStart, total - done);
    String text = stage + (total == 0 ? "..." : ": " + 100 * done / total + "%" + left);
    IJ.showStatus(text + " (Esc cancels)");
    if (total > 0) {
      IJ.showProgress(Math.min(0.999, (double) done / total));
    }
    if (withWindow) {
      view = view == null ? open() : view;
      view.text.setText(text);
      view.bar.setIndeterminate(total == 0);
      view.bar.setValue(total == 0 ? 0 : (int) (BAR_STEPS * done / total));
    }
  }

  private Controls open() {
    Swing.dress();
    JDialog window = new JDialog(IJ.getInstance(), title);
    JLabel text = new JLabel(" ");
    text.putClientProperty("html.disable", true);
    JProgressBar bar = new JProgressBar(0, BAR_STEPS);
    bar.setPreferredSize(new Dimension(320, bar.getPreferredSize().height));
    JPanel content = new JPanel(new BorderLayout(10, 8));
    content.setBorder(BorderFactory.createEmptyBorder(14, 16, 14, 16));
    content.add(text, BorderLayout.NORTH);
    content.add(bar);
    content.add(Swing.button("Cancel", () -> cancelled = true), BorderLayout.EAST);
    window.setContentPane(content);
    Swing.onEscape(window.getRootPane(), () -> cancelled = true);
    Swing.onClosing(window, () -> cancelled = true);
    window.pack();
    window.setLocationRelativeTo(null);
    window.setVisible(true);
    return new Controls(window, text, bar);
  }
}
