package org.driftgate.check;

import java.util.Objects;
import java.util.Optional;
import org.driftgate.ledger.Delivery;
import org.driftgate.ledger.Ledger;
import org.driftgate.result.ModelVersion;
import org.driftgate.snapshot.Resumable;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;
import org.jspecify.annotations.Nullable;

/** The champion's predictions across builds, so that a comparison sees every paired row and not only tonight's. */
final class ChampionRows implements Resumable {
    private final @Nullable Delivery delivery;
    private final @Nullable Ledger ledger;
    private final @Nullable String version;
    private final boolean continues;

    ChampionRows(Inputs inputs, @Nullable String storedVersion) {
        delivery = inputs.champion();
        ledger = delivery == null ? null : new Ledger(delivery.predictions().layout());
        ModelVersion model = inputs.provenance().champion();
        version = delivery == null
                ? null
                : (model == null ? "" : model.name() + "/" + model.version())
                        + Fit.layout(delivery.predictions().layout());
        continues = Objects.equals(version, storedVersion);
    }

    /** Names the champion and its columns. Stored rows are dropped when either changes. */
    @Nullable
    String version() {
        return version;
    }

    Optional<Ledger> ledger() {
        return Optional.ofNullable(ledger);
    }

    /** Takes in the champion's delivery, and returns whether there is anything new to save. */
    boolean accept() {
        // The champion's outcomes are never charted, so none of its rows needs to mature.
        boolean grew = ledger != null
                && delivery != null
                && ledger.accept(delivery, Long.MIN_VALUE).changed();
        return grew || !continues;
    }

    @Override
    public void save(SnapshotWriter out) {
        byte[] bytes = ledger == null ? new byte[0] : SnapshotWriter.bytesOf(ledger);
        out.writeBytes(bytes, bytes.length);
    }

    @Override
    public void restore(SnapshotReader in) {
        byte[] bytes = in.readBytes();
        if (ledger != null && continues) {
            ledger.restore(SnapshotReader.of(bytes));
        }
    }
}
