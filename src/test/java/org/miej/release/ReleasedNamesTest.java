package org.miej.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The names that scripts and programs of an earlier release depend on are all still there. */
class ReleasedNamesTest {
  private static final Pattern TYPE =
      Pattern.compile("(?:class|interface) (\\S+)(?: (?:extends|implements) (\\S+))? \\{");

  /**
   * The list of 0.2.0 has these, but its own jar refuses them, and its manual does not name them.
   */
  private static final List<String> NEVER_TAKEN =
      List.of("compare --format", "compare --maps", "compare --method", "compare --resume");

  /** The file of every release, one after another. */
  private static String all(String name) throws IOException {
    StringBuilder text = new StringBuilder();
    for (Release release : Release.values()) {
      text.append(Files.readString(release.folder.resolve(name)));
    }
    return text.toString();
  }

  static List<String> verbs() throws IOException {
    return all("flags.txt").lines().distinct().toList();
  }

  /** The help is printed from the parser's own declarations. */
  @ParameterizedTest(name = "{index}")
  @MethodSource("verbs")
  void everyVerbTakesItsFlags(String line) {
    String[] words = line.split(" ", -1);
    String help = Release.miej(words[0], "--help");
    for (int i = 1; i < words.length; i++) {
      if (!NEVER_TAKEN.contains(words[0] + " " + words[i])) {
        assertThat(help).containsPattern("(?m)^ {1,8}" + words[i] + "[=\\s]");
      }
    }
  }

  @Test
  void everyMenuEntryIsThere() throws IOException {
    assertThat(entries(Files.readString(Path.of("plugins.config"))))
        .containsAll(entries(all("plugins.config")));
  }

  private static List<String> entries(String configuration) {
    List<String> labels =
        Pattern.compile("\"(.+)\", \\S+")
            .matcher(configuration)
            .results()
            .map(entry -> entry.group(1))
            .toList();
    assertThat(labels).isNotEmpty();
    return labels;
  }

  /** Each type as javap prints it. */
  static Stream<String> types() throws IOException {
    return Stream.of(all("api.txt").split("}\n"));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("types")
  void everySignatureIsThere(String released) throws ClassNotFoundException {
    Matcher heading = TYPE.matcher(released);
    assertThat(heading.find()).isTrue();
    Class<?> type = Class.forName(heading.group(1));
    assertThat(type).isPublic();
    assertThat(type.isInterface()).isEqualTo(heading.group().startsWith("interface"));
    if (heading.group(2) != null) {
      assertThat(type).isAssignableTo(Class.forName(heading.group(2)));
    }
    List<String> members = released.lines().skip(1).toList();
    assertThat(Arrays.stream(type.getMethods()).map(ReleasedNamesTest::signature))
        .containsAll(members.stream().map(ReleasedNamesTest::plain).toList());
  }

  private static String signature(Method method) {
    String owner = method.getDeclaringClass().getName() + "." + method.getName();
    return plain(method.toGenericString().replace(owner, method.getName()));
  }

  /** Without what makes no difference to a caller. */
  private static String plain(String signature) {
    return signature.replaceAll("\\b(abstract|default|final|synchronized) |[ ;]", "");
  }
}
