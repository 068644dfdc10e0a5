/** Fixtures, assertions, artifacts and the report for Cucumber's scenarios. */
@NullMarked
package dev.stagecraft.cucumber;

import org.jspecify.annotations.NullMarked;
