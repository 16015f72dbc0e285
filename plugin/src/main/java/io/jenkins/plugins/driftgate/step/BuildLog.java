package io.jenkins.plugins.driftgate.step;

import hudson.model.TaskListener;
import java.io.PrintStream;
import java.io.Serializable;
import java.util.List;
import org.driftgate.base.Progress;
import org.driftgate.base.Words;

/** A gate's lines in the console. Each names the gate, because parallel gates share the log. */
record BuildLog(TaskListener listener, String gate) implements Progress, Serializable {
    @Override
    public void report(String line) {
        report(List.of(line));
    }

    /** In one write, so that they stay together. */
    void report(List<String> lines) {
        PrintStream out = listener.getLogger();
        String prefix = "[" + Words.oneLine(gate) + "] ";
        out.println(prefix + String.join("\n" + prefix, lines));
        out.flush();
    }
}
