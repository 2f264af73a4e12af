package org.miej.cli;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.miej.option.Option;
import org.miej.option.Settings;
import org.miej.run.CorrectionOptions;
import org.miej.spectra.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** Parses a verb's arguments, and prints its help, from the declarations of its options. */
public final class Arguments {
  /** A help with more options than this leads with the main ones. */
  private static final int FEW_OPTIONS = 12;

  private Arguments() {}

  /** Runs the verb on its arguments, and returns the exit status. */
  public static int run(Subcommand verb, String[] args, PrintStream out, PrintStream err) {
    boolean help = List.of(args).contains("--help") || List.of(args).contains("-h");
    // A file's name may begin with @, and is still just a name.
    CommandLine line = new CommandLine(spec(verb, help)).setExpandAtFiles(false);
    if (help) {
      // Under Git Bash, picocli takes a pipe or a file for a terminal, and colours it.
      line.usage(out, CommandLine.Help.Ansi.OFF);
      return 0;
    }
    ParseResult parsed = parse(line, verb, args);
    Map<String, String> given = new LinkedHashMap<>();
    for (OptionSpec option : parsed.matchedOptions()) {
      Object value = option.getValue();
      given.put(option.longestName().substring(2), String.valueOf(value));
    }
    List<String> positional = new ArrayList<>();
    for (PositionalParamSpec argument : parsed.matchedPositionals()) {
      positional.add(argument.getValue());
    }
    try (ProgressBar bar = new ProgressBar(err)) {
      return verb.run(
          new Invocation(positional, new Settings(given).check(verb.options), out, err, bar));
    }
  }

  private static ParseResult parse(CommandLine line, Subcommand verb, String[] args) {
    try {
      return line.parseArgs(args);
    } catch (CommandLine.ParameterException e) {
      List<String> guesses =
          e instanceof CommandLine.UnmatchedArgumentException unmatched
              ? unmatched.getSuggestions()
              : List.of();
      String hint = guesses.isEmpty() ? "" : " Did you mean " + String.join(" or ", guesses) + "?";
      throw new BadInputException(
          e.getMessage() + "." + hint + " See: miej " + verb.name + " --help", e);
    }
  }

  private static CommandSpec spec(Subcommand verb, boolean forHelp) {
    CommandSpec spec = CommandSpec.create().name("miej " + verb.name);
    // What users type is never a variable to expand.
    spec.interpolateVariables(forHelp);
    spec.usageMessage()
        .description(literal(verb.summary))
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .longOptionsMaxWidth(26)
        .width(100);
    for (int i = 0; i < verb.arguments.size(); i++) {
      String name = verb.arguments.get(i);
      boolean optional = name.startsWith("[");
      spec.addPositional(
          PositionalParamSpec.builder()
              .index(Integer.toString(i))
              .arity(optional ? "0..1" : "1")
              .required(!optional)
              .paramLabel(optional ? name.substring(1, name.length() - 1) : name)
              .type(String.class)
              .build());
    }
    if (forHelp && verb.options.size() > FEW_OPTIONS) {
      spec.addArgGroup(group("Main options", verb.options.stream().filter(verb::leadsWith)));
      spec.addArgGroup(
          group("More options", verb.options.stream().filter(option -> !verb.leadsWith(option))));
    } else {
      verb.options.forEach(option -> spec.addOption(flag(option, forHelp)));
    }
    return spec;
  }

  private static ArgGroupSpec group(String heading, Stream<Option<?>> options) {
    ArgGroupSpec.Builder group =
        ArgGroupSpec.builder().heading("%n" + heading + ":%n").validate(false);
    options.forEach(option -> group.addArg(flag(option, true)));
    return group.build();
  }

  private static OptionSpec flag(Option<?> option, boolean forHelp) {
    OptionSpec.Builder builder = OptionSpec.builder("--" + option.key());
    if (forHelp) {
      builder.description(literal(describe(option)));
    }
    return option.kind() == Option.Kind.FLAG
        ? builder.type(boolean.class).build()
        : builder.type(String.class).paramLabel(valueName(option)).build();
  }

  private static String valueName(Option<?> option) {
    return switch (option.kind()) {
      case FILE -> "FILE";
      case PATH -> "PATH";
      case CHOICE -> "NAME";
      default -> "VALUE";
    };
  }

  /** An option's help, with its choices, its default and the methods that read it. */
  static String describe(Option<?> option) {
    StringBuilder text = new StringBuilder(option.help());
    if (option.kind() == Option.Kind.CHOICE) {
      text.append(" One of: ").append(String.join(", ", option.words())).append('.');
    }
    if (option.kind() != Option.Kind.FLAG && !option.defaultText().isEmpty()) {
      text.append(" Default: ").append(option.defaultText()).append('.');
    }
    List<String> methods = CorrectionOptions.methodsWith(option);
    if (!methods.isEmpty() && !CorrectionOptions.COMMON.contains(option)) {
      text.append(" For ").append(String.join(", ", methods)).append('.');
    }
    return text.toString();
  }

  private static String literal(String text) {
    return text.replace("%", "%%");
  }
}
