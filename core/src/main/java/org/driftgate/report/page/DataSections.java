package org.driftgate.report.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.driftgate.base.Words;
import org.driftgate.report.text.Markup;
import org.driftgate.report.text.Metric;
import org.driftgate.report.text.Phrases;
import org.driftgate.result.Acknowledgement;
import org.driftgate.result.GateResult;
import org.driftgate.result.ModelVersion;
import org.driftgate.result.Provenance;
import org.jspecify.annotations.Nullable;

/** What was checked, how it was read, and who restarted its charts. */
final class DataSections {
    private static final int MOST_INPUTS = 5;
    private static final int MOST_LISTED = 50;

    private DataSections() {}

    static void writeOverview(Page page) {
        GateResult result = page.result;
        Markup out = page.out;
        page.openSection("data", "What was checked");
        out.open("dl", "class", "dg-facts");
        writeVersion(page, "Model", result.data().model());
        writeVersion(page, "Champion", result.data().champion());
        writeInputs(page);
        page.fact("Rows", Phrases.rows(result.rows()));
        out.close().open("ul", "class", "dg-tiles");
        for (Metric metric : Metric.in(result.metrics())) {
            out.open("li").element("span", metric.label()).text(" ").element("b", metric.text(result.metrics()));
            out.text(" ").element("small", metric.hint()).close();
        }
        out.close().close();
    }

    static void writeAcknowledgements(Page page) {
        List<Acknowledgement> all = page.result.acknowledgements();
        if (all.isEmpty()) {
            return;
        }
        page.openSection("acknowledgements", "Acknowledged alarms");
        page.out.open("dl", "class", "dg-facts");
        for (int i = all.size() - 1; i >= Math.max(0, all.size() - MOST_LISTED); i--) {
            Acknowledgement entry = all.get(i);
            page.term(Phrases.time(entry.at()));
            page.words(Phrases.name(entry.by()) + ": “" + entry.reason() + "”");
            page.remark((entry.alarms().isEmpty() ? "" : "Cleared " + Phrases.some(entry.alarms(), 5) + ". ")
                    + "Charts restarted after " + Words.count(entry.afterRow(), "row") + ".");
            page.out.close();
        }
        page.out.close();
        if (all.size() > MOST_LISTED) {
            page.remark("The earlier ones are in result.json.");
        }
        page.out.close();
    }

    static void writeReading(Page page) {
        page.openSection("reading", "How the data were read");
        List<String> columns = new ArrayList<>();
        for (Map.Entry<String, String> column : page.result.data().columns().entrySet()) {
            columns.add(column.getKey() + ": " + column.getValue());
        }
        page.out.open("dl", "class", "dg-facts");
        writeList(page, "Columns", columns);
        writeList(page, "Notes", page.result.notes());
        page.out.close().close();
    }

    private static void writeList(Page page, String term, List<String> items) {
        if (!items.isEmpty()) {
            page.term(term);
            page.list("ul", items, MOST_LISTED);
            page.out.close();
        }
    }

    private static void writeVersion(Page page, String term, @Nullable ModelVersion model) {
        if (model != null) {
            page.term(term);
            page.link(Phrases.version(model), model.url());
            page.words(model.runId() == null ? "" : ", from run " + model.runId())
                    .close();
        }
    }

    /** A gate that reads a run a day has hundreds of inputs, of which the newest matter most. */
    private static void writeInputs(Page page) {
        Map<String, List<Provenance.Input>> byRole = new LinkedHashMap<>();
        for (Provenance.Input input : page.result.data().inputs()) {
            byRole.computeIfAbsent(input.role(), role -> new ArrayList<>()).add(input);
        }
        for (Map.Entry<String, List<Provenance.Input>> role : byRole.entrySet()) {
            List<Provenance.Input> inputs = role.getValue();
            int omitted = Math.max(0, inputs.size() - MOST_INPUTS);
            page.term(role.getKey().equals("champion") ? "Champion's data" : Phrases.spaced(role.getKey()));
            for (Provenance.Input input : inputs.subList(omitted, inputs.size())) {
                page.out.open("div");
                page.link(input.location(), input.url());
                page.out.close();
            }
            if (omitted > 0) {
                page.remark("… and " + Words.count(omitted) + " before these, listed in result.json.");
            }
            page.out.close();
        }
    }
}
