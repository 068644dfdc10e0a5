/** What a test is, in terms that no test framework owns. */
@NullMarked
package dev.stagecraft.internal.testcase;

import org.jspecify.annotations.NullMarked;
