package org.miej.io.reading;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.miej.io.disk.Output;
import org.miej.spectra.Cube;

/**
 * All that the rest of MieJ knows of a format. Start from {@link #of}, and add what differs.
 * Endings are regular expressions for the lower-case ending without its dot.
 *
 * @param name what {@code info} and reports call it
 * @param endings those under which a folder's file counts as data, even if it is broken
 * @param marked whether files with these endings always start with a mark
 * @param files all that are read with a file, the one that best stands for them first
 * @param listing the files of the data set that a folder's file stands for; or none
 */
public record FileFormat(
    String name,
    Predicate<FileHead> knows,
    Opener opener,
    String endings,
    boolean marked,
    Function<Path, List<Path>> files,
    Listing listing,
    @Nullable Export export) {
  private static final String NO_ENDING = "(?!)";

  /** Describes the file to the reading, and gives its values. */
  public interface Opener {
    Cube read(Reading reading) throws IOException;
  }

  /** Writes through an {@link Output}. */
  public interface Saver {
    void write(Cube cube, Path path) throws IOException;

    /** Most formats have no place for maps, which are a value for each pixel under a name. */
    default void write(Cube cube, Map<String, float[]> maps, Path path) throws IOException {
      write(cube, path);
    }
  }

  /** Writes a result's maps as columns for other programs. The format's reader passes over them. */
  public interface SaverOfMaps extends Saver {
    @Override
    void write(Cube cube, Map<String, float[]> maps, Path path) throws IOException;

    @Override
    default void write(Cube cube, Path path) throws IOException {
      write(cube, Map.of(), path);
    }
  }

  /** Picks from the {@link #files} of a file that the format knows. */
  public interface Listing {
    /** For containers that other programs' files share. */
    Listing BY_ENDING = (file, files) -> file.hasKnownEnding() ? files : List.of();

    List<Path> of(FileHead file, List<Path> files) throws IOException;
  }

  /** How paths with these endings are written, and which files that makes. */
  public record Export(String endings, Saver saver, Function<Path, List<Path>> outputs) {}

  /** A format of single files that is only read. */
  public static FileFormat of(String name, Predicate<FileHead> knows, Opener opener) {
    return new FileFormat(
        name, knows, opener, NO_ENDING, false, List::of, (file, all) -> all, null);
  }

  /** Files with these endings that lack the format's mark are damaged. */
  public FileFormat markedUnder(String endings) {
    return new FileFormat(name, knows, opener, endings, true, files, listing, export);
  }

  /** These endings are usual, but promise nothing of the content. */
  public FileFormat foundUnder(String endings) {
    return new FileFormat(name, knows, opener, endings, false, files, listing, export);
  }

  public FileFormat withFiles(Function<Path, List<Path>> files) {
    return new FileFormat(name, knows, opener, endings, marked, files, listing, export);
  }

  public FileFormat listed(Listing listing) {
    return new FileFormat(name, knows, opener, endings, marked, files, listing, export);
  }

  public FileFormat written(String endings, Saver saver) {
    return written(new Export(endings, saver, List::of));
  }

  public FileFormat writtenWithMaps(String endings, SaverOfMaps saver) {
    return written(endings, saver);
  }

  public FileFormat written(Export export) {
    return new FileFormat(name, knows, opener, endings, marked, files, listing, export);
  }
}
