package org.miej.run.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.miej.io.disk.Disk;
import org.miej.io.disk.Names;
import org.miej.result.store.OutputFolder;
import org.miej.result.store.ReportJson;
import org.miej.spectra.BadInputException;

/**
 * Gives each data set of a batch a folder: the one that it has from an earlier batch, or else one
 * that is no other's, and that Windows could hold too. Letter case tells no two names apart.
 */
final class FolderNames {

  /** Windows takes these for devices, whatever ending follows. */
  private static final String DEVICE = "(?is)(con|prn|aux|nul|com\\d|lpt\\d) *(\\..*)?";

  private final Path output;
  private final Map<String, Integer> rivals = new HashMap<>();
  private final Set<String> taken = new HashSet<>(Settlement.NAMES);

  /** The folders of finished results, by the name of the file that they came from. */
  private final Map<String, String> earlier = new HashMap<>();

  private FolderNames(Path output) {
    this.output = output;
    taken.add(Batch.SUMMARY);
  }

  /** A folder for each input, in their order. */
  static List<Path> of(List<Path> inputs, Path output) throws IOException {
    FolderNames names = new FolderNames(output);
    for (Path input : inputs) {
      new HashSet<>(List.of(folded(Names.stem(input)), folded(Names.of(input))))
          .forEach(name -> names.rivals.merge(name, 1, Integer::sum));
    }
    Disk.list(output, "*").stream().sorted().forEach(names::note);
    List<Path> folders = new ArrayList<>();
    inputs.forEach(input -> folders.add(output.resolve(names.choose(input))));
    return folders;
  }

  private void note(Path entry) {
    String name = Names.of(entry);
    if (!Files.isDirectory(entry)) {
      return;
    }
    try {
      ReportJson.read(entry)
          .ifPresent(
              report -> {
                taken.add(folded(name));
                // A copy that a user has put by under another name is not to be overwritten.
                if (candidates(report.input()).contains(name.replaceFirst("~\\d+$", ""))) {
                  earlier.putIfAbsent(report.input(), name);
                }
              });
    } catch (BadInputException e) {
      // Whose it is cannot be told, so no file may have it.
      taken.add(folded(name));
    }
  }

  private String choose(Path input) {
    String whole = Names.of(input);
    String kept = earlier.get(whole);
    if (kept != null) {
      return kept;
    }
    List<String> candidates = candidates(whole);
    boolean alone = rivals.getOrDefault(folded(Names.stem(input)), 0) == 1;
    for (String name : candidates.subList(alone ? 0 : 1, candidates.size())) {
      if (isAllowed(name) && taken.add(folded(name))) {
        return name;
      }
    }
    for (int number = 2; ; number++) {
      String name = candidates.get(candidates.size() - 1) + "~" + number;
      if (taken.add(folded(name))) {
        return name;
      }
    }
  }

  /** The name less its ending, the whole name, and one that any system allows. */
  private static List<String> candidates(String file) {
    String plain = file.replaceAll("[<>:\"/\\\\|?*\\p{Cc}]", "_");
    return List.of(
        file.replaceFirst("\\.[^.]*\\z", ""),
        file,
        (plain.matches(DEVICE) ? "_" : "") + plain + "-results");
  }

  private boolean isAllowed(String name) {
    try {
      Path folder = output.resolve(name);
      return !name.matches("[. ]*")
          && (!(name.matches("(?s).*[. ]") || name.matches(DEVICE))
              || (folder.getFileSystem().getSeparator().equals("/")
                  && OutputFolder.holdsWork(folder)));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private static String folded(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
