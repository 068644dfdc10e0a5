package dev.stagecraft.internal.snapshot;

import dev.stagecraft.internal.config.PathTemplate;
import dev.stagecraft.internal.config.PathTemplate.Part;
import dev.stagecraft.internal.config.PathTemplate.Token;
import dev.stagecraft.internal.config.Settings;
import dev.stagecraft.internal.text.FileNames;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One project's path template for one kind of snapshot, read backwards: from a file to its class.
 */
final class BaselineLayout {
  private static final String PACKAGE = "(?<package>(?:[\\p{Ll}_][^/.]*/)*)";
  private static final String CLASS = "(?<class>\\p{Lu}\\p{javaJavaIdentifierPart}*+)";

  /** Stands for a token while the path around it is made absolute. */
  private static final Pattern PLACEHOLDER = Pattern.compile("@@([A-Z_]+)@@");

  /**
   * A file that the template could have produced.
   *
   * @param className the top-level class that it would belong to
   * @param nesting the folders below that class's, which may be nested classes
   * @param stem the snapshot's name
   */
  record Reading(String className, String nesting, String stem) {}

  private final SnapshotKind kind;
  private final Settings settings;
  private final PathTemplate template;
  private final Path root;
  private final Pattern pattern;

  BaselineLayout(SnapshotKind kind, Settings settings) {
    this.kind = kind;
    this.settings = settings;
    this.template = kind.template(settings);
    String path =
        FileNames.slashed(
            settings.resolve(
                Path.of(
                    template.render(
                        token -> Tokens.ofRun(token, settings).orElse("@@" + token + "@@")))));
    this.root = Path.of(path.substring(0, path.lastIndexOf('/', path.indexOf("@@")) + 1));
    this.pattern = Pattern.compile(regexOf(path), Pattern.DOTALL);
  }

  Settings settings() {
    return settings;
  }

  /** The folder that holds all its files. */
  Path root() {
    return root;
  }

  /** Whether a path names its test's package and class, once each, as pruning needs. */
  boolean namesTheClass() {
    List<Token> tokens =
        template.parts().stream().map(Part::token).filter(Objects::nonNull).toList();
    long packages =
        tokens.stream().filter(Set.of(Token.TEST_FILE_DIR, Token.TEST_FILE_PATH)::contains).count();
    long classes =
        tokens.stream()
            .filter(
                Set.of(
                        Token.TEST_FILE_PATH,
                        Token.TEST_FILE_NAME,
                        Token.TEST_FILE_BASE_NAME,
                        Token.TEST_CLASS)
                    ::contains)
            .count();
    return packages == 1 && classes == 1;
  }

  /** Whether its file names are unlike any that a person would choose for another purpose. */
  boolean marksItsFiles() {
    return kind == SnapshotKind.ARIA || template.has(Token.PLATFORM, Token.SNAPSHOT_SUFFIX);
  }

  /** Whether another project's name could pass for the end of a snapshot's name. */
  boolean namesTheProject() {
    return template.has(Token.PROJECT_NAME);
  }

  Optional<Reading> read(Path file) {
    Matcher match = pattern.matcher(FileNames.slashed(file));
    if (!match.matches()) {
      return Optional.empty();
    }
    String nesting = template.has(Token.TEST_CLASS) ? match.group("nesting") : "";
    return Optional.of(
        new Reading(
            match.group("package").replace('/', '.') + match.group("class"),
            nesting,
            match.group("stem")));
  }

  private String regexOf(String path) {
    if (!namesTheClass()) {
      return "(?!)";
    }
    StringBuilder regex = new StringBuilder();
    // The slash goes with the package, as the unnamed one has neither.
    String text = path.replace("@@TEST_FILE_DIR@@/", "@@TEST_FILE_DIR@@");
    Matcher placeholder = PLACEHOLDER.matcher(text);
    int end = 0;
    while (placeholder.find()) {
      regex.append(Pattern.quote(text.substring(end, placeholder.start())));
      regex.append(regexOf(Token.valueOf(placeholder.group(1)), regex.indexOf("(?<stem>") >= 0));
      end = placeholder.end();
    }
    return regex + Pattern.quote(text.substring(end));
  }

  private String regexOf(Token token, boolean hasStem) {
    return switch (token) {
      case TEST_FILE_DIR -> PACKAGE;
      case TEST_FILE_PATH -> PACKAGE + CLASS + "\\.java";
      case TEST_FILE_NAME -> CLASS + "\\.java";
      case TEST_FILE_BASE_NAME -> CLASS;
      case TEST_CLASS -> CLASS + "(?<nesting>(?:/\\p{Lu}\\p{javaJavaIdentifierPart}*+)*)";
      case ARG -> hasStem ? "\\k<stem>" : "(?<stem>.+?)";
      case EXT -> extensions();
      default -> "[^/]+";
    };
  }

  private String extensions() {
    return switch (kind) {
      case SCREENSHOT -> "\\.png";
      case ARIA -> "\\.aria\\.yml";
      case VALUE -> marksItsFiles() ? "(?:\\.[A-Za-z0-9]+)?" : "\\.(?:png|jpe?g|txt|dat)";
    };
  }
}
