package dev.stagecraft.internal.runner;

import dev.stagecraft.internal.fixtures.RunScope;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.platform.launcher.Launcher;

/** What all rounds of a run share. */
record Run(
    Launcher launcher,
    RunScope runScope,
    Ledger ledger,
    RecoveryLog recoveryLog,
    Recovery recovery,
    CompositeReporter broadcast,
    Brake brake,
    InFlight inFlight,
    AtomicInteger failures) {}
