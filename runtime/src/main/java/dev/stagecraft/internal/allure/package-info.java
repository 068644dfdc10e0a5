/**
 * Adds our steps and files to Allure's results, and tells its projects and retries apart. Only
 * {@link dev.stagecraft.internal.allure.AllureBridge} may be loaded without Allure.
 */
@NullMarked
package dev.stagecraft.internal.allure;

import org.jspecify.annotations.NullMarked;
