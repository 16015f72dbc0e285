package org.driftgate.monitor.pit;

import org.driftgate.snapshot.Resumable;

/**
 * Bets against uniform p-values. Each row brings a little fresh stake, for a change that starts there, and the stakes
 * of all rows sum to 1 (with a horizon, to 1 per horizon). By Ville's inequality the wealth then reaches 1/α with
 * probability at most α.
 */
interface Bettor extends Resumable {
    /** Wealth is held below this multiple of the limit, so that it cannot overflow and the chart stays readable. */
    double CEILING = 1e9;

    /** The number of equal bins in a histogram of p-values or PITs. */
    int BINS = 10;

    /** Settles the bet on this row's p-value and gives the wealth. Rows count from 1. */
    double settle(long row, double pValue);

    /** How much better its alternatives explain these counts of p-values than the uniform distribution does. */
    double logBayesFactor(long[] counts);
}
