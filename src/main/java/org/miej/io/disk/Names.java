package org.miej.io.disk;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** File names and their companions, without regard to letter case. */
public final class Names {
  private Names() {}

  public static String of(Path path) {
    return String.valueOf(path.getFileName());
  }

  /** The ending in lower case and without its dot; empty if there is none. */
  public static String ending(Path path) {
    String name = of(path);
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  public static String stem(Path path) {
    String name = of(path);
    int dot = name.lastIndexOf('.');
    return dot < 0 ? name : name.substring(0, dot);
  }

  /** The name, or that with the first number that frees it. It joins the taken, in lower case. */
  public static String unused(String name, Set<String> taken) {
    String free = name;
    for (int number = 2; !taken.add(free.toLowerCase(Locale.ROOT)); number++) {
      free = name + "~" + number;
    }
    return free;
  }

  /** The names of the files in the same folder, sorted. */
  public static List<String> beside(Path path) {
    Path folder = path.toAbsolutePath().getParent();
    String[] names = folder == null ? null : folder.toFile().list();
    List<String> sorted = new ArrayList<>(names == null ? List.of() : Arrays.asList(names));
    Collections.sort(sorted);
    return sorted;
  }

  /** The .hdr file that describes raw data, if there is one. */
  public static @Nullable Path header(Path body) {
    return sibling(body, of(body) + ".hdr", stem(body) + ".hdr");
  }

  /** The first of these files that lies in the same folder; an exact spelling comes first. */
  public static @Nullable Path sibling(Path path, String... names) {
    for (String name : names) {
      if (Files.isRegularFile(path.resolveSibling(name))) {
        return path.resolveSibling(name);
      }
    }
    List<String> listing = beside(path);
    for (String name : names) {
      for (String other : listing) {
        if (other.equalsIgnoreCase(name) && Files.isRegularFile(path.resolveSibling(other))) {
          return path.resolveSibling(other);
        }
      }
    }
    return null;
  }
}
