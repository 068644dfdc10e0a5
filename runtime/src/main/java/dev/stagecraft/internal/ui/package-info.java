/** The page of {@code playwright:ui}: what it shows of a watch, and the server that it talks to. */
@NullMarked
package dev.stagecraft.internal.ui;

import org.jspecify.annotations.NullMarked;
