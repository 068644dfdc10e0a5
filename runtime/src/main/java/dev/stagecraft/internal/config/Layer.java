package dev.stagecraft.internal.config;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The values that one source gives: {@code Config}, a project, a web server or system properties.
 */
public final class Layer {
  private final Map<Setting<?>, Object> values = new HashMap<>();
  private final Map<String, OptionValue> options = new LinkedHashMap<>();
  private final Set<String> blocks = new HashSet<>();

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
}
