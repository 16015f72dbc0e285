package org.driftgate.base;

/**
 * Random numbers addressed by seed and position (SplitMix64's output function), so that a draw depends neither on
 * threads nor on how a stream was cut into builds. Stored charts rely on these exact bits.
 */
@Internal
public final class Draws {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    private Draws() {}

    /** 64 random bits; also the seed of an independent sub-stream, and a step of a running hash. */
    public static long bits(long seed, long position) {
        return mix(mix(seed) + (position + 1) * GOLDEN_GAMMA);
    }

    /** The seed of the sub-stream with this name; also a 64-bit hash of the name. */
    public static long bits(long seed, String name) {
        long hash = bits(seed, name.length());
        for (int i = 0; i < name.length(); i++) {
            hash = mix(hash + name.charAt(i));
        }
        return hash;
    }

    /** Uniform on the open interval (0, 1). */
    public static double uniform(long seed, long position) {
        return ((bits(seed, position) >>> 12) + 0.5) * 0x1p-52;
    }

    /** The output function alone, for a loop that prepares its own counters. */
    public static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
