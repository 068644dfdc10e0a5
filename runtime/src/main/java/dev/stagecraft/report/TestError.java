package dev.stagecraft.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An exception, as reports keep it.
 *
 * @param type its class name
 * @param message its message
 * @param stack its stack trace with its causes, the frames of the JDK, JUnit, Playwright and
 *     Stagecraft folded away
 * @param expected what an assertion wanted, if it says
 * @param actual what an assertion got, if it says
 * @param during the fixtures, hooks and steps that were running, outermost first
 * @param file the source file of the user's innermost frame, relative to the project, if known
 * @param line that frame's line, else 0
 * @param snippet the numbered lines around it, if known
 */
public record TestError(
    String type,
    String message,
    String stack,
    @Nullable String expected,
    @Nullable String actual,
    List<String> during,
    @Nullable String file,
    int line,
    @Nullable String snippet) {}
