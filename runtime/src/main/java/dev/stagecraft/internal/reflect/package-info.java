/** Finds users' classes, and answers the questions about them that several packages have. */
@NullMarked
package dev.stagecraft.internal.reflect;

import org.jspecify.annotations.NullMarked;
