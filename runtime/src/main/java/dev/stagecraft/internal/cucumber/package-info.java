/** The adapter for Cucumber. It is loaded only where Cucumber is. */
@NullMarked
package dev.stagecraft.internal.cucumber;

import org.jspecify.annotations.NullMarked;
