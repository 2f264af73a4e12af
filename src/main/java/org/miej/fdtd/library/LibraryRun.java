package org.miej.fdtd.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.miej.correct.network.LibraryEntry;
import org.miej.fdtd.Experiment;
import org.miej.io.disk.Faults;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.result.store.WriteLock;
import org.miej.run.CorrectionOptions;
import org.miej.run.Threads;
import org.miej.spectra.BadInputException;
import org.miej.spectra.Monitor;

/** Grows a library's file. Each entry is on the disk once it is solved, so a stop loses little. */
public final class LibraryRun {
  public static final Option<Integer> COUNT =
      Option.integer(
          "count", "Entries", "How many entries the library is to hold.", 506, 1, 100_000);

  public static final List<Option<?>> OPTIONS =
      Option.join(List.of(COUNT, CorrectionOptions.THREADS), LibraryRecipe.OPTIONS);

  /** Solves entries by {@link Library#solve}, and hands over their lines as they come. */
  public interface EntrySolver {
    EntrySolver LOCAL =
        (header, numbers, settings, sink, monitor) ->
            Threads.of(settings)
                .forEach(
                    numbers.size(),
                    monitor,
                    i -> sink.accept(Library.solve(header, numbers.get(i), monitor)));

    void solve(
        String header,
        List<Integer> numbers,
        Settings settings,
        Consumer<String> sink,
        Monitor monitor);
  }

  private final Path path;
  private final RandomAccessFile file;
  private final WriteLock lock;
  private int added;

  private LibraryRun(Path path, RandomAccessFile file, WriteLock lock) {
    this.path = path;
    this.file = file;
    this.lock = lock;
  }

  /**
   * Begins the library or goes on with it, and returns how many entries it then holds.
   *
   * @param note hears what a new library will cost, and any warnings
   */
  public static int grow(
      Path path, Settings settings, EntrySolver engine, Monitor monitor, Consumer<String> note) {
    String header = path.toFile().length() > 0 ? "" : newHeader(settings, note);
    try {
      Path folder = Objects.requireNonNull(path.toAbsolutePath().getParent());
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw");
          WriteLock lock = lock(path, file)) {
        return new LibraryRun(path, file, lock).grow(header, settings, engine, monitor);
      }
    } catch (IOException e) {
      throw Faults.unwritable(path, e);
    }
  }

  private static String newHeader(Settings settings, Consumer<String> note) {
    Consumer<String> warn = warning -> note.accept("warning: " + warning);
    Experiment trial = LibraryRecipe.trial(settings, warn);
    long bytesEach = MicroscopeRun.freeBytes() / Threads.of(settings).count();
    note.accept("The largest entry, on each thread: " + trial.forecast(bytesEach));
    trial.warnings().forEach(warn);
    return Library.header(LibraryRecipe.of(settings, trial));
  }

  private int grow(String newHeader, Settings settings, EntrySolver engine, Monitor monitor)
      throws IOException {
    if (file.length() == 0) {
      append(newHeader);
    }
    Library.requireSmall(file.length(), path);
    byte[] bytes = new byte[(int) file.length()];
    file.seek(0);
    file.readFully(bytes);
    Library library = Library.parse(new String(bytes, UTF_8), "'" + path + "'");
    requireSame(library.recipe(), settings);
    int whole = bytes.length;
    while (bytes[whole - 1] != '\n') {
      whole--;
    }
    file.setLength(whole);
    Set<Integer> held =
        library.entries().stream().map(LibraryEntry::number).collect(Collectors.toSet());
    List<Integer> missing =
        IntStream.range(0, settings.get(COUNT)).boxed().filter(n -> !held.contains(n)).toList();
    monitor.progress("Solving", 0, missing.size());
    engine.solve(
        Library.header(library.recipe()),
        missing,
        settings,
        line -> monitor.progress("Solving", add(line), missing.size()),
        monitor);
    return held.size() + added;
  }

  private static WriteLock lock(Path path, RandomAccessFile file) throws IOException {
    return WriteLock.take(
        file.getChannel(),
        path.resolveSibling(".miej-running-" + path.getFileName()),
        "Another run is growing '" + path + "'. Wait for it, or name another file.");
  }

  private void requireSame(LibraryRecipe recipe, Settings settings) {
    for (Option<?> option : LibraryRecipe.OPTIONS) {
      if (settings.given().containsKey(option.key())
          && !Objects.deepEquals(settings.get(option), recipe.settings().get(option))
          && !settings.text(option).equals(recipe.settings().text(option))) {
        throw new BadInputException(
            "'%s' was begun with the option '%s' as %s. Leave the option out, or name a new file."
                .formatted(path, option.key(), recipe.settings().text(option)));
      }
    }
  }

  private synchronized int add(String line) {
    try {
      append(line);
    } catch (IOException e) {
      throw Faults.unwritable(path, e);
    }
    return ++added;
  }

  private void append(String line) throws IOException {
    lock.requireHeld();
    file.seek(file.length());
    file.write(line.getBytes(UTF_8));
    file.getFD().sync();
  }
}
