package dev.stagecraft.internal.config;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * The values that one source gives: {@code Config}, a project, a web server or system properties.
 */
public final class Layer {
  private final Map<String, Setting<?>> known;
  private final Map<Setting<?>, Object> values = new HashMap<>();
  private final Map<String, OptionValue> options = new LinkedHashMap<>();
  private final Set<String> blocks = new HashSet<>();

  /** Takes the settings that may be given here, by name. */
  Layer(Map<String, Setting<?>> known) {
    this.known = known;
  }

  /**
   * Sets by name, for {@code Config} and its parts. They cannot import the declarations, which
   * import their enums.
   */
  @SuppressWarnings("unchecked") // SettingDeclarationTest compares each method's type.
  public void set(String name, Object value) {
    set((Setting<Object>) named(name), value);
  }

  public void setText(String name, String text) {
    setText(named(name), text);
  }

  public <T> void set(Setting<T> setting, T value) {
    values.put(setting, setting.checked(value));
  }

  public <T> void setText(Setting<T> setting, String text) {
    set(setting, setting.parse(text));
  }

  public void use(String option, OptionValue value) {
    options.put(option, value);
  }

  /** Makes this layer hide the settings named {@code block.*} of the layers beneath it. */
  public void replaceBlock(String block) {
    blocks.add(block + ".");
  }

  @SuppressWarnings("unchecked") // set() stores only a T under a Setting<T>.
  public <T> Optional<T> find(Setting<T> setting) {
    return Optional.ofNullable((T) values.get(setting));
  }

  /** Returns the value here, else the setting's default. */
  public <T> T get(Setting<T> setting) {
    return find(setting).or(setting::fallback).orElseThrow();
  }

  boolean hides(Setting<?> setting) {
    return !blocks.isEmpty() && blocks.stream().anyMatch(setting.name()::startsWith);
  }

  Map<String, OptionValue> options() {
    return options;
  }

  Set<String> knownNames() {
    return known.keySet();
  }

  private Setting<?> named(String name) {
    return Objects.requireNonNull(known.get(name), name);
  }
}
