package dev.stagecraft.internal.runner;

import dev.stagecraft.internal.engine.Stage;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.platform.launcher.Launcher;

/** What all rounds of a run share. */
record Run(
    Launcher launcher,
    Stage stage,
    Ledger ledger,
    Journal journal,
    Recovery recovery,
    Broadcast broadcast,
    Brake brake,
    InFlight inFlight,
    AtomicInteger failures) {}
