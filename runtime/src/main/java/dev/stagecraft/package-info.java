/** What tests and fixture classes are written with: annotations, configuration and test facts. */
@NullMarked
package dev.stagecraft;

import org.jspecify.annotations.NullMarked;
