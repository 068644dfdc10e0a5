/**
 * One attempt at a test: its errors, time budgets, steps and output. Knows neither JUnit's engine
 * nor Playwright.
 */
@NullMarked
package dev.stagecraft.internal.attempt;

import org.jspecify.annotations.NullMarked;
