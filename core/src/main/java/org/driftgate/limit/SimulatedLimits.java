package org.driftgate.limit;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.driftgate.base.Draws;
import org.driftgate.base.Workers;
import org.driftgate.snapshot.SnapshotReader;
import org.driftgate.snapshot.SnapshotWriter;

/**
 * Limits from simulated paths, as in section 4 of Franck et al. (2025), with two changes. The observed chart is ranked
 * among the paths, so the m-th highest of B is crossed with probability m / (B + 1). And only the paths that alarm are
 * redrawn from the others, since redrawing all of them adds noise and nothing else.
 */
final class SimulatedLimits implements CusumLimits {
    private static final int BLOCK = 4096;
    /** C2 vectorises the paths' loop if it reads these from an array, but not if it computes them from the index. */
    private static final long[] PATH_KEYS =
            LongStream.range(0, BLOCK).map(i -> Draws.bits(0, i)).toArray();
    /** Paths are fixed-point numbers, so that their loop has no branch. */
    private static final double ONE = 0x1p40;
    /** Inside a time point a path stops here, which keeps it from overflowing. */
    private static final long DEEPEST = (long) (-1000 * ONE);

    private final Workers workers;
    private final int paths;
    private final long seed;
    private final Allowance allowance;
    private final long[][] blocks;
    private long rowsDone;

    SimulatedLimits(Workers workers, int paths, long seed, Allowance allowance) {
        this.workers = workers;
        this.paths = paths;
        this.seed = seed;
        this.allowance = allowance;
        blocks = new long[(paths + BLOCK - 1) / BLOCK][];
        Arrays.setAll(blocks, block -> new long[Math.min(BLOCK, paths - block * BLOCK)]);
    }

    @Override
    public double nearestJump(double jump) {
        return jump;
    }

    @Override
    public double[] advance(Increments rows) {
        var run = new Run(rows);
        Lockstep.run(workers, rows.size(), blocks.length, run);
        return run.limits;
    }

    private static void addRow(long[] block, long blockSeed, long threshold, long base, long jump, long floor) {
        for (int i = 0; i < block.length; i++) {
            long eventMask = ((Draws.mix(blockSeed + PATH_KEYS[i]) >>> 2) - threshold) >> 63;
            long aboveFloor = block[i] + (base - floor) + (jump & eventMask);
            block[i] = floor + (aboveFloor & ~(aboveFloor >> 63));
        }
    }

    @Override
    public void save(SnapshotWriter out) {
        allowance.save(out);
        out.writeLong(rowsDone);
        for (long[] block : blocks) {
            out.writeLongs(block, block.length);
        }
    }

    @Override
    public void restore(SnapshotReader in) {
        allowance.restore(in);
        rowsDone = in.readLong();
        Arrays.setAll(blocks, block -> in.readLongs());
    }

    /** One call's rows, a step each. */
    private final class Run implements Lockstep.Work {
        private final Increments rows;
        private final double[] limits;
        private final Largest[] topOfBlock = new Largest[blocks.length];
        private final Largest top = new Largest();
        private long rowSeed;
        private double rate;
        /** The rank of the path that is the limit; 0 if there are too few paths for the rate. */
        private int rank;

        Run(Increments rows) {
            this.rows = rows;
            limits = new double[rows.size()];
            Arrays.setAll(topOfBlock, block -> new Largest());
        }

        @Override
        public void before(int row) {
            rowSeed = Draws.bits(seed, rowsDone++);
            allowance.countRow();
            rate = rows.closes(row) ? allowance.offer() : 0;
            rank = (int) Math.min(paths - 1, rate * (paths + 1));
        }

        @Override
        public void run(int row, int block) {
            addRow(
                    blocks[block],
                    Draws.bits(rowSeed, block),
                    (long) (rows.probability(row) * 0x1p62),
                    Math.round(rows.base(row) * ONE),
                    Math.round(rows.jump(row) * ONE),
                    rows.closes(row) ? 0 : DEEPEST);
            if (rank > 0) {
                topOfBlock[block].reset(Math.min(BLOCK, rank + 1));
                topOfBlock[block].addAll(blocks[block]);
            }
        }

        @Override
        public void after(int row) {
            if (rank > 0) {
                top.reset(rank + 1);
                for (Largest part : topOfBlock) {
                    top.addAll(part);
                }
                limits[row] = top.ranked(rank) / ONE + SLACK;
                allowance.spend(rank / (paths + 1.0));
                redrawAbove(top.ranked(rank + 1));
            } else if (rows.closes(row)) {
                // A CUSUM of log-likelihood ratios is above h with probability at most e^-h.
                limits[row] = -Math.log(rate);
                allowance.spend(rate);
            }
        }

        private void redrawAbove(long highestKept) {
            var random = new SplittableRandom(Draws.bits(rowSeed, blocks.length));
            for (int b = 0; b < blocks.length; b++) {
                if (topOfBlock[b].ranked(1) <= highestKept) {
                    continue;
                }
                long[] block = blocks[b];
                for (int i = 0; i < block.length; i++) {
                    while (block[i] > highestKept) {
                        int donor = random.nextInt(paths);
                        block[i] = blocks[donor / BLOCK][donor % BLOCK];
                    }
                }
            }
        }
    }
}
