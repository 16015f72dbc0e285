package io.jenkins.plugins.driftgate.step;

import java.io.Serializable;
import java.nio.file.InvalidPathException;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.driftgate.base.DriftgateException;

/**
 * What an agent sends back. It is plain text, because Jenkins' class filter admits no class of the bundled library.
 *
 * @param text the answer, or if it {@code failed} the message for the user
 */
record Reply(String text, boolean failed) implements Serializable {
    static Reply of(Supplier<String> work) throws InterruptedException {
        try {
            return new Reply(work.get(), false);
        } catch (DriftgateException | InvalidPathException e) {
            return new Reply(String.valueOf(e.getMessage()), true);
        } catch (CancellationException e) {
            Thread.interrupted();
            throw (InterruptedException) new InterruptedException().initCause(e);
        }
    }

    String orThrow() {
        if (failed) {
            throw new DriftgateException(text);
        }
        return text;
    }
}
