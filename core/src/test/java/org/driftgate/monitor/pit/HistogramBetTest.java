package org.driftgate.monitor.pit;

class HistogramBetTest extends PitTypeTest {
    @Override
    protected String settings() {
        return "{bet: histogram}";
    }
}
