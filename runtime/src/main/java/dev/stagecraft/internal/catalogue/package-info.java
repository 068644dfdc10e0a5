/** Describes a project's fixtures and options, and who uses them. */
@NullMarked
package dev.stagecraft.internal.catalogue;

import org.jspecify.annotations.NullMarked;
