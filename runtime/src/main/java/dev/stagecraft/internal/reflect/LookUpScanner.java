package dev.stagecraft.internal.reflect;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.URL;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Tells whether a class may call {@code CurrentTest.fixture}, itself or through the classes that it
 * mentions. The compiler cannot see such calls, and a library may make them, so it reads class
 * files.
 */
public final class LookUpScanner {
  private static final Pattern OTHER_LIBRARIES =
      Pattern.compile(
          "(javax?|jakarta|jdk|sun|kotlin|org/(junit|assertj|opentest4j|slf4j)|com/(microsoft|google)|io/qameta)/.*");

  private static final Pattern CLASS_IN_DESCRIPTOR = Pattern.compile("L([^;<>():\\[]+)[;<]");

  /** With more classes than this to read, the answer is "maybe". */
  private static final int LIMIT = 3000;

  private record ClassFile(boolean looksUp, Set<String> mentioned) {
    static final ClassFile NONE = new ClassFile(false, Set.of());
  }

  private final Map<String, ClassFile> files = new HashMap<>();
  private final Map<Class<?>, Boolean> answers = new HashMap<>();

  /** All classes that one scanner is asked about must see the same classpath. */
  public boolean mayLookUp(List<Class<?>> classes) {
    return classes.stream().anyMatch(type -> answers.computeIfAbsent(type, this::scan));
  }

  private boolean scan(Class<?> type) {
    Deque<String> pending = new ArrayDeque<>(List.of(type.getName().replace('.', '/')));
    Set<String> seen = new HashSet<>(pending);
    while (!pending.isEmpty()) {
      ClassFile file =
          files.computeIfAbsent(pending.remove(), name -> read(name, type.getClassLoader()));
      if (file.looksUp || seen.size() > LIMIT) {
        return true;
      }
      file.mentioned.stream().filter(seen::add).forEach(pending::add);
    }
    return false;
  }

  private static ClassFile read(String name, ClassLoader loader) {
    URL url = loader.getResource(name + ".class");
    if (url == null || isOurs(name, url)) {
      return ClassFile.NONE;
    }
    try (DataInputStream file = new DataInputStream(new BufferedInputStream(url.openStream()))) {
      return readConstants(file);
    } catch (IOException unreadable) {
      return new ClassFile(true, Set.of());
    }
  }

  private static boolean isOurs(String name, URL url) {
    String own = LookUpScanner.class.getName().replace('.', '/') + ".class";
    return url.toString()
        .equals(
            String.valueOf(LookUpScanner.class.getResource("/" + own))
                .replace(own, name + ".class"));
  }

  /** See section 4.4 of the Java Virtual Machine Specification. */
  private static ClassFile readConstants(DataInputStream file) throws IOException {
    file.skipNBytes(8);
    int count = file.readUnsignedShort();
    Map<Integer, String> texts = new HashMap<>();
    List<Integer> classNames = new ArrayList<>();
    int index = 1;
    while (index < count) {
      int tag = file.readUnsignedByte();
      switch (tag) {
        case 1 -> texts.put(index, file.readUTF());
        case 7 -> classNames.add(file.readUnsignedShort());
        case 8, 16, 19, 20 -> file.skipNBytes(2);
        case 15 -> file.skipNBytes(3);
        case 3, 4, 9, 10, 11, 12, 17, 18 -> file.skipNBytes(4);
        case 5, 6 -> file.skipNBytes(8);
        default -> throw new IOException("Unknown kind of constant: " + tag);
      }
      index += tag == 5 || tag == 6 ? 2 : 1;
    }
    Set<String> mentioned = new HashSet<>();
    classNames.forEach(at -> mentioned.add(texts.getOrDefault(at, "")));
    // Annotations and signatures name their classes only in descriptors.
    texts
        .values()
        .forEach(
            text ->
                CLASS_IN_DESCRIPTOR
                    .matcher(text)
                    .results()
                    .forEach(found -> mentioned.add(found.group(1))));
    boolean looksUp =
        mentioned.contains("dev/stagecraft/CurrentTest") && texts.containsValue("fixture");
    mentioned.removeIf(OTHER_LIBRARIES.asMatchPredicate());
    return new ClassFile(looksUp, mentioned);
  }
}
