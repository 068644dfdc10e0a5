package dev.stagecraft.internal.driver;

import dev.stagecraft.internal.text.Log;
import java.util.Locale;

/**
 * Playwright's Java client lowers its enum constants in the default locale. In Turkish and Azeri
 * that gives an i without its dot, and the driver refuses LIGHT, LINK and VISIBLE.
 */
final class DotlessI {
  private DotlessI() {}

  /** Replaces such a default locale, but keeps it for formatting and display. */
  static synchronized void avoid() {
    Locale given = Locale.getDefault();
    if ("I".toLowerCase(given).equals("i")) {
      return;
    }
    Locale format = Locale.getDefault(Locale.Category.FORMAT);
    Locale display = Locale.getDefault(Locale.Category.DISPLAY);
    Locale.setDefault(Locale.ENGLISH);
    Locale.setDefault(Locale.Category.FORMAT, format);
    Locale.setDefault(Locale.Category.DISPLAY, display);
    Log.info(
        "Playwright does not work while Java's default locale is "
            + given
            + ", so it is now en. Numbers and dates are formatted as before.");
  }
}
