/**
 * The annotation processor. {@code Round} takes each class through four steps:
 *
 * <ol>
 *   <li>Read: {@code Classes} gives a {@code UserClass} with its {@code Member}s.
 *   <li>Resolve: {@code Graphs} merges them, and the two binders match each parameter to a name.
 *   <li>Validate: each {@code *Validator} checks one kind of rule, and tells the {@code Reporter}.
 *   <li>Write: {@code CompanionWriter} and {@code OptionsWriter} hand source to {@code Output}.
 * </ol>
 *
 * <p>It is one package so that nothing but {@link dev.stagecraft.processor.StagecraftProcessor} has
 * to be public.
 */
@NullMarked
package dev.stagecraft.processor;

import org.jspecify.annotations.NullMarked;
