/**
 * The annotation processor. {@code ProcessingRound} takes each class through four steps, each a
 * package that imports only those before it:
 *
 * <ol>
 *   <li>{@code model} reads classes, methods and annotations.
 *   <li>{@code graph} merges classes into a graph, and matches each parameter to a name in it.
 *   <li>{@code validation} checks the graph, and with {@code option} the values of options.
 *   <li>{@code generation} writes companions and option keys.
 * </ol>
 *
 * <p>Errors are printed by {@code diagnostic}. Only the name of {@link
 * dev.stagecraft.processor.StagecraftProcessor} is promised; all else may change in any release.
 */
@NullMarked
package dev.stagecraft.processor;

import org.jspecify.annotations.NullMarked;
