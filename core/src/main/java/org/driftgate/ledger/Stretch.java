package org.driftgate.ledger;

/** Where an earlier delivery without ids lies in the ledger. */
record Stretch(int start, int length, String label) {}
