package dev.stagecraft;

/**
 * The typed name of an {@link Option}. Keys are generated: see {@code BuiltinOptions}, and {@code
 * <Class>Options} beside each class that declares options.
 *
 * @param <T> the option's type
 * @param name the option's name
 */
@SuppressWarnings("UnusedTypeParameter") // It types the value in Config.use.
public record OptionKey<T>(String name) {}
